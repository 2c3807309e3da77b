import { captureLogs, listen } from '@pair/test-support'
import t from 'tap'
import { ALLOW_ORIGIN, APP, OTHER, outcome, preflight, put, serve } from './support.js'

const corsHeaders = ({ headers }) =>
  Object.fromEntries(Object.entries(headers).filter(([name]) => /^access-control|^vary/.test(name)))

t.test('the defaults are on every response', async (t) => {
  const app = serve(t)
  const responses = [
    await put(app, '/x'),
    await app.inject('/unknown'),
    await preflight(app, '/x'),
    await app.inject({ method: 'OPTIONS', url: '/any' }),
  ]
  t.strictSame(
    responses.map(({ statusCode }) => statusCode),
    [200, 404, 204, 204],
  )
  t.equal(responses[2].body, '')
  for (const response of responses) {
    t.strictSame(corsHeaders(response), {
      [ALLOW_ORIGIN]: '*',
      'access-control-allow-methods': 'GET, POST, PUT, DELETE, PATCH, OPTIONS',
      'access-control-allow-headers': 'Content-Type, Authorization, X-Requested-With',
      'access-control-max-age': '86400',
    })
  }
})

t.test('options, as people type them', async (t) => {
  const app = serve(t, {
    allowedOrigins: ` "${APP}, ${OTHER}," \r`,
    allowedMethods: ['get ', 'put'],
    allowedHeaders: 'X-A,',
    exposedHeaders: ['X-B', 'X-C'],
    maxAge: 0,
    credentials: 'Yes',
  })
  t.strictSame(corsHeaders(await put(app, '/x', OTHER)), {
    [ALLOW_ORIGIN]: OTHER,
    'access-control-allow-credentials': 'true',
    'access-control-allow-methods': 'GET, PUT',
    'access-control-allow-headers': 'X-A',
    'access-control-expose-headers': 'X-B, X-C',
    'access-control-max-age': '0',
    vary: 'Origin',
  })
})

t.test('a function adds to the default header lists', async (t) => {
  const add = (defaults) => [...defaults, 'X-API-Key']
  const { headers } = await put(serve(t, { allowedHeaders: add, exposedHeaders: add }), '/x')
  t.equal(headers['access-control-allow-headers'], 'Content-Type, Authorization, X-Requested-With, X-API-Key')
  t.equal(headers['access-control-expose-headers'], 'X-API-Key')
  await t.rejects(serve(t, { allowedHeaders: () => {} }).ready(), /allowedHeaders must be a function that returns/)
})

t.test("allowedHeaders: 'reflect' allows what a preflight asks for", async (t) => {
  const { logger, lines } = captureLogs()
  const app = serve(t, { allowedOrigins: APP, credentials: true, allowedHeaders: ' Reflect' }, { logger })
  const { headers } = await preflight(app, '/x', APP, { 'access-control-request-headers': 'x-a, x-b' })
  t.strictSame(
    [headers['access-control-allow-headers'], headers.vary],
    ['x-a, x-b', 'Origin, Access-Control-Request-Headers'],
  )
  t.strictSame(
    lines.filter(({ level }) => level === 20),
    [],
  )
  t.equal((await put(app, '/x')).headers['access-control-allow-headers'], undefined)
})

t.test("optionsPassthrough leaves the app's own OPTIONS route all but preflights", async (t) => {
  const bare = (app, url) => app.inject({ method: 'OPTIONS', url, headers: { origin: APP } })
  const serveDav = (options) => serve(t, { allowedOrigins: APP, ...options }).options('/x', async () => 'dav')
  t.strictSame(outcome(await bare(serveDav(), '/x')), [204, APP])
  const app = serveDav({ optionsPassthrough: true })
  t.strictSame(outcome(await bare(app, '/x')), [200, APP])
  t.strictSame(outcome(await preflight(app, '/x')), [204, APP])
  t.strictSame(outcome(await bare(app, '/no-route')), [204, APP])

  const guarded = serveDav({ optionsPassthrough: true }).addHook('onRequest', async (_request, reply) =>
    reply.code(401).send(),
  )
  t.strictSame(outcome(await bare(guarded, '/x')), [401, APP])
})

t.test('which origins match', async (t) => {
  const cases = [
    ['HTTPS://App.Example.com:443/', [APP], ['http://app.example.com', `${APP}:8443`, `${APP}.evil.test`, 'null']],
    ['https://münchen.de', ['https://xn--mnchen-3ya.de'], []],
    ['http://[::1]:3000', ['http://[::1]:3000'], ['http://[::1]']],
    ['capacitor://localhost', ['capacitor://localhost'], ['http://localhost', 'null']],
    [
      'https://*.example.com',
      [APP, 'https://a.b.example.com'],
      [
        'https://example.com',
        'https://evilexample.com',
        'https://.example.com',
        'http://app.example.com',
        'https://evil.test/.example.com',
        `${APP}:444`,
      ],
    ],
    [/^https:\/\/app\./g, [APP, APP], [OTHER]],
    [/.*/, [APP], ['null', `https://${'a'.repeat(16_000)}`]],
    [(origin, request) => origin === APP && request.method === 'PUT', [APP], [OTHER]],
    [[async () => false, async (origin) => origin === APP], [APP], [OTHER]],
    ['null', ['null'], [APP]],
    [[], [], [APP]],
  ]
  for (const [allowedOrigins, allowed, refused] of cases) {
    const app = serve(t, { allowedOrigins })
    for (const origin of allowed)
      t.strictSame(outcome(await put(app, '/x', origin)), [200, origin], `${allowedOrigins} allows ${origin}`)
    for (const origin of refused)
      t.strictSame(
        outcome(await put(app, '/x', origin)),
        [200, undefined],
        `${allowedOrigins} refuses ${origin.slice(0, 40)}`,
      )
  }
})

