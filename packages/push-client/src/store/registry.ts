import { ApiError } from '@pair/core/errors'
import type { Predecessor } from '../subscription/subscription.js'
import { isSameAuthSecret, isSameKeys } from '../subscription/subscription.js'
import type { NewSubscription, PushStore, StoredSubscription } from './push-store.js'

/** Where a subscription comes from. */
export interface Origin {
  /** The stored subscription that the browser has proved to be its own. */
  replaced?: StoredSubscription | undefined
  /** Only updates `replaced`, so that a device which was removed stays removed. */
  refresh?: boolean
}

const MAX_SUBSCRIPTIONS_PER_USER = 100

export function deviceGoneError(): ApiError {
  return new ApiError('GONE', {}, { statusCode: 410, message: 'This device is no longer subscribed' })
}

/** Who may hold which subscription, and how many. The same for every store. */
export class Registry {
  readonly #store: PushStore
  readonly #maxAnonymous: number
  /** Anonymous endpoints that are on their way into the store, and that its count may miss. */
  readonly #arriving = new Set<string>()

  /** Without `maxAnonymous` there is no such limit. */
  constructor(store: PushStore, maxAnonymous = Infinity) {
    this.#store = store
    this.#maxAnonymous = maxAnonymous
  }

  /** The stored subscription, revoked or not, if `auth` is its secret. */
  async prove({ endpoint, auth }: Predecessor): Promise<StoredSubscription | undefined> {
    const stored = await this.#store.find(endpoint)
    return stored && isSameAuthSecret(stored.keys.auth, auth) ? stored : undefined
  }

  async add(subscription: NewSubscription, origin: Origin = {}): Promise<void> {
    const { userId } = subscription
    if (userId === null) return this.#saveAnonymous(subscription, origin)
    await this.#save(subscription, origin)
    const surplus = (await this.#store.listByUser(userId)).slice(MAX_SUBSCRIPTIONS_PER_USER)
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

  async #save(subscription: NewSubscription, { replaced, refresh }: Origin): Promise<void> {
    const store = this.#store
    if (replaced) {
      if (await store.replace(replaced.endpoint, subscription)) return
      if (refresh && !(await store.find(subscription.endpoint))) throw deviceGoneError()
    }
    if (!(await store.save(subscription)) && !(await this.#saveWithStoredKeys(subscription))) {
      throw new ApiError('CONFLICT', {}, { message: 'This endpoint is already subscribed with other keys' })
    }
    if (replaced && replaced.endpoint !== subscription.endpoint) await store.remove(replaced.endpoint, replaced.userId)
  }

  /** A store compares keys as text, and an app may have saved the same keys in padded base64. */
  async #saveWithStoredKeys(subscription: NewSubscription): Promise<boolean> {
    const { keys } = (await this.#store.find(subscription.endpoint)) ?? subscription
    return isSameKeys(keys, subscription.keys) && this.#store.save({ ...subscription, keys })
  }

  /** At the cap newcomers are refused. Dropping the oldest would let anyone push every real subscriber out. */
  async #saveAnonymous(subscription: NewSubscription, origin: Origin): Promise<void> {
    const { endpoint, keys } = subscription
    const placesFreed = origin.replaced?.userId === null && !origin.replaced.revoked ? 1 : 0
    const cap = this.#maxAnonymous + placesFreed
    if (cap === Infinity || (await this.isSubscribed(null, endpoint))) return this.#save(subscription, origin)
    try {
      const arriving = this.#arriving.add(endpoint).size
      if (arriving + (await this.#store.countAnonymous()) <= cap) return await this.#save(subscription, origin)
    } finally {
      this.#arriving.delete(endpoint)
    }
    // Full or not, a browser that was signed out must stop getting its last user's notifications.
    const previous = await this.prove({ endpoint, auth: keys.auth })
    if (previous?.userId) await this.#store.remove(endpoint, previous.userId)
    throw new ApiError('TOO_MANY_REQUESTS', {}, { message: 'The limit of anonymous subscriptions is reached' })
  }
}
