import { createClaims } from '@pair/core/claims'
import { Settings } from '@pair/core/options'
import type { RedisOption } from '@pair/core/redis'
import { readRedis } from '@pair/core/redis'
import { verifiedUserId } from '@pair/core/user'
import type { FastifyPluginAsync, FastifyRequest } from 'fastify'
import fp from 'fastify-plugin'
import { hashReceivedBody } from './fingerprint.js'
import { passErrorToListener, passPayloadToListener } from './recording.js'
import { type CallerId, REGISTRATION, type Scope } from './registration.js'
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
  settings.warnOfFastifyOptions('register it inside a scope that has the prefix', app.log)
  const claims = createClaims({
    log: app.log,
    namespace: 'idempotency',
    redis: readRedis(settings),
    ttlSeconds: settings.number('ttlSeconds', { min: 0.001 }) ?? 86_400,
    leaseSeconds: settings.number('leaseSeconds', { min: 0.1, max: 86_400 }),
  })
  app[REGISTRATION] = { claims, caller: settings.function('caller') ?? verifiedUserId }
  wrapIdempotentRoutes(app)
  app.addHook('preParsing', hashReceivedBody)
  app.addHook('onError', passErrorToListener)
  app.addHook('onSend', passPayloadToListener)
  app.addHook('onClose', async () => claims.close())
}

/**
 * Runs the handler of a route with `config.idempotent` once for each `Idempotency-Key`, and replays its reply.
 *
 * @example
 * await app.register(idempotency, { redis })
 * app.post('/payments', { config: { idempotent: 'required' } }, charge)
 */
export const idempotency: FastifyPluginAsync<IdempotencyOptions> = fp(pairIdempotency, {
  name: '@pair/request/idempotency',
  fastify: '5.x',
})
