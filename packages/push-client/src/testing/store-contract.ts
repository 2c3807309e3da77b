import { deepStrictEqual, ok, strictEqual } from 'node:assert'
import { createECDH, randomBytes, randomUUID } from 'node:crypto'
import { setTimeout as sleep } from 'node:timers/promises'
import type { NewSubscription, PushStore, StoredSubscription } from '../store/push-store.js'
import { CURVE } from '../subscription/subscription.js'

/** One test of a store. `run` rejects when the store breaks the contract. */
export interface StoreTest {
  name: string
  run(): Promise<void>
}

type Check = (store: PushStore) => Promise<void>

// Nothing is ever sent to it.
const ORIGIN = 'https://push.invalid'
const USER_AGENT = `Tëst/1.0 ("it's" \\ 'a')`

function make(userId: string | null, endpoint = `${ORIGIN}/${randomUUID()}`): NewSubscription {
  const keys = { p256dh: createECDH(CURVE).generateKeys('base64url'), auth: randomBytes(16).toString('base64url') }
  return { endpoint, keys, userId, userAgent: USER_AGENT }
}

async function get(store: PushStore, endpoint: string): Promise<StoredSubscription> {
  const found = await store.find(endpoint)
  ok(found, 'find must give a subscription that was saved')
  return found
}

async function add(store: PushStore, userId: string | null, endpoint?: string): Promise<StoredSubscription> {
  const subscription = make(userId, endpoint)
  strictEqual(await store.save(subscription), true)
  return get(store, subscription.endpoint)
}

/** As plain objects, without the further fields that a store may give. */
function plain(list: StoredSubscription[]): StoredSubscription[] {
  return list.map(({ id, userId, endpoint, keys: { p256dh, auth }, revoked }) => {
    return { id, userId, endpoint, keys: { p256dh, auth }, revoked }
  })
}

function same(actual: StoredSubscription[], expected: StoredSubscription[]): void {
  deepStrictEqual(plain(actual), plain(expected))
}

const everything = (store: PushStore): Promise<StoredSubscription[]> => store.page({ limit: 1000 })
const twenty = <T>(start: (index: number) => Promise<T>): Promise<T[]> =>
  Promise.all(Array.from({ length: 20 }, (_, index) => start(index)))

