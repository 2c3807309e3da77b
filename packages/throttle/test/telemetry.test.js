import { FastifyOtelInstrumentation } from '@fastify/otel'
import { metrics } from '@opentelemetry/api'
import { MeterProvider, MetricReader } from '@opentelemetry/sdk-metrics'
import { InMemorySpanExporter, NodeTracerProvider, SimpleSpanProcessor } from '@opentelemetry/sdk-trace-node'
import { createApp, openKysely } from '@pair/test-support'
import pairThrottle, { createLimiter, createThrottleHook } from '@pair/throttle'
import t from 'tap'
import pairCors from '../../cors/dist/index.js'
import { serveWith } from './rate-limit-suite.js'
import { limited, ok, serve, statuses } from './support.js'

class Reader extends MetricReader {
  async onForceFlush() {}
  async onShutdown() {}
}

/** Registers an SDK. The result reads an instrument, with each series under its attributes' values. */
function startMetrics(t) {
  const reader = new Reader()
  metrics.setGlobalMeterProvider(new MeterProvider({ readers: [reader] }))
  t.teardown(() => metrics.disable())
  return async (name) => {
    const all = (await reader.collect()).resourceMetrics.scopeMetrics.flatMap((scope) => scope.metrics)
    const points = all.find(({ descriptor }) => descriptor.name === name)?.dataPoints ?? []
    return Object.fromEntries(points.map(({ attributes, value }) => [Object.values(attributes).join(' '), value]))
  }
}

t.test('each attempt is counted under the name of its limit, also by an SDK that comes later', async (t) => {
  const app = serve(t, { limits: [{ maxAttempts: 4 }, { maxAttempts: 9, decaySeconds: 600 }] })
  app
    .get('/in', limited(1, { name: 'sign-in' }), ok)
    .get('/hook', { onRequest: createThrottleHook({ maxAttempts: 1 }) }, ok)
  await app.ready()
  const read = startMetrics(t)
  await statuses(app, 6, (index) => ['/in', '/in', '/hook'][index] ?? '/')
  const limiter = createLimiter({ maxAttempts: 1, name: 'exports' })
  await Promise.all([limiter.attempt('ada'), limiter.attempt('ada'), limiter.peek('ada')])
  await statuses(await serveWith(t, { max: 1, ban: 5 }), 3)
  t.strictSame(await read('pair.throttle.attempts'), {
    'default allowed': 5,
    'default refused': 1,
    'sign-in allowed': 1,
    'sign-in refused': 1,
    'hook allowed': 1,
    'exports allowed': 1,
    'exports refused': 1,
    'rate-limit allowed': 1,
    'rate-limit refused': 2,
  })
  t.strictSame(await read('pair.store.errors'), {})
})

t.test('each attempt that a store cannot answer is an error of that store', async (t) => {
  const read = startMetrics(t)
  const redis = { status: 'reconnecting', eval() {} }
  for (const policy of ['local', 'allow', 'deny']) {
    await statuses(serve(t, { redis, name: policy, onStoreError: policy, maxAttempts: 1 }), 2)
  }
  const db = await openKysely(':memory:')
  const limiter = createLimiter({ db, maxAttempts: 1, onStoreError: 'allow', logger: { warn() {} } })
  await limiter.ready()
  await db.destroy()
  await limiter.attempt('ada')
  t.strictSame(await read('pair.throttle.attempts'), {
    'local allowed': 1,
    'local refused': 1,
    'allow uncounted': 2,
    'deny uncounted': 2,
    'limiter uncounted': 1,
  })
  t.strictSame(await read('pair.store.errors'), { 'throttle redis': 6, 'throttle sql': 1 })
})

t.test('what clients send adds no series, and is not recorded', async (t) => {
  const read = startMetrics(t)
  const app = serve(t, { key: ({ headers }) => headers.user }).get('/users/:id', limited(5), ok)
  await statuses(app, 60, (index) => ({
    url: `/${index % 2 ? 'users' : 'unknown'}/${index}`,
    remoteAddress: `203.0.113.${index}`,
    headers: index % 3 ? { user: `user-${index}` } : {},
  }))
  t.strictSame(await read('pair.throttle.attempts'), { 'default allowed': 60, 'route allowed': 30 })
})

t.test('beside @fastify/otel, a plain GET passes one named hook of the throttle and two of CORS', async (t) => {
  const exporter = new InMemorySpanExporter()
  const instrumentation = new FastifyOtelInstrumentation()
  instrumentation.setTracerProvider(new NodeTracerProvider({ spanProcessors: [new SimpleSpanProcessor(exporter)] }))
  const app = createApp(t).get('/early', ok)
  await app.register(instrumentation.plugin()).register(pairCors).register(pairThrottle)
  app.get('/', ok).post('/in', limited(1, { hook: 'preHandler' }), ok)
  await app.inject('/')
  const hooks = exporter.getFinishedSpans().filter(({ name }) => /^(?:on|pre)[A-Z]/.test(name))
  t.strictSame(hooks.map(({ name }) => name).sort(), [
    'onRequest - applyCors',
    'onRequest - throttle',
    'onSend - repairCors',
  ])
  t.strictSame(await statuses(app, 2, { method: 'POST', url: '/in' }), [200, 429])
})
