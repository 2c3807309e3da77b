import { Readable } from 'node:stream'
import { createMemoryStore } from '@pair/push-client'
import t from 'tap'
import { endpointsOf, HELLO, makeKeys, makeSubscription, setUpSender } from './support/setup.js'

t.test('good rows are imported and receive, and each bad one is named', async (t) => {
  const { sender, store, service } = await setUpSender(t)
  const row = (fields) => ({ userId: 7, ...service.subscribe(), ...fields })
  const padded = row()
  const { keys } = padded
  padded.keys = { ...keys, auth: Buffer.from(keys.auth, 'base64url').toString('base64') }
  const rows = [
    padded,
    row({ userId: null, createdAt: 'ignored' }),
    row({ userId: undefined }),
    row(makeSubscription()),
    row({ keys: { ...makeKeys(), p256dh: 'short' } }),
    null,
    ...Array.from({ length: 20 }, () => row()),
  ]
  const { imported, rejected } = await sender.importSubscriptions(rows)
  t.equal(imported, 22)
  t.strictSame(
    rejected.map(({ index, reason }) => [index, ...reason.match(/(?<=The field )\S+/g)]),
    [
      [2, 'userId'],
      [3, 'endpoint'],
      [4, 'keys.p256dh'],
      [5, 'endpoint', 'keys.p256dh', 'keys.auth', 'userId'],
    ],
  )
  t.notMatch(JSON.stringify(rejected), '127.0.0.1')
  t.strictSame((await store.find(padded.endpoint)).keys, keys)
  t.strictSame(await sender.broadcast(HELLO), { sent: 22, gone: 0, failed: 0 })
})

t.test('running it again changes nothing that has happened since', async (t) => {
  const { sender, store, service } = await setUpSender(t)
  const rows = Array.from({ length: 4 }, () => ({ userId: 'ann', userAgent: 'Old/1.0', ...service.subscribe() }))
  const twice = await sender.importSubscriptions(Readable.from([...rows, { ...rows[0], userId: 'bob' }]))
  t.strictSame(twice, {
    imported: 4,
    rejected: [{ index: 4, reason: 'This endpoint is already subscribed for another user' }],
  })
  await store.save({ ...rows[1], userId: 'bob' })
  await store.save({ ...rows[2], keys: makeKeys() })
  await store.revoke(rows[3].endpoint)
  const again = await sender.importSubscriptions(rows)
  t.strictSame([again.imported, again.rejected.map(({ index }) => index)], [2, [1, 2]])
  t.strictSame(endpointsOf(await store.listByUser('ann')), endpointsOf([rows[2], rows[0]]))
  t.equal((await sender.listDevices('ann'))[1].userAgent, 'Old/1.0')
})

t.test('a store that fails is an error, and not a rejected row', async (t) => {
  const store = { ...createMemoryStore(), save: () => Promise.reject(new Error('Database down')) }
  const { sender, service } = await setUpSender(t, { store })
  const row = { userId: 7, ...service.subscribe() }
  await t.rejects(sender.importSubscriptions([row, row]), /Database down/)
  await t.rejects(sender.importSubscriptions(row), /takes an array/)
})
