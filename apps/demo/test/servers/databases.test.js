import { createPushQueue } from '@pair/push-client/bullmq'
import { needs, startPostgres, startRedis, startSqlServer, waitFor } from '@pair/test-support'
import { createWhatsAppQueue } from '@pair/whatsapp/bullmq'
import { textPayload } from '@pair/whatsapp/testing'
import { createConnection } from 'mysql2/promise'
import pg from 'pg'
import t from 'tap'
import { apiContract } from '../support/api-contract.js'
import { CUSTOMER, startDemo, TOKEN } from '../support/demo.js'
import { survivesSigkill } from '../support/durability-contract.js'
import { inboxContract } from '../support/inbox-contract.js'
import { startTrustedPushService } from '../support/push-service.js'

const bearer = { authorization: `Bearer ${TOKEN}` }

/** Four callers read and write all through a restart of the database, and the demo's process must outlive it. */
async function survivesRestart(t, demo, server) {
  const statuses = []
  let isRunning = true
  const callers = ['/api/conversations/1', '/api/faqs/1'].flatMap((path) =>
    ['GET', 'PATCH'].map(async (method) => {
      while (isRunning) statuses.push((await demo.call(method, path, method === 'GET' ? undefined : {})).status)
    }),
  )
  await waitFor('load', () => statuses.length > 20)
  await server.stop()
  const duringOutage = () => demo.receive('During the outage', { messageId: 'wamid.outage' })
  t.ok((await duringOutage()) >= 500, 'WhatsApp is told to come again')
  t.equal((await demo.call('GET', '/api/health')).status, 503)
  await server.restart()
  await waitFor('recovery', () => statuses.slice(-20).every((status) => status === 200))
  isRunning = false
  await Promise.all(callers)
  t.ok(statuses.some((status) => status >= 500))
  await waitFor('the webhook', async () => (await duringOutage()) === 200)
  await t.resolves(waitFor('the message', async () => (await demo.allMessages()).at(-1).text === 'During the outage'))
}

t.test('on MySQL', needs('mysql'), async (t) => {
  const mysql = await startSqlServer('mysql')
  t.teardown(() => mysql.stop())
  await t.test('the API, as a user with a password', async (t) => {
    const url = await mysql.createDatabase("create user demo identified by 'p@ss/word'; grant all on * to demo")
    await apiContract(t, await startDemo(t, { DATABASE_URL: url.replace('root@', 'demo:p%40ss%2Fword@') }))
  })

  await t.test('conversations', async (t) => {
    const url = await mysql.createDatabase()
    const demo = await startDemo(t, { DATABASE_URL: url })
    await inboxContract(t, demo)

    await t.test('forty abandoned searches hold nothing up, and only the first one runs', async (t) => {
      const connection = await createConnection(url)
      t.teardown(() => connection.end())
      await connection.query("set global log_output = 'table', global general_log = 1")
      // While this lock is held, a search is as slow as one can be.
      await connection.query('lock tables search_texts write')
      const leaving = new AbortController()
      const search = () =>
        fetch(`${demo.origin}/api/conversations?search=abandoned`, { headers: bearer, signal: leaving.signal })
      const searches = Promise.allSettled(Array.from({ length: 40 }, search))
      await waitFor('the first search', async () =>
        (await connection.query('show full processlist'))[0].some(({ Info }) => Info?.includes('abandoned')),
      )
      t.equal((await demo.conversations()).length, 7)
      leaving.abort()
      await searches
      t.equal((await demo.call('GET', '/api/faqs')).status, 200)

      await connection.query('unlock tables')
      t.equal((await demo.conversations('search=luca')).length, 1)
      await connection.query('set global general_log = 0')
      const [log] = await connection.query('select argument from mysql.general_log')
      t.equal(log.filter(({ argument }) => String(argument).includes('abandoned')).length, 1)
    })
  })

  await t.test('SIGKILL, and a restart of the database under load', async (t) => {
    const settings = { DATABASE_URL: await mysql.createDatabase(), PAIR_API_RATE_LIMIT_ENABLED: 'false' }
    await survivesRestart(t, await survivesSigkill(t, settings), mysql)
  })
})

