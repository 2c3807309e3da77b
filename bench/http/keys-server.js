// A server that holds a given number of clients, each of which has made one request.
import { EventEmitter } from 'node:events'
import rateLimit from '@fastify/rate-limit'
import pairThrottle from '@pair/throttle'
import Fastify from 'fastify'
import { serve } from '../http-load.js'
import { addressAt } from './addresses.js'

const [stack, count] = process.argv.slice(2)
const keys = Number(count)
const app = Fastify({ trustProxy: stack === 'peers' ? '127.0.0.1' : false })
if (stack === 'pair') {
  await app.register(pairThrottle, {
    maxKeys: keys,
    decaySeconds: 3600,
    trustedProxies: '127.0.0.1',
    forwardedHeader: 'x-forwarded-for',
  })
} else {
  await app.register(rateLimit, { cache: keys, max: 60, timeWindow: 3_600_000 })
}

let bytesAKey = 0
app.get('/', async () => ({ hello: 'world' }))
app.get('/memory', async () => bytesAKey)
await app.ready()

function heapBytes() {
  globalThis.gc()
  return process.memoryUsage().heapUsed
}

/** Through the router and the hooks, but without a socket: a million real requests would take minutes. */
function visit(index) {
  const headers = { 'x-forwarded-for': addressAt(index) }
  const request = { method: 'GET', url: '/', headers, socket: { remoteAddress: '127.0.0.1' } }
  return new Promise((end) => {
    const ignore = () => {}
    app.routing(
      request,
      Object.assign(new EventEmitter(), { statusCode: 200, getHeader: ignore, writeHead: ignore, end }),
    )
  })
}

const before = heapBytes()
for (let index = 0; index < keys; index++) await visit(index)
bytesAKey = (heapBytes() - before) / keys
await serve(app)
