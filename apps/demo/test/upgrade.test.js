// The released demo stores its data, and today's demo opens it.
import { join } from 'node:path'
import { needs, startSqlServer, waitFor } from '@pair/test-support'
import { createConnection } from 'mysql2/promise'
import t from 'tap'
import { buildRelease } from '../../../test/support/released.js'
import { startTrustedPushService } from './push-service.js'
import { alterData, startDemo } from './support.js'

const RELEASED_MAIN = join(await buildRelease(), 'apps/demo/dist/main.js')
const DAY_MS = 86_400_000

async function opensWhole(t, settings, execute) {
  const { service, env: trust } = await startTrustedPushService(t)
  const env = { ...trust, ...settings }
  const old = await startDemo(t, env, undefined, RELEASED_MAIN)
  const luca = { from: '+39 333 000 0000', name: 'Luca 🍝' }
  await old.receive('Ciao 👋', luca)
  await old.call('POST', '/api/messages/1/replies', { text: 'Hello!' })
  await old.receive(`Long ${'😀'.repeat(300)}`, { ...luca, name: undefined })
  await old.receive('When are you open?')
  await old.call('POST', '/api/messages/4/replies', { text: 'Always' })
  await old.call('POST', '/api/faqs', { question: 'Où?', answer: ' ' })
  const subscription = service.subscribe({ vapidPublicKey: old.secrets.vapidPublicKey })
  const oldCookie = await old.signIn()
  await old.call('POST', '/push/subscribe', { subscription }, oldCookie)
  const messages = await waitFor('both deliveries', async () => {
    const all = await old.allMessages()
    return all.filter(({ status }) => status === 'delivered').length === 2 && all
  })
  const { body: faqs } = await old.call('GET', '/api/faqs')
  await old.stop('SIGTERM')

  const migrated = await startDemo(t, env, old.directory)
  await migrated.stop()
  // As if the migration had been cut short after its last step.
  await execute(old, "delete from kysely_migration where name = 'demo_002_conversations'")
  const demo = await startDemo(t, env, old.directory)

  t.strictSame(
    await demo.allMessages(),
    messages.map((message) => ({ ...message, idempotencyKey: null })),
  )
  t.strictSame(
    (await demo.call('GET', '/api/faqs')).body,
    faqs.map((faq) => ({ ...faq, version: 1 })),
  )
  const [answered, waiting, ...others] = await demo.conversations()
  t.hasStrict(answered, { name: 'Customer', preview: 'Always', unreadCount: 0, needsAnswer: false })
  t.hasStrict(waiting, { name: 'Luca 🍝', lastMessageAt: messages[2].createdAt, unreadCount: 1, needsAnswer: true })
  t.equal(Date.parse(waiting.windowClosesAt), Date.parse(messages[2].createdAt) + DAY_MS)
  t.strictSame(others, [])
  t.equal((await demo.call('GET', '/api/faqs', undefined, oldCookie)).status, 401, 'an old cookie signs in again')

  await demo.receive('Back again', luca)
  t.equal((await demo.call('GET', `/api/conversations/${waiting.id}/messages`)).body.data.length, 4)
  await t.resolves(waitFor('the push', () => service.received.some(({ payload }) => payload.body === 'Back again')))

  await demo.stop()
  const changed = await startDemo(t, { ...env, DEMO_TOKEN: 'another' }, old.directory)
  const { body: results } = await changed.call('POST', '/api/test-notification', undefined, await changed.signIn())
  t.strictSame(results, [], 'a new token ends the old subscription too')
}

t.test('a data folder', (t) => opensWhole(t, {}, alterData))

t.test('a MySQL database', needs('mysql'), async (t) => {
  const mysql = await startSqlServer('mysql')
  const url = await mysql.createDatabase()
  const connection = await createConnection(url)
  t.teardown(() => connection.end().then(() => mysql.stop()))
  await opensWhole(t, { DATABASE_URL: url }, (_demo, statement) => connection.query(statement))
})
