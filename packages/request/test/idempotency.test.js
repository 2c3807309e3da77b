import compress from '@fastify/compress'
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
    const app = createApp(t).register(idempotency, { memory: true, caller: () => 'outer' })
    let runs = 0
    app.register(async (scope) => {
      const registration = scope.register(idempotency, { memory: true, caller: async ({ headers }) => headers.tenant })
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
  await app.register(idempotency, { memory: true, caller: () => 1 })
  app.post('/', { config: { idempotent: true } }, async () => 'once')
  const post = (headers) => app.inject({ method: 'POST', url: '/', headers: { 'idempotency-key': 'k', ...headers } })
  t.equal((await post({ 'accept-encoding': 'gzip' })).headers['content-encoding'], 'gzip')
  t.equal((await post()).body, '<once>')
})

t.test('an idempotent route without a store stops the boot, with or without await', async (t) => {
  for (const awaited of [true, false]) {
    const app = createApp(t).register(idempotency)
    if (awaited) await app
    app.post('/', { config: { idempotent: true } }, async () => 'ok')
    await t.rejects(app.ready(), { code: 'PAIR_ERR_MISSING_OPTION', message: /db.*redis.*memory: true/ })
  }
  await t.resolves((await createApp(t).register(idempotency)).get('/', async () => 'ok').ready(), 'no such route')
})

t.test("one caller's large replies cost another neither a key nor a reply", async (t) => {
  const { post, state } = await serve(t, async ({ body }) => body?.pay ?? 'x'.repeat(900_000))
  const pay = () => post({ payload: { pay: 'paid' } })
  const large = (user, key) => post({ headers: { 'x-user': user, 'idempotency-key': String(key) } })
  await pay()
  for (let key = 0; key < 60; key++) await large('greedy', key)
  t.strictSame([(await pay()).body, (await large('greedy', 17)).statusCode], ['paid', 200])
  t.match((await large('greedy', 18)).json(), { code: 'CONFLICT', detail: /already answered with 200/ })

  // Together they fill the memory. The bodies go, and no key does.
  for (let user = 0; user < 60; user++) await large(`user ${user}`, 0)
  t.match((await pay()).json(), { code: 'CONFLICT', detail: /already answered with 200/ })
  t.equal(state.runs, 121)
})

t.test('a key that is used in another scope is refused', async (t) => {
  const config = { idempotent: true, idempotencyScope: async ({ headers }) => ({ tenant: headers.tenant }) }
  const { post } = await serve(t, async ({ headers }) => headers.tenant, {}, { config })
  const answers = []
  for (const tenant of ['a', 'b', 'a', 'A']) answers.push(await post({ headers: { tenant } }))
  t.strictSame(
    answers.map(({ statusCode }) => statusCode),
    [200, 422, 200, 422],
  )
})

t.test('no key has two runs at once, or a run after a success', (t) => holdsTheRule(t, {}))