t.test('a function that fails allows nobody', async (t) => {
  for (const allowedOrigins of [() => JSON.parse('{'), async () => JSON.parse('{')]) {
    t.strictSame(outcome(await put(serve(t, { allowedOrigins }), '/x')), [500, undefined])
  }
})

t.test('Vary, and handlers that write to reply.raw', async (t) => {
  const app = serve(t, { allowedOrigins: [APP] })
  app.get('/vary', async (_request, reply) => reply.header('Vary', 'Accept').send('ok'))
  app.get('/twice', async (_request, reply) => reply.header('Vary', 'origin').send('ok'))
  app.get('/raw', (_request, reply) => void reply.raw.end('data: 1\n\n'))
  app.get('/hijacked', (_request, reply) => void reply.hijack().raw.writeHead(200, { Vary: 'Accept' }).end())
  app.get('/passed-on', (_request, reply) => void reply.hijack().raw.writeHead(200, reply.getHeaders()).end())
  app.get('/own-vary', (_request, reply) => void reply.hijack().raw.writeHead(200, { vary: 'Origin' }).end())
  app.get('/reason', (_request, reply) => void reply.hijack().raw.writeHead(200, 'Fine', ['Vary', 'Accept']).end())
  app.get('/response', async () => new Response('ok', { headers: { vary: 'Accept' } }))
  const origin = await listen(app)
  const expected = {
    '/vary': 'Accept, Origin',
    '/twice': 'origin',
    '/raw': 'Origin',
    '/hijacked': 'Accept, Origin',
    '/passed-on': 'Origin',
    '/own-vary': 'Origin',
    '/reason': 'Accept, Origin',
    '/response': 'Accept, Origin',
    '/404': 'Origin',
  }
  for (const [path, vary] of Object.entries(expected)) {
    for (const [sent, allowed] of [
      [{ origin: APP }, APP],
      [{ origin: OTHER }, null],
      [{}, null],
    ]) {
      const { headers } = await fetch(origin + path, { headers: sent })
      t.strictSame([headers.get('vary'), headers.get(ALLOW_ORIGIN)], [vary, allowed], path)
    }
  }
})

t.test('a refusal is logged with the option that would allow it', async (t) => {
  const { logger, lines } = captureLogs()
  const app = serve(t, { allowedOrigins: [APP], allowedMethods: ['GET'] }, { logger })
  await preflight(app, '/x', APP, {
    'access-control-request-method': 'GET',
    'access-control-request-headers': 'Content-Type',
  })
  await preflight(app, '/x', OTHER, { 'access-control-request-headers': 'content-type, x-secret' })
  const debug = lines.filter(({ level }) => level === 20)
  t.equal(debug.length, 3)
  t.match(debug, [
    { method: 'PUT', msg: /allowedMethods/ },
    { headers: ['x-secret'], msg: /allowedHeaders/ },
    { origin: OTHER, msg: /allowedOrigins/ },
  ])
})

t.test('a bad setting stops the boot, and is named', async (t) => {
  const neverMatch = [
    'example.com',
    'localhost:3000',
    `${APP}/path`,
    `${APP}?a`,
    'https://a@b.com',
    'https://a.*.com',
    '*.example.com',
    'https://*',
    'https://a:99999',
  ]
  const cases = [
    ...neverMatch.map((entry) => [{ allowedOrigins: [APP, entry] }, `"${entry}", which can never match`]),
    [{ credentials: true }, 'allowedOrigins must be a list of origins when credentials is on'],
    [{ allowedOrigins: APP, credentials: true, allowedHeaders: '*' }, 'allowedHeaders must be'],
    [{ allowedOrigins: [true] }, 'allowedOrigins must be'],
    [{ allowedHeaders: ['X-A\r\nX-B: 1'] }, 'allowedHeaders must be'],
    [{ prefix: '/public' }, 'register it inside a plugin that has that prefix'],
    [{ maxAge: -1 }, 'maxAge must be'],
    [{ credentials: 'sure' }, 'credentials must be'],
    [{ origin: APP }, 'unknown option "origin"'],
  ]
  for (const [options, message] of cases) {
    const code = message.startsWith('unknown') ? 'PAIR_ERR_UNKNOWN_OPTION' : 'PAIR_ERR_INVALID_OPTION'
    await t.rejects(serve(t, options).ready(), { name: 'TypeError', code, message }, message)
  }
})
