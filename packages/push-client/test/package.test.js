import { join } from 'node:path'
import { parseEnv } from 'node:util'
import { createPushSender } from '@pair/push-client'
import { run } from '@pair/test-support'
import t from 'tap'
import { HELLO, setUpSender, vapid } from './support/setup.js'

const cwd = join(import.meta.dirname, '..')
const node = (...args) => run(process.execPath, args, { cwd })

t.test('pair-push keys prints a new pair as .env lines', async (t) => {
  const env = parseEnv(await node('bin/pair-push.js', 'keys'))
  t.strictSame(Object.keys(env).sort(), ['PUSH_VAPID_PRIVATE', 'PUSH_VAPID_PUBLIC'])
  t.equal(createPushSender({ env, vapid: { subject: vapid.subject } }).publicKey, env.PUSH_VAPID_PUBLIC)
  await t.rejects(node('bin/pair-push.js', 'key'), /exited with 1:\nUsage: pair-push keys/)
})

t.test('require works without the optional peers, leaves fetch alone, and lets the process end', async (t) => {
  const output = await node('--import', './test/support/without-peers.js', 'test/support/plain-use.cjs')
  t.match(output, /^sent; fetch replaced: false; kysely: missing$/m)
})

t.test('the test service refuses what a real one would', async (t) => {
  const { sender, service, other } = await setUpSender(t)
  const [subscription, stranger] = [service.subscribe(), other.subscribe()]
  t.match(await sender.send({ ...subscription, keys: stranger.keys }, HELLO), { statusCode: 400 })
  t.match(await sender.send({ ...subscription, endpoint: `${subscription.endpoint}x` }, HELLO), { status: 'gone' })
  t.throws(() => service.fail('explode'), /a failure is a status/)
  const recover = service.fail(400)
  recover()
  t.match(await sender.send(subscription, HELLO), { status: 'sent' })
})
