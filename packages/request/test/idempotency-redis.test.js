import { hash } from 'node:crypto'
import { setTimeout as sleep } from 'node:timers/promises'
import { needs, startProcess, startRedis, waitFor } from '@pair/test-support'
import t from 'tap'
import { gate, idempotencyContract, serve } from './idempotency-contract.js'

t.test('on Redis', needs('redis'), async (t) => {
  const server = await startRedis()
  t.teardown(() => server.close())
  const redis = await server.connect()
  await idempotencyContract(t, { redis })

  await t.test("a live process renews its claim, and a crashed one's expires", async (t) => {
    const stuck = startProcess(process.execPath, [`${import.meta.dirname}/fixtures/stuck-server.js`, server.url])
    await stuck.waitForOutput(/claimed/)
    const { post } = await serve(t, async () => 'mine', { redis, caller: () => 'shared' })
    await sleep(2500)
    t.equal((await post()).statusCode, 409)
    await stuck.stop()
    await t.resolves(waitFor('the claim to expire', async () => (await post()).body === 'mine'))
  })

  await t.test('the stored format still opens', async (t) => {
    const key = `pair:idempotency:${hash('sha256', '["old","k"]', 'base64url')}`
    const reply = '{"status":201,"headers":{"content-type":"text/plain"},"body":"a2VwdA=="}'
    await redis.set(key, `done:${hash('sha256', 'POST /\n', 'base64url')}:${reply}`)
    const { post } = await serve(t, async () => 'again', { redis, caller: () => 'old' })
    t.has(await post(), { statusCode: 201, body: 'kept' })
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
