import original from '@fastify/rate-limit'
import pairRequest from '@pair/request'
import rateLimit from '@pair/throttle/rate-limit'
import t from 'tap'
import { serveWith } from './rate-limit-suite.js'
import { admitted, ok, statuses } from './support.js'

t.test("keys are the original's, with ipv6Subnet wherever it may stand", async (t) => {
  async function keysOf(plugin) {
    const keys = []
    const app = await serveWith(t, { onExceeding: (_request, key) => keys.push(key) }, plugin)
    app.get('/wide', { config: { rateLimit: { ipv6Subnet: 32 } } }, ok)
    app.get('/exact', { config: { rateLimit: false }, onRequest: app.rateLimit({ ipv6Subnet: 128 }) }, ok)
    for (const remoteAddress of ['203.0.113.9', '::ffff:255.0.0.1', '2001:DB8:1:2:3::4', '::1']) {
      for (const url of ['/', '/wide', '/exact']) await app.inject({ url, remoteAddress })
    }
    return keys
  }
  const keys = await keysOf(rateLimit)
  t.equal(keys.length, 12)
  t.strictSame(keys, await keysOf(original))
})

t.test('behind trusted proxies a forged header does not pay', async (t) => {
  const proxied = (more) => serveWith(t, { max: 1, trustedProxies: '127.0.0.1', ...more })
  const send = (headersAt) => (index) => ({ url: '/', headers: headersAt(index) })
  const pinned = { forwardedHeader: 'x-forwarded-for' }
  t.equal(
    await admitted(
      await proxied(pinned),
      3,
      send((index) => ({ 'x-forwarded-for': `1.1.1.${index}` })),
    ),
    3,
  )
  t.equal(
    await admitted(
      await proxied(pinned),
      3,
      send((index) => ({ 'x-forwarded-for': `6.6.6.${index}, 1.1.1.1` })),
    ),
    1,
  )
  const forging = send((index) => ({ 'x-forwarded-for': '1.1.1.1', forwarded: `for=6.6.6.${index}` }))
  t.equal(await admitted(await proxied(), 3, forging), 1)
})

t.test('a failing Redis: onStoreError, else skipOnError, else memory; and never formatError', async (t) => {
  const redis = { eval: () => Promise.reject(new Error('down')) }
  const cases = [
    [{}, [200, 429]],
    [{ skipOnError: true }, [200, 200]],
    [{ skipOnError: false }, [503, 503]],
    [{ skipOnError: true, onStoreError: 'local' }, [200, 429]],
    [{ onStoreError: 'deny' }, [503, 503]],
  ]
  for (const [options, expected] of cases) {
    const app = await serveWith(t, { redis, max: 1, ...options })
    app.register(pairRequest, { formatError: () => 'formatted' })
    app.get('/own', { config: { rateLimit: { max: 1 } } }, ok)
    app.get('/lenient', { config: { rateLimit: { skipOnError: true } } }, ok)
    t.strictSame(
      [await statuses(app, 2), await statuses(app, 2, '/own')],
      [expected, expected],
      JSON.stringify(options),
    )
    t.strictSame(await statuses(app, 2, '/lenient'), [200, 200])
    if (expected[1] !== 200) t.equal((await app.inject('/')).json().statusCode, expected[1])
  }
})

t.test('an option that cannot be honoured stops the boot', async (t) => {
  const code = /^PAIR_ERR_(?:INVALID|UNKNOWN)_OPTION$/
  const anywhere = [
    [{ store: class {} }, /store would replace the exact window/],
    [{ max: '2' }, /max must be a number of at least 0, or a function; got "2"/],
    [{ max: Infinity }, /max must be/],
    [{ timeWindow: 'a while' }, /timeWindow.* must be a time/],
    [{ hook: 'onSend' }, /hook must be one of/],
    [{ maxAttempts: 5 }, /unknown option "maxAttempts"/],
  ]
  for (const [options, message] of anywhere) {
    await t.rejects(serveWith(t, options), { code, message })
    const app = await serveWith(t, {})
    t.throws(() => app.get('/bad', { config: { rateLimit: options } }, ok), { code, message })
    t.throws(() => app.rateLimit(options), { code, message })
    t.throws(() => app.createRateLimit(options), { code, message })
  }
  await t.rejects(serveWith(t, { skipOnError: true, onStoreError: 'deny' }), { code, message: /contradict/ })
  const app = await serveWith(t, {})
  t.throws(() => app.rateLimit({ enableDraftSpec: true }), { code, message: /only be set when the plugin/ })
  t.ok(app.hasPlugin('@fastify/rate-limit'), 'a plugin that depends on the original finds it')
})
