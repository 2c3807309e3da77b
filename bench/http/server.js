// The stacks that stack.bench.js compares. All send the same headers.
import fastifyCors from '@fastify/cors'
import rateLimit from '@fastify/rate-limit'
import pairCors from '@pair/cors'
import pairRequest from '@pair/request'
import pairThrottle from '@pair/throttle'
import Fastify from 'fastify'
import { serve } from '../http-load.js'

const [stack, place] = process.argv.slice(2)
const proxied = place === 'proxied'
const ORIGIN = 'https://app.example.com'
const NEVER_REACHED = 1_000_000_000

const app = Fastify({ trustProxy: stack === 'peers' && proxied ? '127.0.0.1' : false })

if (stack === 'observed') {
  const [{ metrics }, { MeterProvider }, { PrometheusExporter }] = await Promise.all([
    import('@opentelemetry/api'),
    import('@opentelemetry/sdk-metrics'),
    import('@opentelemetry/exporter-prometheus'),
  ])
  const reader = new PrometheusExporter({ preventServerStart: true })
  metrics.setGlobalMeterProvider(new MeterProvider({ readers: [reader] }))
  app.get('/metrics', (request, reply) => void reader.getMetricsRequestHandler(request.raw, reply.hijack().raw))
}

if (stack !== 'peers') {
  const proxies = proxied ? { trustedProxies: ['127.0.0.1'], forwardedHeader: 'x-forwarded-for' } : {}
  await app.register(pairRequest, proxies)
  await app.register(pairCors, { allowedOrigins: [ORIGIN] })
  await app.register(pairThrottle, { maxAttempts: NEVER_REACHED, ...proxies })
} else {
  await app.register(fastifyCors, { origin: [ORIGIN] })
  // @fastify/cors sends these on preflights only.
  app.addHook('onRequest', (_request, reply, done) => {
    reply.header('access-control-allow-methods', 'GET, POST, PUT, DELETE, PATCH, OPTIONS')
    reply.header('access-control-allow-headers', 'Content-Type, Authorization, X-Requested-With')
    reply.header('access-control-max-age', '86400')
    done()
  })
  await app.register(rateLimit, { max: NEVER_REACHED, ipv6Subnet: 56 })
}

app.get('/', async () => ({ hello: 'world' }))
// The peers' headers reach a raw reply only if the handler passes them on.
app.get(
  '/raw',
  (_request, reply) => void reply.hijack().raw.writeHead(200, reply.getHeaders()).end('{"hello":"world"}'),
)
await serve(app)
