import { setImmediate as nextTurn } from 'node:timers/promises'
import { MissingOptionError } from '@pair/core/errors'
import { OWNER } from '../errors.js'
import type { Subscription } from '../subscription/subscription.js'

export interface NewSubscription extends Subscription {
  /** `null` for an anonymous subscriber. */
  userId: string | null
  userAgent: string | null
}

export interface StoredSubscription extends Subscription {
  /** The store's own key. It never changes and is never used again. */
  id: string
  userId: string | null
  revoked: boolean
}

/** One browser that a user has subscribed. It holds no secret, so it can be shown to that user. */
export interface PushDevice {
  /** The id of its subscription, which stays the same when the browser renews it. */
  id: string
  userAgent: string | null
  createdAt: Date
  /** When the browser last subscribed or refreshed. */
  lastSeenAt: Date
}

export interface PageQuery {
  /** Starts after this id, which may have been removed since. */
  after?: string | undefined
  /** Ends with this id, which may have been removed since. */
  upTo?: string | undefined
  limit: number
}

/**
 * Where subscriptions are kept, one for each endpoint. Endpoints and user ids compare exactly. Test a store of your own
 * with `storeContract` from `@pair/push-client/testing`.
 */
export interface PushStore {
  /**
   * Atomically adds the subscription, or overwrites the one at its endpoint, which keeps its id and is active again.
   * Resolves to `false` and changes nothing when that one is active, has other keys, and is not this signed-in user's.
   */
  save(subscription: NewSubscription): Promise<boolean>
  /** Finds revoked subscriptions too. */
  find(endpoint: string): Promise<StoredSubscription | null>
  /** The user's active subscriptions, the most recently saved first. */
  listByUser(userId: string): Promise<StoredSubscription[]>
  /** Active subscriptions in the order of their ids. Fewer than `limit` means that there are no more. */
  page(query: PageQuery): Promise<StoredSubscription[]>
  /** How many active subscriptions have no user. */
  countAnonymous(): Promise<number>
  /** Marks a subscription that its service has dropped. */
  revoke(endpoint: string): Promise<void>
  /** Deletes the subscription, if it is that user's. */
  remove(endpoint: string, userId: string | null): Promise<void>
  /** Deletes all of the user's subscriptions, revoked ones too, and resolves to their number. */
  removeUser(userId: string): Promise<number>
  /** Deletes the subscriptions that were revoked before that time, and resolves to their number. */
  purgeRevoked(before: Date): Promise<number>
  /** The active subscriptions of these users, in any order. */
  listByUsers(userIds: readonly string[]): Promise<StoredSubscription[]>
  /**
   * Atomically overwrites the subscription at `oldEndpoint`, revoked or not, which keeps its id and its
   * creation time. Resolves to `false` and changes nothing when there is none, or when another one has the new endpoint.
   */
  replace(oldEndpoint: string, subscription: NewSubscription): Promise<boolean>
  /** The same subscriptions as `listByUser`, in the same order. */
  listDevices(userId: string): Promise<PushDevice[]>
  /** Deletes the user's subscription of that id, revoked or not. `id` may be any text. */
  removeDevice(userId: string, id: string): Promise<boolean>
}

/** The rule of `save`. */
export function mayOverwrite(stored: StoredSubscription, { userId, keys }: NewSubscription): boolean {
  const sameKeys = stored.keys.p256dh === keys.p256dh && stored.keys.auth === keys.auth
  return sameKeys || stored.revoked || (userId !== null && stored.userId === userId)
}

/** Walks the store by key, holding one page at a time. */
export async function* pages(store: PushStore, query: PageQuery): AsyncGenerator<StoredSubscription[]> {
  let { after } = query
  while (true) {
    const page = await store.page({ ...query, after })
    if (page.length > 0) yield page
    after = page.at(-1)?.id
    if (page.length < query.limit || after === query.upTo) return
    // The memory store and SQLite answer without I/O, and would otherwise keep the event loop to themselves.
    await nextTurn()
  }
}

export function missingStoreError(): Error {
  return new MissingOptionError(
    `${OWNER}: store is required. Pass createKyselyStore(db) from ${OWNER}/kysely, a PushStore of your own, or ` +
      'createMemoryStore(), which loses every subscriber at a restart',
  )
}

const refuse = (): Promise<never> => Promise.reject(missingStoreError())

/** For a sender that is given each subscription. An empty store would report success for messages that nobody got. */
export const NO_STORE: PushStore = {
  find: async () => null,
  revoke: async () => {},
  save: refuse,
  replace: refuse,
  listByUser: refuse,
  listByUsers: refuse,
  listDevices: refuse,
  page: refuse,
  countAnonymous: refuse,
  remove: refuse,
  removeDevice: refuse,
  removeUser: refuse,
  purgeRevoked: refuse,
}

export const STORE_METHODS = Object.keys(NO_STORE)
