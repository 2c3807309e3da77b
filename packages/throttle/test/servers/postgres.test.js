import { once } from 'node:events'
import { connect as connectTo, createServer } from 'node:net'
import { waitFor } from '@pair/test-support'
import { createLimiter } from '@pair/throttle'
import { sql } from 'kysely'
import t from 'tap'
import { connect, testOnDatabase } from '../sql-suite.js'
import { PATIENT } from '../support.js'

await testOnDatabase(t, 'postgres', async (t, { server, create }) => {
  await t.test('the table follows withSchema', async (t) => {
    const db = await connect(t, await create('create schema shop'))
    await createLimiter({ ...PATIENT, db: db.withSchema('shop'), maxAttempts: 1 }).attempt('ada')
    t.equal((await sql`select id from shop.pair_rate_limits`.execute(db)).rows.length, 1)
  })

  await t.test('a connection that goes silent for good does not hold up the others', async (t) => {
    const sockets = []
    const proxy = createServer((socket) => {
      const upstream = connectTo(server.port, '127.0.0.1')
      for (const each of [socket, upstream]) sockets.push(each.on('error', () => {}))
      socket.pipe(upstream).pipe(socket)
    })
    await once(proxy.listen(0, '127.0.0.1'), 'listening')
    const db = await connect(t, Object.assign(new URL(await create()), { port: proxy.address().port }).href)
    const limiter = createLimiter({ db, timeoutMs: 500, maxAttempts: 99, onStoreError: 'deny', logger: { warn() {} } })
    await limiter.ready()
    const silent = sockets.splice(0)
    for (const socket of silent) socket.unpipe()
    await t.rejects(limiter.attempt('ada'), { statusCode: 503 })
    await t.resolves(waitFor('an answer', () => limiter.attempt('ada')))
    for (const socket of silent) socket.destroy()
    proxy.close()
  })
})
