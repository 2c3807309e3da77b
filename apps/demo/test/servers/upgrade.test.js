// Today's demo opens what the released ones stored.
import { hash } from 'node:crypto'
import { copyFileSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { needsDatabase, openKysely, startDatabase, tempDirectory, waitFor } from '@pair/test-support'
import { sql } from 'kysely'
import t from 'tap'
import { alterData, fixture, startDemo, startMeta } from '../support/demo.js'
import { startTrustedPushService } from '../support/push-service.js'

const DAY_MS = 86_400_000

const { service, env: trust } = await startTrustedPushService(t)

/** The stored browser's push service is long gone, so one of this test takes its place. */
function withLiveSubscription(dump, secrets) {
  const { endpoint, keys } = service.subscribe({ vapidPublicKey: secrets.vapidPublicKey })
  const values = [endpoint, hash('sha256', endpoint), keys.p256dh, keys.auth].map((value) => `'${value}'`)
  return dump.replace(/'https:[^']+'(?:, ?'[^']+'){3}/, values.join())
}

async function opensWhole(t, commit, name, database) {
  const read = (file) => readFileSync(fixture(commit, file), 'utf8')
  const [old, secrets] = [`${name}.json`, 'secrets.json'].map((file) => JSON.parse(read(file)))
  const directory = tempDirectory('data')
  copyFileSync(fixture(commit, 'secrets.json'), join(directory, 'secrets.json'))
  // The sign-in must not run out as the fixture ages.
  const renewal = commit === '404534f' ? '' : `update sign_ins set expires_at_ms = ${Date.now() + DAY_MS};`
  const dump = withLiveSubscription(read(`${name}.sql`), secrets) + renewal
  const url = database.server ? await database.create(dump) : ''
  if (!url) alterData({ directory }, dump)
  const { graph, env: meta } = await startMeta(t)
  const env = { ...trust, ...meta, DATABASE_URL: url }

  await (await startDemo(t, env, directory)).stop()
  if (name !== 'postgres') {
    // As if each new migration had been cut short after its last step.
    const db = await openKysely(url || join(directory, 'demo.sqlite'))
    const released = commit === '404534f' ? 'demo_001_inbox' : 'demo_002_conversations'
    await sql`delete from kysely_migration where name like 'demo%' and name > ${released}`.execute(db)
    await db.destroy()
  }
  const demo = await startDemo(t, env, directory)
  const cookie = { cookie: old.cookie }

  t.strictSame(demo.secrets, secrets)
  const cutOff = { ...old.messages.pop(), error: 'WhatsApp has not answered' }
  t.strictSame(
    await demo.allMessages(),
    [...old.messages, cutOff].map((message) => ({ idempotencyKey: null, waitingReason: null, ...message })),
  )
  t.strictSame(
    (await demo.call('GET', '/api/faqs')).body,
    old.faqs.map((faq) => ({ version: 1, ...faq })),
  )
  const conversations = await demo.conversations()
  const [waiting, answered] = conversations
  if (old.conversations) t.strictSame(conversations, old.conversations)
  else {
    t.equal(conversations.length, 2)
    t.hasStrict(answered, { name: 'Zoë', preview: 'Always', unreadCount: 0, needsAnswer: false })
    t.hasStrict(waiting, { name: 'Luca 🍝', lastMessageAt: cutOff.createdAt, unreadCount: 1, needsAnswer: true })
    t.equal(Date.parse(waiting.windowClosesAt), Date.parse(old.messages[2].createdAt) + DAY_MS)
  }
  t.equal((await demo.call('GET', '/api/faqs', undefined, cookie)).status, old.conversations ? 200 : 401, 'the cookie')
  t.strictSame(await demo.conversations('search=zoe'), [answered], 'old names can be found')
  t.strictSame(await demo.conversations('search=caffe'), [waiting], 'and old messages')

  if (old.conversations) {
    const headers = { ...cookie, 'idempotency-key': 'fourth' }
    const { body } = await demo.call('POST', '/api/messages/3/replies', { text: 'Cut off' }, headers)
    t.strictSame(body.id, cutOff.id, 'a key from before the upgrade stores nothing new')
  }
  for (const id of [6, 7]) t.equal((await demo.call('POST', `/api/messages/${id}/retries`)).status, 200)
  await waitFor('both retries', () => graph.sends.length >= 2)
  t.strictSame(
    graph.sends.map(({ body }) => body.text.body),
    ['Refused', 'Cut off'],
  )

  const text = `Back again on ${name} after ${commit}`
  await demo.receive(text, { from: '+39 333 000 0000' })
  await t.resolves(waitFor('the push', () => service.received.some(({ payload }) => payload.body === text)))
  t.equal((await demo.call('GET', `/api/conversations/${waiting.id}/messages`)).body.data.length, 6)

  await demo.stop('SIGTERM')
  const changed = await startDemo(t, { ...env, DEMO_TOKEN: 'another' }, directory)
  const { body: results } = await changed.call('POST', '/api/test-notification', undefined, await changed.signIn())
  t.strictSame(results, [], 'a new token ends the old subscription too')
}

const RELEASES = { sqlite: ['404534f', '10762c4'], mysql: ['404534f', '10762c4'], postgres: ['10762c4'] }

for (const [name, commits] of Object.entries(RELEASES)) {
  await t.test(name, needsDatabase(name), async (t) => {
    const database = await startDatabase(t, name)
    for (const commit of commits) await t.test(commit, (t) => opensWhole(t, commit, name, database))
  })
}
