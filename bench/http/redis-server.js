// The servers that redis-limits.bench.js compares. All count the X-Client header, and send the three limit headers.
import { once } from 'node:events'
import rateLimit from '@fastify/rate-limit'
import pairThrottle from '@pair/throttle'
import Fastify from 'fastify'
import { Redis } from 'ioredis'
import { RateLimiterRedis } from 'rate-limiter-flexible'
import { serve } from '../http-load.js'

const [library, url, limitsJson] = process.argv.slice(2)
const limits = JSON.parse(limitsJson)
const key = (request) => request.headers['x-client']

const redis = new Redis(url)
await once(redis, 'ready')
const app = Fastify()

function setHeaders(reply, limit, { remainingPoints, msBeforeNext }) {
  const resetAt = Math.ceil((Date.now() + msBeforeNext) / 1000)
  reply.header('x-ratelimit-limit', String(limit))
  reply.header('x-ratelimit-remaining', String(remainingPoints))
  reply.header('x-ratelimit-reset', String(resetAt))
  return resetAt
}

function addFlexible() {
  const limiters = limits.map(
    ({ maxAttempts, decaySeconds }) =>
      new RateLimiterRedis({
        storeClient: redis,
        keyPrefix: `flexible:${maxAttempts}/${decaySeconds}`,
        points: maxAttempts,
        duration: decaySeconds,
        inMemoryBlockOnConsumed: maxAttempts + 1,
      }),
  )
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
  await app.register(pairThrottle, { redis, key, ...(limits.length > 1 ? { limits } : limits[0]) })
} else if (library === '@fastify/rate-limit') {
  const [{ maxAttempts, decaySeconds }] = limits
  await app.register(rateLimit, { redis, keyGenerator: key, max: maxAttempts, timeWindow: decaySeconds * 1000 })
} else addFlexible()

app.get('/', async () => ({ hello: 'world' }))
await serve(app)
