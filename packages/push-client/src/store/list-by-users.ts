import pLimit from 'p-limit'
import type { PushStore, StoredSubscription } from './push-store.js'

const LOOK_UPS_AT_ONCE = 10

/** For any store, with or without the optional method. */
export async function listByUsers(store: PushStore, userIds: readonly string[]): Promise<StoredSubscription[]> {
  if (store.listByUsers) return store.listByUsers(userIds)
  const lists = await pLimit(LOOK_UPS_AT_ONCE).map(userIds, (userId) => store.listByUser(userId))
  return lists.flat()
}
