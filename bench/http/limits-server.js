// The servers that redis-limits.bench.js and sql-limits.bench.js compare. All count the X-Client header, and send
// the three limit headers.
import assert from 'node:assert/strict'
import { once } from 'node:events'
import rateLimit from '@fastify/rate-limit'
import { openKysely } from '@pair/test-support'
import pairThrottle from '@pair/throttle'
import Fastify from 'fastify'
import { Redis } from 'ioredis'
import { createPool } from 'mysql2'
import { Pool } from 'pg'
import { RateLimiterMySQL, RateLimiterPostgres, RateLimiterRedis } from 'rate-limiter-flexible'
import { serve } from '../http-load.js'

const POOL_SIZE = 10

const [library, url, limitsJson] = process.argv.slice(2)
const limits = JSON.parse(limitsJson)
const key = (request) => request.headers['x-client']

const redis = url.startsWith('redis:') ? new Redis(url) : undefined
if (redis) await once(redis, 'ready')
const app = Fastify()

function setHeaders(reply, limit, { remainingPoints, msBeforeNext }) {
  const resetAt = Math.ceil((Date.now() + msBeforeNext) / 1000)
  reply.header('x-ratelimit-limit', String(limit))
  reply.header('x-ratelimit-remaining', String(remainingPoints))
  reply.header('x-ratelimit-reset', String(resetAt))
  return resetAt
}

function createFlexible({ maxAttempts: points, decaySeconds: duration }) {
  const options = { keyPrefix: `flexible:${points}/${duration}`, points, duration, inMemoryBlockOnConsumed: points + 1 }
  if (redis) return new RateLimiterRedis({ ...options, storeClient: redis })
  const [Limiter, storeClient] = url.startsWith('mysql:')
    ? [RateLimiterMySQL, createPool({ uri: url, connectionLimit: POOL_SIZE })]
    : [RateLimiterPostgres, new Pool({ connectionString: url, max: POOL_SIZE })]
  const table = { storeClient, storeType: 'pool', dbName: new URL(url).pathname.slice(1), tableName: 'flexible' }
  return new Promise((resolve, reject) => {
    const limiter = new Limiter({ ...options, ...table }, (error) => (error ? reject(error) : resolve(limiter)))
  })
}

async function addFlexible() {
  const limiters = await Promise.all(limits.map(createFlexible))
  const [{ maxAttempts }] = limits
  app.addHook('onRequest', async (request, reply) => {
    try {
      const [first] = await Promise.all(limiters.map((limiter) => limiter.consume(key(request))))
      setHeaders(reply, maxAttempts, first)
    } catch (refusal) {
      if (refusal instanceof Error) throw refusal
      const retryAfter = Math.ceil(refusal.msBeforeNext / 1000)
      const resetAt = setHeaders(reply, maxAttempts, refusal)
      reply.code(429).header('retry-after', String(retryAfter))
      return reply.send({ code: 'TOO_MANY_REQUESTS', error: 'Too many requests', retryAfter, resetAt })
    }
  })
}

if (library === '@pair/throttle') {
  const store = redis ? { redis } : { db: await openKysely(url, { poolSize: POOL_SIZE }) }
  // An outage must not pass for speed: it is logged, and that fails the request.
  app.log.warn = (_fields, message) => assert.fail(message)
  await app.register(pairThrottle, { ...store, key, timeoutMs: 5000, ...(limits.length > 1 ? { limits } : limits[0]) })
} else if (library === '@fastify/rate-limit') {
  const [{ maxAttempts, decaySeconds }] = limits
  await app.register(rateLimit, { redis, keyGenerator: key, max: maxAttempts, timeWindow: decaySeconds * 1000 })
} else await addFlexible()

app.get('/', async () => ({ hello: 'world' }))
await serve(app)
