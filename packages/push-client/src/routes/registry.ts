import { ApiError } from '@pair/request'
import type { NewSubscription, PushStore, StoredSubscription } from '../store/push-store.js'
import { isSameAuthSecret } from '../subscription/keys.js'
import type { Predecessor } from './bodies.js'

const MAX_SUBSCRIPTIONS_A_USER = 100

/** Who may hold which subscription, and how many. The same for every store. */
export class Registry {
  readonly #store: PushStore
  readonly #maxAnonymous: number
  /** Anonymous endpoints that are on their way into the store, and that its count may miss. */
  readonly #arriving = new Set<string>()

  constructor(store: PushStore, maxAnonymous: number) {
    this.#store = store
    this.#maxAnonymous = maxAnonymous
  }

  /** The stored subscription, revoked or not, if `auth` is its secret. */
  async prove({ endpoint, auth }: Predecessor): Promise<StoredSubscription | undefined> {
    const stored = await this.#store.find(endpoint)
    return stored && isSameAuthSecret(stored.keys.auth, auth) ? stored : undefined
  }

  async add(subscription: NewSubscription, replaced: StoredSubscription | undefined): Promise<void> {
    const { endpoint, userId } = subscription
    const placesFreed = replaced?.userId === null && !replaced.revoked ? 1 : 0
    if (userId === null) await this.#saveAnonymous(subscription, this.#maxAnonymous + placesFreed)
    else await this.#save(subscription)
    if (replaced && replaced.endpoint !== endpoint) await this.#store.remove(replaced.endpoint, replaced.userId)
    if (userId === null) return
    const surplus = (await this.#store.listByUser(userId)).slice(MAX_SUBSCRIPTIONS_A_USER)
    for (const old of surplus) await this.#store.remove(old.endpoint, userId)
  }

  /** An anonymous subscription belongs to whoever knows its endpoint. */
  async remove(endpoint: string, userId: string | null): Promise<void> {
    const stored = await this.#store.find(endpoint)
    if (stored && [userId, null].includes(stored.userId)) await this.#store.remove(endpoint, stored.userId)
  }

  async isSubscribed(userId: string | null, endpoint: string | undefined): Promise<boolean> {
    if (endpoint === undefined) return userId !== null && (await this.#store.listByUser(userId)).length > 0
    const stored = await this.#store.find(endpoint)
    return stored?.userId === userId && !stored.revoked
  }

  async #save(subscription: NewSubscription): Promise<void> {
    if (await this.#store.save(subscription)) return
    throw new ApiError('CONFLICT', {}, { message: 'This endpoint is already subscribed with other keys' })
  }

  /** At the cap newcomers are refused. Dropping the oldest would let anyone push every real subscriber out. */
  async #saveAnonymous(subscription: NewSubscription, cap: number): Promise<void> {
    const { endpoint, keys } = subscription
    if (await this.isSubscribed(null, endpoint)) return this.#save(subscription)
    try {
      const arriving = this.#arriving.add(endpoint).size
      if (arriving + (await this.#store.countAnonymous()) <= cap) return await this.#save(subscription)
    } finally {
      this.#arriving.delete(endpoint)
    }
    // Full or not, a browser that was signed out must stop getting its last user's notifications.
    const previous = await this.prove({ endpoint, auth: keys.auth })
    if (previous?.userId) await this.#store.remove(endpoint, previous.userId)
    throw new ApiError('TOO_MANY_REQUESTS', {}, { message: 'The limit of anonymous subscriptions is reached' })
  }
}
