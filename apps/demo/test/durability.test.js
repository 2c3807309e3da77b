import { once } from 'node:events'
import { request } from 'node:http'
import { join } from 'node:path'
import { json } from 'node:stream/consumers'
import { needs, startRedis, startSqlServer, waitFor } from '@pair/test-support'
import Sqlite from 'libsql'
import t from 'tap'
import { apiContract } from './api-contract.js'
import { survivesSigkill } from './durability-contract.js'
import { startTrustedPushService } from './push-service.js'
import { startDemo, TOKEN } from './support.js'

t.test('SIGKILL on SQLite', (t) => survivesSigkill(t))

t.test('after another program has held the SQLite lock, an acknowledged message is committed', async (t) => {
  const demo = await startDemo(t)
  const other = new Sqlite(join(demo.directory, 'demo.sqlite'))
  const send = () => demo.receive('Hello', { messageId: 'wamid.locked' })
  other.exec('begin immediate')
  t.equal(await send(), 500)
  other.exec('commit')
  t.equal(await send(), 200)
  t.same(other.prepare('select text from messages').all(), [{ text: 'Hello' }])
})

t.test('SIGTERM finishes open requests, and closes everything', async (t) => {
  const demo = await startDemo(t)
  const headers = { authorization: `Bearer ${TOKEN}`, 'content-type': 'application/json', expect: '100-continue' }
  const open = request(`${demo.origin}/api/faqs`, { method: 'POST', headers })
  await once(open, 'continue')
  const exited = demo.stop('SIGTERM')
  await waitFor('the port to close', () =>
    fetch(demo.origin).then(
      () => false,
      () => true,
    ),
  )
  const [response] = await once(open.end('{"question":"q","answer":"a"}'), 'response')
  t.has(await json(response), { question: 'q' })
  t.equal(await exited, 0)
})

t.test('on MySQL', needs('mysql'), async (t) => {
  const mysql = await startSqlServer('mysql')
  t.teardown(() => mysql.stop())
  await t.test('the API, as a user with a password', async (t) => {
    const url = await mysql.createDatabase("create user demo identified by 'p@ss/word'; grant all on * to demo")
    await apiContract(t, await startDemo(t, { DATABASE_URL: url.replace('root@', 'demo:p%40ss%2Fword@') }))
  })

  await t.test('SIGKILL, and a restart of MySQL', async (t) => {
    const demo = await survivesSigkill(t, { DATABASE_URL: await mysql.createDatabase() })
    await mysql.stop()
    const duringOutage = () => demo.receive('During the outage', { messageId: 'wamid.outage' })
    t.strictSame([await duringOutage(), (await demo.call('GET', '/api/health')).status], [500, 503])
    await mysql.restart()
    await waitFor('health', async () => (await demo.call('GET', '/api/health')).status === 200)
    t.equal(await duringOutage(), 200)
    t.has((await demo.allMessages()).at(-1), { text: 'During the outage' })
  })
})

t.test('two processes on MariaDB and Redis', needs('mariadb', 'redis'), async (t) => {
  const [mariadb, redis] = [await startSqlServer('mariadb'), await startRedis()]
  t.teardown(() => Promise.all([mariadb.stop(), redis.close()]))
  const { service, env } = await startTrustedPushService(t)
  const settings = { ...env, DATABASE_URL: await mariadb.createDatabase(), REDIS_URL: redis.url }
  const first = await startDemo(t, settings)
  const second = await startDemo(t, settings, first.directory)
  await apiContract(t, first)

  await first.call('POST', '/push/subscribe', { subscription: service.subscribe() }, await first.signIn())
  for (const demo of [first, second]) await demo.receive('Queued', { messageId: 'wamid.queued' })
  const pushes = () => service.received.filter(({ payload }) => payload.body === 'Queued')
  await waitFor('the push', () => pushes().length > 0)
  t.ok((await (await redis.connect()).keys('bull:pair-push:*')).length > 0, 'it went through BullMQ')
  t.strictSame(await Promise.all([first.stop('SIGTERM'), second.stop('SIGTERM')]), [0, 0])
  t.equal(pushes().length, 1)
})
