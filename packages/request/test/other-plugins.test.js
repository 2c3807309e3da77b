import { redactRouteLogs } from '@pair/core/http'
import { Settings } from '@pair/core/options'
import pairRequest, { idempotency } from '@pair/request'
import { captureLogs, createApp, testBesideNeighbours } from '@pair/test-support'
import t from 'tap'

t.test('beside other plugins', (t) =>
  testBesideNeighbours(t, {
    register: (app) =>
      app.register(pairRequest, { rawBody: true, user: () => ({ id: 1 }) }).register(idempotency, { memory: true }),
    routes(app) {
      let runs = 0
      app.post('/echo', { config: { idempotent: true } }, async ({ pair }) => ({
        ...pair.validate({ a: 'int' }),
        raw: pair.rawBody(),
        runs: ++runs,
      }))
    },
    async check(t, app) {
      const headers = { 'content-type': 'application/json', 'idempotency-key': 'k' }
      const post = (payload) => app.inject({ method: 'POST', url: '/echo', payload, headers })
      t.equal((await post('{"a": "x"}')).json().code, 'INVALID_FIELDS')
      await post('{"a": 1}')
      t.strictSame((await post('{"a": 1}')).json(), { a: 1, raw: '{"a": 1}', runs: 1 })
    },
  }),
)

t.test('a child scope replaces only the settings that it gives, in either order', async (t) => {
  const host = (app) => app.register(pairRequest, { user: () => ({ id: 'host' }) })
  const read = async ({ pair }) => [pair.getUser().id, pair.ip()]
  const child = (app) =>
    app.register(async (scope) => void scope.register(pairRequest, { trustedProxies: '127.0.0.1' }).get('/child', read))
  for (const order of [
    [host, child],
    [child, host],
  ]) {
    const app = createApp(t).get('/host', read)
    for (const step of order) step(app)
    const headers = { 'x-forwarded-for': '203.0.113.9' }
    t.strictSame((await app.inject({ url: '/child', headers })).json(), ['host', '203.0.113.9'])
    t.strictSame((await app.inject({ url: '/host', headers })).json(), ['host', '127.0.0.1'])
  }
})

t.test('a bad setting stops the boot, and is named', async (t) => {
  const cases = [
    [pairRequest, { trustProxies: [] }, /unknown option "trustProxies"; the options are user, trustedProxies/],
    [pairRequest, { trustedProxies: ['10.0.0.0/33'] }, /trustedProxies must be .*CIDR.*10\.0\.0\.0\/33/],
    [pairRequest, { env: { PAIR_TRUSTED_PROXIES: 'proxy.local' } }, /PAIR_TRUSTED_PROXIES must be/],
    [
      pairRequest,
      { env: { PAIR_FORWARDED_HEADER: 'x-real-ip' } },
      /PAIR_FORWARDED_HEADER must be one of forwarded, x-f/,
    ],
    [pairRequest, { rawBody: 'maybe' }, /rawBody must be true or false/],
    [pairRequest, { user: {} }, /user must be a function/],
    [idempotency, { ttlSeconds: 0 }, /ttlSeconds must be a number/],
    [idempotency, { redis: 'redis://:hunter2@host' }, /redis must be a client of ioredis or node-redis$/],
  ]
  for (const [plugin, options, message] of cases)
    await t.rejects(createApp(t).register(plugin, options).ready(), message)
  await t.resolves(createApp(t).register(pairRequest, { logLevel: 'warn', logSerializers: {} }).ready())
})

t.test('values count as people type them', async (t) => {
  const read = (kind, value, option) =>
    new Settings('test', { option }, ['option'], { X: value })[kind]('option', { env: 'X' })
  for (const word of ['TRUE', ' yes ', '"On"', "'1'\r"]) t.equal(read('boolean', word), true, word)
  for (const word of ['False', 'no\r', ' " off " ', '0']) t.equal(read('boolean', word), false, word)
  for (const empty of ['', ' \r', '""']) t.equal(read('integer', empty), undefined)
  t.equal(read('integer', ' "60"\r'), 60)
  t.equal(read('integer', '60', 0), 0, 'the option wins')
  for (const bad of ['1.5', '1e3', '0x10', '-1', '60s'])
    t.throws(() => read('integer', bad), /X must be a whole number/)
})

t.test("secrets leave a logged URL, and the host's serializer stays", async (t) => {
  const { logger, lines } = captureLogs()
  const serializers = { req: ({ url, query }) => ({ url, query, mine: true }) }
  const app = createApp(t, { logger })
  async function scope(inner) {
    redactRouteLogs(inner)
    inner.get('/', async () => 'ok')
  }
  app.register(async (outer) => outer.register(scope), { logSerializers: serializers })
  await app.inject(
    '/?a=1&hub%2Everify_token=SECRET&hub_verify_token=SECRET&endpoint=https://x/?q=SECRET&sid=SECRET&b=2',
  )
  t.notMatch(JSON.stringify(lines), 'SECRET')
  t.match(lines[0].req, { mine: true, url: /^\/\?a=1&.*&sid=\[redacted\]&b=2$/, query: { a: '1', sid: '[redacted]' } })
})

t.test('a secret after a semicolon is redacted too', async (t) => {
  const { logger, lines } = captureLogs()
  const app = createApp(t, { logger, useSemicolonDelimiter: true })
  redactRouteLogs(app)
  app.get('/a', async () => 'ok')
  for (const url of ['/a?a=1;sid=SECRET&b=2', '/a;sid=SECRET', '/a?endpoint=x;SECRET']) await app.inject(url)
  t.strictSame(
    lines.flatMap(({ req }) => req?.url ?? []),
    ['/a?a=1;sid=[redacted]&b=2', '/a;sid=[redacted]', '/a?endpoint=[redacted]'],
  )
})
