import { createMemoryStore } from '@pair/push-client'
import t from 'tap'
import { makeSubscription, proofOf, setUpApp } from './support/setup.js'

t.test('a user sees and removes only their own devices', async (t) => {
  const { app, ann, bob } = await setUpApp(t)
  const subscription = makeSubscription()
  await ann.subscribe(subscription)
  await bob.subscribe(makeSubscription())
  const [device, ...others] = await app.push.listDevices('ann')
  t.strictSame([Object.keys(device), others], [['id', 'userAgent', 'createdAt', 'lastSeenAt'], []])
  t.equal(device.userAgent, 'lightMyRequest')
  t.equal(await app.push.removeDevice('bob', device.id), false)
  await t.rejects(app.push.removeDevice('ann', device), /a device's id is text/)
  t.equal(await app.push.removeDevice('ann', device.id), true)
  t.strictSame([await ann.status(), await bob.status()], [404, 200])
})

t.test('a refresh updates a device, and never adds one', async (t) => {
  const { app, ann, bob, nobody } = await setUpApp(t)
  const [first, second] = [makeSubscription(), makeSubscription()]
  t.equal((await ann.refresh(first)).statusCode, 410)
  await ann.subscribe(first)
  const [{ id }] = await app.push.listDevices('ann')
  t.equal((await nobody.refresh(first)).statusCode, 401)
  t.equal((await bob.refresh(first)).statusCode, 200)
  t.strictSame([await ann.status(), await bob.status()], [404, 200], 'it moves to the user who is signed in')

  await app.push.removeDevice('bob', id)
  for (const reply of [await bob.refresh(first), await bob.refresh(second, proofOf(first))]) {
    t.strictSame([reply.statusCode, reply.json().code], [410, 'GONE'])
  }
  t.strictSame(await app.push.listDevices('bob'), [])
  t.equal((await bob.subscribe(second)).statusCode, 200, 'the user can turn it on again')
})

t.test('a device that is removed in the middle of its refresh stays removed', async (t) => {
  const { app, store, ann } = await setUpApp(t)
  const subscription = makeSubscription()
  await ann.subscribe(subscription)
  const { replace } = store
  store.replace = (...args) => app.push.removeDevice('ann', '1').then(() => replace(...args))
  t.equal((await ann.refresh(subscription)).statusCode, 410)
  t.equal(await ann.status(), 404)
})

t.test('onSubscribe is told the device, and a device that it refuses is not kept', async (t) => {
  const told = []
  function onSubscribe({ headers }, device) {
    if (headers['x-user'] === 'bob') throw Object.assign(new Error('No room'), { statusCode: 403 })
    told.push(device)
  }
  const { app, ann, bob, nobody } = await setUpApp(t, { onSubscribe })
  const old = makeSubscription()
  await ann.subscribe(old)
  await nobody.refresh(makeSubscription(), proofOf(old))
  const [{ id }] = await app.push.listDevices('ann')
  t.strictSame(told, Array(2).fill({ deviceId: id, userId: 'ann' }))
  t.strictSame([(await bob.subscribe(makeSubscription())).statusCode, await bob.status()], [403, 404])
})

t.test('a store that lacks a method stops the boot, which names them all', async (t) => {
  const store = { ...createMemoryStore(), replace: undefined }
  await t.rejects(setUpApp(t, { store }), {
    code: 'PAIR_ERR_INVALID_OPTION',
    message: /replace, listByUser, listByUsers/,
  })
})
