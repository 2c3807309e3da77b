import type { FastifyPluginAsync, FastifyRequest } from 'fastify'
import fp from 'fastify-plugin'
import { createClaims } from '../../kit/claims/create-claims.js'
import { Settings } from '../../kit/options/settings.js'
import type { RedisOption } from '../../kit/redis/client.js'
import { readRedis } from '../../kit/redis/client.js'
import { verifiedUserId } from '../../kit/user/request-user.js'
import { type CallerId, REGISTRATION, type Scope } from './idempotent-handler.js'
import { interceptPayload } from './recording.js'
import { wrapIdempotentRoutes } from './wrap-routes.js'

export interface IdempotencyOptions {
  /** An ioredis or node-redis client, to share claims between processes. Default: bounded memory. */
  redis?: RedisOption | undefined
  /** The verified id of whoever owns a request's key. Default: the id of `request.pair`'s user. */
  caller?: ((request: FastifyRequest) => CallerId | Promise<CallerId>) | undefined
  /** How long a reply is replayed. Default: 86,400. */
  ttlSeconds?: number | undefined
  /** How long a crashed process's claim holds a key in Redis. Default: 30. */
  leaseSeconds?: number | undefined
}

declare module 'fastify' {
  interface FastifyContextConfig {
    /** Replays the first reply to a repeated `Idempotency-Key`. `'required'` refuses a request without one. */
    idempotent?: boolean | 'required'
  }
}

async function pairIdempotency(app: Scope, options: IdempotencyOptions): Promise<void> {
  const settings = new Settings('@pair/request idempotency', options, ['redis', 'caller', 'ttlSeconds', 'leaseSeconds'])
  const claims = createClaims({
    namespace: 'idempotency',
    redis: readRedis(settings),
    ttlSeconds: settings.number('ttlSeconds', { min: 0.001 }) ?? 86_400,
    leaseSeconds: settings.number('leaseSeconds', { min: 0.1, max: 86_400 }),
  })
  app[REGISTRATION] = { claims, caller: settings.function('caller') ?? verifiedUserId }
  wrapIdempotentRoutes(app)
  app.addHook('onSend', interceptPayload)
  app.addHook('onClose', async () => claims.close())
}

export const idempotency: FastifyPluginAsync<IdempotencyOptions> = fp(pairIdempotency, {
  name: '@pair/request/idempotency',
  fastify: '5.x',
})
