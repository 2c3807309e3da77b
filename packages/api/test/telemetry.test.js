import FastifyOtel from '@fastify/otel'
import { metrics } from '@opentelemetry/api'
import { MeterProvider, MetricReader } from '@opentelemetry/sdk-metrics'
import { InMemorySpanExporter, NodeTracerProvider, SimpleSpanProcessor } from '@opentelemetry/sdk-trace-node'
import pairApi from '@pair/api'
import { createApp } from '@pair/test-support'
import t from 'tap'
import { authenticate, bearer, failedAuth, ok, routes, serve } from './support.js'

class Reader extends MetricReader {
  async onForceFlush() {}
  async onShutdown() {}
}

/** Each series of the instruments that start with `prefix`, as text, with its value. */
async function seriesOf(reader, prefix) {
  const all = (await reader.collect()).resourceMetrics.scopeMetrics.flatMap((scope) => scope.metrics)
  const chosen = all.filter(({ descriptor }) => descriptor.name.startsWith(prefix))
  const entries = chosen.flatMap(({ descriptor, dataPoints }) =>
    dataPoints.map(({ attributes, value }) => [[descriptor.name, ...Object.values(attributes)].join(' '), value]),
  )
  return Object.fromEntries(entries)
}

await t.test('metrics appear when an SDK is registered after the boot, and do not grow with clients', async (t) => {
  const reply = async ({ query }) => (query.large ? 'x'.repeat(2 ** 20 + 1) : 'ok')
  const payRoutes = (api) => api.post('/pay/:id', { config: { idempotent: true } }, reply)
  const app = await serve(t, { authenticate, failedAuth: { maxAttempts: 1 }, routes: payRoutes })
  const redis = { eval: () => Promise.reject(new Error('away')) }
  const broken = await serve(t, { authenticate, routes: payRoutes, idempotency: { redis } })
  await app.inject(bearer('good-early'))
  const reader = new Reader()
  metrics.setGlobalMeterProvider(new MeterProvider({ readers: [reader] }))
  t.teardown(() => metrics.disable())

  async function visit(n) {
    const send = (server, token, url, key = url) => {
      const headers = { authorization: `Bearer ${token}-private${n}`, 'idempotency-key': `private${key}` }
      return server.inject({
        method: 'POST',
        url: `/api/pay/private${n}${url}`,
        headers,
        remoteAddress: `192.0.2.${n}`,
      })
    }
    for (const url of ['a', 'a', 'b?large=1', 'b?large=1']) await send(app, 'good', url)
    await send(app, 'good', 'c', 'a')
    await send(broken, 'good', 'a')
    for (const token of ['wrong', 'other']) await send(app, token, 'a')
  }
  await visit(1)
  t.strictSame(await seriesOf(reader, 'pair.idempotency'), {
    'pair.idempotency.requests ran': 2,
    'pair.idempotency.requests replayed': 1,
    'pair.idempotency.requests conflict': 1,
    'pair.idempotency.requests reused': 1,
    'pair.idempotency.requests unavailable': 1,
  })
  t.strictSame(await seriesOf(reader, 'pair.auth'), {
    'pair.auth.failures wrong': 1,
    'pair.auth.failures locked_out': 1,
  })
  t.strictSame(await seriesOf(reader, 'pair.store'), { 'pair.store.errors idempotency redis': 1 })

  const before = Object.keys(await seriesOf(reader, ''))
  for (let n = 2; n < 30; n++) await visit(n)
  const after = Object.keys(await seriesOf(reader, ''))
  t.strictSame(after, before)
  t.notMatch(after.join(), /private|192\.0/)
})

await t.test('beside @fastify/otel, a plain GET passes at most eight hooks, each with a name', async (t) => {
  const exporter = new InMemorySpanExporter()
  const otel = new FastifyOtel()
  otel.setTracerProvider(new NodeTracerProvider({ spanProcessors: [new SimpleSpanProcessor(exporter)] }))
  const app = await createApp(t).register(otel.plugin())
  await app.register(pairApi, {
    prefix: '/api',
    env: {},
    authenticate,
    failedAuth,
    cors: { allowedOrigins: ['https://app.example.com'] },
    middleware: [() => {}],
    idempotency: { memory: true },
    routes: (api) => routes(api.post('/pay', { config: { idempotent: true } }, ok)),
  })
  t.equal((await app.inject(bearer('good'))).statusCode, 200)
  const hooks = exporter
    .getFinishedSpans()
    .map(({ name }) => name)
    .filter((name) => /^(?:on|pre)[A-Z]/.test(name))
  t.ok(hooks.length > 3 && hooks.length <= 8, hooks.join(', '))
  t.strictSame(
    hooks.filter((name) => !/^\w+ - (?!anonymous|fastify)\w+$/.test(name)),
    [],
  )
  t.notMatch(app.printPlugins().replace(/^.*@fastify\/otel.*$/m, ''), /=>|anonymous|-auto-/)
})