const CHECKS: Record<string, Check> = {
  async 'gives back the longest endpoint unchanged'(store) {
    // Random, because a database may compress repeated text past a limit.
    const endpoint = `${ORIGIN}/w/?token=Ab%2f%2B'\\`.padEnd(2048, randomBytes(2048).toString('base64url'))
    const subscription = make('zoë 😀', endpoint)
    strictEqual(await store.find(endpoint), null)
    strictEqual(await store.save(subscription), true)
    const stored = await get(store, endpoint)
    strictEqual(typeof stored.id, 'string')
    same([stored], [{ ...subscription, id: stored.id, revoked: false }])
  },

  async 'compares endpoints, keys and user ids exactly'(store) {
    const users = ['ann', 'Ann', 'ann ', 'änn', '0', '00', '😀', '😁', "o'ann", 'o\\ann', "' or ''='", 'a\r\n"é"']
    for (const [index, userId] of users.entries()) {
      const { endpoint } = await add(store, userId, `${ORIGIN}/${index % 2 ? 'A' : 'a'}${index >> 1}`)
      const listed = await store.listByUser(userId)
      deepStrictEqual([listed.length, listed[0]?.userId, listed[0]?.endpoint], [1, userId, endpoint])
    }
    const { endpoint, keys } = await get(store, `${ORIGIN}/a0`)
    const otherCase = { ...keys, p256dh: keys.p256dh.toLowerCase() }
    strictEqual(await store.save({ ...make('Ann', endpoint), keys: otherCase }), false)
    for (const userId of users) strictEqual(await store.removeUser(userId), 1)
  },

  async 'lets only the owner, or the holder of the keys, overwrite an active subscription'(store) {
    const first = await add(store, null)
    const saveAs = (userId: string | null, { keys } = make(null)): Promise<boolean> =>
      store.save({ ...make(userId, first.endpoint), keys })
    const firstKeys = { ...make(null), keys: first.keys }
    strictEqual(await saveAs(null), false, 'two anonymous callers are not one user')
    strictEqual(await saveAs('ann', firstKeys), true)
    strictEqual(await saveAs('bob'), false)
    same(await everything(store), [{ ...first, userId: 'ann' }])
    strictEqual(await saveAs('ann'), true)
    await store.revoke(first.endpoint)
    strictEqual(await saveAs('bob', firstKeys), true)
    same(await everything(store), [{ ...first, userId: 'bob' }])
  },

  async "lists a user's subscriptions, the most recently saved first"(store) {
    const older = await add(store, 'ann')
    await sleep(5)
    const newer = await add(store, 'ann')
    same(await store.listByUser('ann'), [newer, older])
    await sleep(5)
    await store.save({ ...make('ann', older.endpoint), keys: older.keys })
    same(await store.listByUser('ann'), [older, newer])
  },

  async 'pages by key, past revoked and removed rows'(store) {
    const all: StoredSubscription[] = []
    while (all.length < 12) all.push(await add(store, all.length % 2 ? 'ann' : null))
    const at = (index: number): StoredSubscription => all[index] as StoredSubscription
    same(await everything(store), all)
    strictEqual(await store.countAnonymous(), 6)
    await store.revoke(at(8).endpoint)
    await store.remove(at(6).endpoint, null)
    await store.remove(at(11).endpoint, 'ann')
    // These two name the wrong user.
    await store.remove(at(7).endpoint, null)
    await store.remove(at(10).endpoint, 'ann')
    same(await store.page({ after: at(6).id, limit: 2 }), [7, 9].map(at))
    same(await store.page({ after: at(4).id, upTo: at(9).id, limit: 9 }), [5, 7, 9].map(at))
    strictEqual(await store.countAnonymous(), 4)
    const latest = await add(store, 'ann')
    same(await store.page({ after: at(11).id, limit: 9 }), [latest])
  },

  async 'keeps revoked rows until they are purged, or their user is removed'(store) {
    const [annsOld, anns] = [await add(store, 'ann'), await add(store, 'ann')]
    const [bobsOld, bobs] = [await add(store, 'bob'), await add(store, 'bob')]
    for (const { endpoint } of [annsOld, bobsOld, make(null)]) await store.revoke(endpoint)
    same([await get(store, annsOld.endpoint)], [{ ...annsOld, revoked: true }])
    same(await store.listByUser('ann'), [anns])
    strictEqual(await store.removeUser('ann'), 2)
    strictEqual(await store.purgeRevoked(new Date(Date.now() - 600_000)), 0)
    strictEqual(await store.purgeRevoked(new Date(Date.now() + 600_000)), 1)
    strictEqual(await store.find(bobsOld.endpoint), null)
    same(await everything(store), [bobs])
  },

  async 'saves one row for twenty identical calls at once'(store) {
    const subscription = make('ann')
    deepStrictEqual(new Set(await twenty(() => store.save(subscription))), new Set([true]))
    strictEqual((await everything(store)).length, 1)
  },

  async 'lets one of twenty users win an endpoint that they claim at once'(store) {
    const { endpoint } = make(null)
    const saved = await twenty((index) => store.save(make(`user-${index}`, endpoint)))
    strictEqual(saved.filter(Boolean).length, 1)
    strictEqual((await get(store, endpoint)).userId, `user-${saved.indexOf(true)}`)
  },

  async 'never refuses a save that races a removal'(store) {
    const subscription = make('ann')
    await twenty(async () => {
      for (let round = 0; round < 10; round++) {
        strictEqual(await store.save(subscription), true)
        await store.remove(subscription.endpoint, 'ann')
      }
    })
  },

  async 'lists devices with their times, and no secret'(store) {
    const { id } = await add(store, 'ann')
    await store.revoke((await add(store, 'ann')).endpoint)
    await add(store, 'bob')
    const [device, ...others] = await store.listDevices('ann')
    ok(device && others.length === 0)
    const { createdAt, lastSeenAt, ...rest } = device
    deepStrictEqual(rest, { id, userAgent: USER_AGENT })
    for (const time of [createdAt, lastSeenAt]) ok(Math.abs(time.getTime() - Date.now()) < 600_000, 'times are in UTC')
  },

  async 'keeps the id and the creation time of a device that is replaced'(store) {
    const [old, bobs, renewed] = [await add(store, 'ann'), await add(store, 'bob'), make('ann')]
    const [before] = await store.listDevices('ann')
    await store.revoke(old.endpoint)
    await sleep(5)
    strictEqual(await store.replace(old.endpoint, make('ann', bobs.endpoint)), false, 'the endpoint is taken')
    strictEqual(await store.replace(old.endpoint, renewed), true)
    strictEqual(await store.replace(old.endpoint, make('ann')), false, 'the old one is gone')
    same(await everything(store), [{ ...renewed, id: old.id, revoked: false }, bobs])
    const [after] = await store.listDevices('ann')
    ok(before && after && after.lastSeenAt > before.lastSeenAt)
    deepStrictEqual(after.createdAt, before.createdAt)
  },

  async 'removes a device for its own user only, revoked or not'(store) {
    const [active, revoked] = [await add(store, 'ann'), await add(store, 'ann')]
    await store.revoke(revoked.endpoint)
    strictEqual(await store.removeDevice('bob', active.id), false)
    for (const id of ['', `${active.id}x`, `${active.id}.0`, '9'.repeat(30), "'", '\0']) {
      strictEqual(await store.removeDevice('ann', id), false)
    }
    for (const { id, endpoint } of [active, revoked]) {
      strictEqual(await store.removeDevice('ann', id), true)
      strictEqual(await store.find(endpoint), null)
    }
  },

  async 'lists the active subscriptions of several users'(store) {
    const wanted = [await add(store, 'ann'), await add(store, "o'bob"), await add(store, 'ann')]
    await store.revoke((await add(store, 'ann')).endpoint)
    await add(store, 'Ann')
    const listed = await store.listByUsers(['ann', "o'bob", 'nobody'])
    deepStrictEqual(new Set(plain(listed)), new Set(plain(wanted)))
    deepStrictEqual(await store.listByUsers([]), [])
  },
}

/**
 * The tests that a `PushStore` must pass, for any test runner. `createStore` gives an empty store for each.
 *
 * @example
 * for (const { name, run } of storeContract(() => createMyStore())) test(name, run)
 */
export function storeContract(createStore: () => PushStore | Promise<PushStore>): StoreTest[] {
  return Object.entries(CHECKS).map(([name, check]) => ({ name, run: async () => check(await createStore()) }))
}
