import { readFileSync } from 'node:fs'
import { setTimeout as sleep } from 'node:timers/promises'
import { listen, needs, startProcess, startRedis, waitFor } from '@pair/test-support'
import t from 'tap'
import { gate, idempotencyContract, serve, TIMEOUTS } from '../idempotency-contract.js'
import { holdsTheRule } from '../idempotency-property.js'

t.test('on Redis', needs('redis'), async (t) => {
  const server = await startRedis()
  t.teardown(() => server.close())
  const redis = await server.connect()
  await idempotencyContract(t, { redis })
  await t.test('no key has two runs at once, or a run after a success', (t) => holdsTheRule(t, { redis }))

  await t.test("a live process renews its claim, and a crashed one's expires", async (t) => {
    const stuck = startProcess(process.execPath, [`${import.meta.dirname}/../fixtures/stuck-server.js`, server.url])
    await stuck.waitForOutput(/claimed/)
    const { post } = await serve(t, async () => 'mine', { redis, caller: () => 'shared' })
    await sleep(2500)
    t.equal((await post()).statusCode, 409)
    await stuck.stop()
    await t.resolves(waitFor('the claim to expire', async () => (await post()).body === 'mine'))
  })

  await t.test('the keys of each released format are replayed, also once the route has a scope', async (t) => {
    const { requests, stored } = JSON.parse(readFileSync(`${import.meta.dirname}/../fixtures/released-keys.json`))
    const config = { idempotent: true, idempotencyScope: () => 'tenant' }
    const { app, post } = await serve(t, async () => 'again', { redis, caller: () => 'customer' }, { config })
    app.addContentTypeParser('text/form', { parseAs: 'string' }, async (_request, text) => new URLSearchParams(text))
    app.addContentTypeParser('multipart/form-data', (_request, _payload, done) => done(null))
    for (const [format, keys] of Object.entries(stored)) {
      await redis.mset(keys)
      for (const request of requests) {
        const { statusCode, headers, body } = await post(request)
        t.strictSame([statusCode, headers.location, body], [201, '/1', JSON.stringify({ by: format })])
      }
      t.equal((await post({ ...requests[0], payload: '{"cents":1}' })).statusCode, 422)
    }
  })

  await t.test('a Redis that fills up keeps the claim, and gets the result when it has room', async (t) => {
    const { open, opened } = gate()
    const options = { redis, caller: () => 'full', leaseSeconds: 1.5 }
    const [one, other] = [await serve(t, () => opened, options), await serve(t, async () => 'again', options)]
    const first = one.post()
    await waitFor('the handler', () => one.state.runs === 1)
    await redis.config('SET', 'maxmemory', '1')
    await sleep(2000)
    t.equal((await other.post()).statusCode, 409, 'past the lease')
    open('done')
    t.equal((await first).body, 'done')
    const errors = one.logs.lines.filter(({ level }) => level === 50)
    t.strictSame(
      errors.map(({ msg }) => /Could not renew or record.*OOM/.test(msg)),
      [true],
    )
    await redis.config('SET', 'maxmemory', '0')
    await waitFor('the replay', async () => (await other.post()).body === 'done')
    t.strictSame([one.state.runs, other.state.runs], [1, 0])
  })

  await t.test('a timeout while the reply is being recorded leaves one reply, and the record', async (t) => {
    const { open, opened } = gate()
    let calls = 0
    const slow = { eval: (...values) => Promise.resolve(++calls === 2 && opened).then(() => redis.eval(...values)) }
    const { app, post, headersFor } = await serve(t, async () => 'paid', { redis: slow }, TIMEOUTS[0](300))
    t.equal((await fetch(await listen(app), { method: 'POST', headers: headersFor() })).status, 503)
    open()
    await t.resolves(waitFor('the replay', async () => (await post()).body === 'paid'))
  })

  await t.test('a key that Redis loses is still held by its process', async (t) => {
    const { open, opened } = gate()
    const { post, state } = await serve(t, () => opened, { redis })
    const first = post()
    await waitFor('the handler', () => state.runs === 1)
    await redis.flushall()
    t.equal((await post()).statusCode, 409)
    open('done')
    await first
    t.strictSame([(await post()).body, state.runs], ['done', 1])
  })

  await t.test('frozen or gone: 503, and the handler does not run', async (t) => {
    const { post, state } = await serve(t, async () => 'ok', { redis })
    server.freeze()
    t.equal((await post()).json().code, 'SERVICE_UNAVAILABLE')
    server.thaw()
    t.strictSame([state.runs, (await post()).statusCode], [0, 200], 'the late claim does not block the retry')
    await server.stop()
    t.equal((await post({ headers: { 'idempotency-key': 'other' } })).statusCode, 503)
    t.equal(state.runs, 1)
    await server.restart()
    await waitFor('the client', () => redis.status === 'ready')
  })

  await t.test('a result from during an outage is stored after it', async (t) => {
    const { open, opened } = gate()
    const client = await server.connect({ enableOfflineQueue: false })
    const { post, state } = await serve(t, () => opened, { redis: client, leaseSeconds: 0.3 })
    const first = post()
    await waitFor('the handler', () => state.runs === 1)
    await server.stop()
    open('done')
    t.equal((await first).body, 'done')
    await server.restart()
    await waitFor('the record', async () => (await client.dbsize()) === 1)
    t.strictSame([(await post()).headers['idempotent-replayed'], state.runs], ['true', 1])
  })
})

t.test('with node-redis, and with a client that has eval alone', needs('redis'), async (t) => {
  const server = await startRedis()
  t.teardown(() => server.close())
  const [redis, ioredis] = [await server.connectNodeRedis(), await server.connect()]
  await idempotencyContract(t, { redis })

  const bare = await serve(t, async () => 'ok', { redis: { eval: (...values) => ioredis.eval(...values) } })
  t.strictSame([(await bare.post()).body, (await bare.post()).body, bare.state.runs], ['ok', 'ok', 1])

  const { post, state } = await serve(t, async () => 'ok', { redis })
  await server.stop()
  await waitFor('the client to notice', () => !redis.isReady)
  t.strictSame([(await post()).statusCode, state.runs], [503, 0])
})