t.test('on PostgreSQL', needs('postgres'), async (t) => {
  const postgres = await startPostgres()
  t.teardown(() => postgres.stop())

  /** The contracts look for a message as soon as its webhook has been answered. */
  async function startAndAwaitQueue(t, env) {
    const url = await postgres.createDatabase()
    const demo = await startDemo(t, { DATABASE_URL: url, ...env })
    const queue = createWhatsAppQueue({ postgres: url })
    t.teardown(() => queue.close())
    async function deliver(payload) {
      const status = await demo.deliver(payload)
      await waitFor('an empty queue', async () => (await queue.counts()).waiting === 0)
      return status
    }
    const receive = (text, options) => deliver(textPayload({ from: CUSTOMER, name: 'Customer', text, ...options }))
    return { ...demo, deliver, receive }
  }

  await t.test('the API, in another time zone', async (t) =>
    apiContract(t, await startAndAwaitQueue(t, { TZ: 'Asia/Tokyo' })),
  )
  await t.test('conversations', async (t) => inboxContract(t, await startAndAwaitQueue(t)))

  await t.test('both queues run without Redis, and it outlives a restart under load', async (t) => {
    const { service, env } = await startTrustedPushService(t)
    const url = await postgres.createDatabase()
    const demo = await startDemo(t, { ...env, DATABASE_URL: url, PAIR_API_RATE_LIMIT_ENABLED: 'false' })
    await demo.call('POST', '/push/subscribe', { subscription: service.subscribe() }, await demo.signIn())
    t.notMatch(demo.output(), /"level"/, 'no warning at the start')

    const pushes = createPushQueue({ postgres: url })
    const client = new pg.Client(url)
    await client.connect()
    await client.query('begin; lock table push_subscriptions; savepoint pushes; lock table messages')
    t.equal(await demo.receive('Queued'), 200, 'the webhook answers before the message is stored')
    await client.query('rollback to pushes')
    await waitFor('the push to be queued', async () => (await pushes.counts()).waiting === 1)
    await Promise.all([client.end(), pushes.close()])
    await waitFor('the push', () => service.received.length > 0)

    await survivesRestart(t, demo, postgres)
    await t.resolves(waitFor('the next push', () => service.received.length > 1))
    t.equal(await demo.stop('SIGTERM'), 0)
  })
})

t.test('on MariaDB', needs('mariadb', 'redis'), async (t) => {
  const [mariadb, redis] = [await startSqlServer('mariadb'), await startRedis()]
  t.teardown(() => Promise.all([mariadb.stop(), redis.close()]))
  for (const contract of [apiContract, inboxContract]) {
    await t.test(contract.name, async (t) =>
      contract(t, await startDemo(t, { DATABASE_URL: await mariadb.createDatabase() })),
    )
  }

  await t.test('two processes with Redis queue their webhooks and pushes', async (t) => {
    const { service, env } = await startTrustedPushService(t)
    const settings = { ...env, DATABASE_URL: await mariadb.createDatabase(), REDIS_URL: redis.url }
    const first = await startDemo(t, settings)
    const second = await startDemo(t, settings, first.directory)
    await first.call('POST', '/push/subscribe', { subscription: service.subscribe() }, await second.signIn())
    const { revision } = (await second.call('GET', '/api/changes')).body
    t.notMatch(first.output(), /"level"/, 'no warning at the start')

    await mariadb.stop()
    for (const demo of [first, second]) {
      t.equal(await demo.receive('Queued', { messageId: 'wamid.queued' }), 200, 'acknowledged without the database')
    }
    await mariadb.restart()
    await waitFor('the push', () => service.received.length > 0)
    t.ok((await (await redis.connect()).keys('bull:pair-push:*')).length > 0, 'it went through BullMQ')
    for (const demo of [first, second]) {
      const { messages } = (await demo.call('GET', `/api/changes?after=${revision}`)).body
      t.strictSame(
        messages.map(({ text }) => text),
        ['Queued'],
      )
    }
    const keyed = { ...bearer, 'idempotency-key': 'k' }
    const add = (demo) => demo.call('POST', '/api/faqs', { question: 'Once?', answer: 'Yes' }, keyed)
    const { body: added } = await add(first)
    await (await redis.connect()).flushall()
    t.strictSame((await add(second)).body, added, 'idempotency keys are in the database')
    t.strictSame(await Promise.all([first.stop('SIGTERM'), second.stop('SIGTERM')]), [0, 0])
    t.equal(service.received.length, 1)
  })
})
