import pairThrottle, { createLimiter, createThrottleHook, type RouteThrottle } from '@pair/throttle'
import { migrations } from '@pair/throttle/kysely'
import rateLimit from '@pair/throttle/rate-limit'
import Fastify from 'fastify'
import { Cluster, Redis } from 'ioredis'
import { type Kysely, Migrator } from 'kysely'
import { createClient } from 'redis'

const app = Fastify()
const ok = async (): Promise<string> => 'ok'

for (const redis of [new Redis(), new Cluster([]), createClient()]) {
  app.register(pairThrottle, { redis, maxAttempts: async ({ ip }) => ip.length, hook: 'preHandler' })
  app.register(rateLimit, { redis, max: 5, timeWindow: '1 minute', ban: 2, trustedProxies: 'unix' })
  void createLimiter({ redis, maxAttempts: 1 }).attempt('key', { cost: 2 })
}

createLimiter({ maxAttempts: 1, logger: app.log, timeoutMs: 250 })

declare const db: Kysely<{ users: { id: number } }>
app.register(pairThrottle, { db }).register(rateLimit, { db, timeoutMs: 500 })
void createLimiter({ db, maxAttempts: 1 }).ready()
new Migrator({ db, provider: { getMigrations: async () => migrations } })

const fixed: RouteThrottle = { maxAttempts: 5, replace: true }
export const doubled: number = fixed.maxAttempts * 2
app.get('/', { config: { throttle: fixed, rateLimit: { max: 1 } }, preHandler: app.rateLimit() }, ok)
app.get('/', { config: { throttle: { cost: 10 } } }, ok)

const hook = createThrottleHook({ limits: [{ maxAttempts: 1, decaySeconds: 1 }] })
app.get<{ Params: { id: string } }>('/', { onRequest: hook, preParsing: hook, preHandler: [hook] }, ok)
app.setNotFoundHandler({ preHandler: hook }, ok)
app.addHook('onRequest', hook).addHook('preParsing', hook)

// @ts-expect-error: a later stage has no request left to refuse
app.register(pairThrottle, { hook: 'onSend' })
// @ts-expect-error: nothing to count
app.get('/', { config: { throttle: { max: 5 } } }, ok)
// @ts-expect-error: the window is ours
app.register(rateLimit, { store: class {} })
