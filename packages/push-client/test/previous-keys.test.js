import { generateVapidKeys } from '@pair/push-client'
import t from 'tap'
import { HELLO, setUpSender, vapid } from './support/setup.js'

const previousVapid = [generateVapidKeys(), { ...generateVapidKeys(), subject: 'mailto:old@example.com' }]
const signerOf = ({ headers }) => headers.authorization.split('k=')[1]

t.test('subscribers of every key receive, and the current key is tried first', async (t) => {
  const { sender, service } = await setUpSender(t, { previousVapid })
  const keys = [vapid, ...previousVapid].map(({ publicKey }) => publicKey)
  for (const vapidPublicKey of keys) await sender.send(service.subscribe({ vapidPublicKey }), HELLO)
  t.strictSame([service.received.map(signerOf), service.requests], [keys, 1 + 2 + 3])
  t.equal(sender.publicKey, vapid.publicKey)
  const stranger = service.subscribe({ vapidPublicKey: generateVapidKeys().publicKey })
  t.equal((await sender.send(stranger, HELLO)).reason, 'key-mismatch')
})

t.test('any 401, 403 or key mismatch tries the next key, and nothing else does', async (t) => {
  const { sender, service } = await setUpSender(t, { previousVapid, retries: 0 })
  for (const failure of [401, 403, { statusCode: 400, body: '{"reason":"VapidPkHashMismatch"}' }]) {
    service.fail(failure, { times: 1 })
    t.equal((await sender.send(service.subscribe(), HELLO)).status, 'sent')
    t.equal(signerOf(service.received.at(-1)), previousVapid[0].publicKey)
  }
  for (const failure of [400, 429, 503, 'reset']) {
    service.fail(failure, { times: 1 })
    t.equal((await sender.send(service.subscribe(), HELLO)).status, 'failed')
  }
  service.fail(403, { times: 1 })
  const current = service.subscribe({ vapidPublicKey: vapid.publicKey })
  t.equal((await sender.send(current, HELLO)).reason, 'unauthorized', 'a bad token is not hidden by the older keys')
})
