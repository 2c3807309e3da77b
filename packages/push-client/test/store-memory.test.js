import { createMemoryStore } from '@pair/push-client'
import { storeContract } from '@pair/push-client/testing'
import t from 'tap'
import { testStore } from './support/store-suite.js'

t.test('the memory store', (t) => testStore(t, createMemoryStore))

t.test('the contract fails a store that breaks it', async (t) => {
  const faults = {
    save: (store) => async (subscription) => (await store.save(subscription)) || true,
    listByUser: (store) => (userId) => store.listByUser(userId.toLowerCase()),
    page: (store) => (query) => store.page({ ...query, upTo: undefined }),
    replace: (store) => (_old, subscription) => store.save(subscription),
    listDevices: (store) => (userId) => store.listByUser(userId),
    removeDevice: (store) => (_userId, id) => store.removeDevice('ann', id),
    listByUsers: (store) => (userIds) => store.listByUsers(userIds.slice(1)),
  }
  for (const [method, breakIn] of Object.entries(faults)) {
    const tests = storeContract(() => {
      const store = createMemoryStore()
      return { ...store, [method]: breakIn(store) }
    })
    await t.rejects(Promise.all(tests.map(({ run }) => run())), { code: 'ERR_ASSERTION' }, method)
  }
})
