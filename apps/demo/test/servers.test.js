import { needs, startPostgres, startRedis, startSqlServer, waitFor } from '@pair/test-support'
import t from 'tap'
import { apiContract } from './api-contract.js'
import { survivesSigkill } from './durability-contract.js'
import { inboxContract } from './inbox-contract.js'
import { startTrustedPushService } from './push-service.js'
import { startDemo } from './support.js'

async function onServer(t, server) {
  t.teardown(() => server.stop())
  const settings = async () => ({ DATABASE_URL: await server.createDatabase() })
  await t.test('conversations', async (t) => inboxContract(t, await startDemo(t, await settings())))

  await t.test('SIGKILL, and a restart of the database', async (t) => {
    const demo = await survivesSigkill(t, await settings())
    await server.stop()
    const duringOutage = () => demo.receive('During the outage', { messageId: 'wamid.outage' })
    t.strictSame([await duringOutage(), (await demo.call('GET', '/api/health')).status], [500, 503])
    await server.restart()
    await waitFor('health', async () => (await demo.call('GET', '/api/health')).status === 200)
    t.equal(await duringOutage(), 200)
    t.equal((await demo.allMessages()).at(-1).text, 'During the outage')
  })
}

t.test('on MySQL', needs('mysql'), async (t) => {
  const mysql = await startSqlServer('mysql')
  await t.test('the API, as a user with a password', async (t) => {
    const url = await mysql.createDatabase("create user demo identified by 'p@ss/word'; grant all on * to demo")
    await apiContract(t, await startDemo(t, { DATABASE_URL: url.replace('root@', 'demo:p%40ss%2Fword@') }))
  })
  await onServer(t, mysql)
})

t.test('on PostgreSQL', needs('postgres'), async (t) => {
  const postgres = await startPostgres()
  await t.test('the API, in another time zone', async (t) =>
    apiContract(t, await startDemo(t, { DATABASE_URL: await postgres.createDatabase(), TZ: 'Asia/Tokyo' })),
  )
  await onServer(t, postgres)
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
    t.strictSame(await Promise.all([first.stop('SIGTERM'), second.stop('SIGTERM')]), [0, 0])
    t.equal(service.received.length, 1)
  })
})
