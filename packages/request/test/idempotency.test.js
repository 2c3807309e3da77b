import compress from '@fastify/compress'
import { createClaims } from '@pair/core/claims'
import { ApiError, idempotency } from '@pair/request'
import { createApp } from '@pair/test-support'
import t from 'tap'
import { idempotencyContract, serve } from './idempotency-contract.js'
import { holdsTheRule } from './idempotency-property.js'

t.test('in memory', (t) => idempotencyContract(t, {}))

t.test('keys', async (t) => {
  const optional = await serve(t, async () => 'ok')
  const withoutKey = { headers: { 'idempotency-key': '' } }
  await optional.post(withoutKey)
  await optional.post(withoutKey)
  t.equal(optional.state.runs, 2)
  t.match((await optional.post({ headers: { 'idempotency-key': 'k'.repeat(256) } })).json(), {
    code: 'BAD_REQUEST',
    detail: /255/,
  })

  const required = await serve(t, async () => 'ok', {}, { config: { idempotent: 'required' } })
  t.match((await required.post(withoutKey)).json(), { code: 'BAD_REQUEST', detail: /Idempotency-Key/ })
  await t.rejects(
    serve(t, async () => 'ok', {}, { config: { idempotent: 'yes' } }),
    /config.idempotent must be/,
  )
})

t.test('a deeply nested body is no 500', async (t) => {
  const { post } = await serve(t, async () => 'ok')
  const payload = '['.repeat(100_000) + ']'.repeat(100_000)
  t.equal((await post({ payload, headers: { 'content-type': 'application/json' } })).statusCode, 200)
})

t.test("a route's own hooks run before a replay, with or without await, alone or nested", async (t) => {
  for (const awaited of [true, false]) {
    const app = createApp(t).register(idempotency, { caller: () => 'outer' })
    let runs = 0
    app.register(async (scope) => {
      const registration = scope.register(idempotency, { caller: async ({ headers }) => headers.tenant })
      if (awaited) await registration
      const preHandler = async ({ headers }) => {
        if (headers.banned) throw new ApiError('FORBIDDEN')
      }
      scope.post('/', { config: { idempotent: true }, preHandler }, async () => String(++runs))
    })
    const post = (headers) =>
      app.inject({ method: 'POST', url: '/', headers: { 'idempotency-key': 'k', tenant: 'a', ...headers } })
    t.strictSame([(await post()).body, (await post()).body, (await post({ tenant: 'b' })).body], ['1', '1', '2'])
    t.equal((await post({ banned: '1' })).statusCode, 403)
  }
})

t.test("a replay passes the host's onSend hooks as the first reply did", async (t) => {
  const app = createApp(t).addHook('onSend', async (_request, _reply, payload) => `<${payload}>`)
  await app.register(compress, { threshold: 0 })
  await app.register(idempotency, { caller: () => 1 })
  app.post('/', { config: { idempotent: true } }, async () => 'once')
  const post = (headers) => app.inject({ method: 'POST', url: '/', headers: { 'idempotency-key': 'k', ...headers } })
  t.equal((await post({ 'accept-encoding': 'gzip' })).headers['content-encoding'], 'gzip')
  t.equal((await post()).body, '<once>')
})

t.test('memory is bounded: the oldest result goes, and never a running claim', async (t) => {
  const claims = createClaims({ namespace: 'test', ttlSeconds: 60, maxEntries: 2, maxSize: 100 })
  await claims.claim('running')
  for (const key of ['a', 'b', 'c']) await claims.claim(key).complete()
  t.strictSame(
    ['running', 'b', 'c', 'a'].map((key) => claims.claim(key).state),
    ['running', 'done', 'done', 'claimed'],
  )
  t.throws(() => claims.claim('third'), /2 claims are already running/)

  const bySize = createClaims({ namespace: 'test', ttlSeconds: 60, maxSize: 100 })
  for (const key of ['a', 'b']) await bySize.claim(key).complete('x'.repeat(60))
  t.strictSame(
    ['b', 'a'].map((key) => bySize.claim(key).state),
    ['done', 'claimed'],
  )
})

t.test('no key has two runs at once, or a run after a success', (t) => holdsTheRule(t, {}))
