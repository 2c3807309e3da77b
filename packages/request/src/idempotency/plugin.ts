import { type ClaimStore, createClaims } from '@pair/core/claims'
import { MissingOptionError } from '@pair/core/errors'
import { addRouteHook, mayHaveEarlyRoutes } from '@pair/core/http'
import { type KyselyInstance, Settings } from '@pair/core/options'
import { type RedisOption, readRedis } from '@pair/core/redis'
import { readDatabase } from '@pair/core/sql'
import { verifiedUserId } from '@pair/core/user'
import type { FastifyContextConfig, FastifyPluginAsync, FastifyRequest } from 'fastify'
import fp from 'fastify-plugin'
import { hashReceivedBody } from './fingerprint.js'
import { noteReplyError, recordReply } from './recording.js'
import { type CallerId, checkIdempotentRoutes, REGISTRATION, type Scope } from './registration.js'
import { createReplyQuota } from './reply-quota.js'
import { withoutBody } from './stored-reply.js'
import { wrapIdempotentRoutes } from './wrap-routes.js'

export interface IdempotencyOptions {
  /** A Kysely instance. The keys are in its table `pair_claims`, which is made at boot. It wins over `redis`. */
  db?: KyselyInstance | undefined
  /** An ioredis or node-redis client. */
  redis?: RedisOption | undefined
  /** For tests and trials: keeps the keys in this process, until it ends. */
  memory?: boolean | undefined
  /** The verified id of whoever owns a request's key. Default: the id of `request.pair`'s user. */
  caller?: ((request: FastifyRequest) => CallerId | Promise<CallerId>) | undefined
  /** How long a reply is replayed. Default: 86,400. */
  ttlSeconds?: number | undefined
  /** How long a crashed process's claim holds a key. Default: 30. */
  leaseSeconds?: number | undefined
  /** How many bytes of replies a process stores for one caller in `ttlSeconds`. Default: 16 MiB. */
  maxBytesPerCaller?: number | undefined
}

declare module 'fastify' {
  interface FastifyContextConfig {
    /** Replays the first reply to a repeated `Idempotency-Key`. `'required'` refuses a request without one. */
    idempotent?: boolean | 'required'
    /** What else makes two requests different, besides the method, the URL and the body: a tenant, for instance. */
    idempotencyScope?: (request: FastifyRequest) => unknown
  }
}

const OPTIONS = ['db', 'redis', 'memory', 'caller', 'ttlSeconds', 'leaseSeconds', 'maxBytesPerCaller'] as const

/** The store of a registration that was given none. An app without idempotent routes never asks it. */
const NO_STORE: ClaimStore = { claim: () => refuseMissingStore('An idempotent route'), close() {} }

function refuseMissingStore(subject: string): never {
  throw new MissingOptionError(
    `${subject} needs a store for its keys. Give idempotency, or @pair/api, { db } (a Kysely instance) or { redis }. ` +
      'For tests and trials, give idempotency { memory: true }',
  )
}

async function pairIdempotency(app: Scope, options: IdempotencyOptions): Promise<void> {
  const settings = new Settings('@pair/request idempotency', options, OPTIONS)
  settings.checkFastifyOptions('register it inside a scope that has the prefix', app.log)
  const ttlSeconds = settings.number('ttlSeconds', { min: 0.001 }) ?? 86_400
  const leaseSeconds = settings.number('leaseSeconds', { min: 0.1, max: 86_400 })
  const caller = settings.function('caller') ?? verifiedUserId
  const mayKeep = createReplyQuota(settings.integer('maxBytesPerCaller') ?? 16 * 1024 * 1024, ttlSeconds * 1000)
  const [database, redis, memory] = [readDatabase(settings), readRedis(settings), settings.boolean('memory')]
  const shorten = (result: string): string => JSON.stringify(withoutBody(JSON.parse(result)))
  const claims =
    database || redis || memory
      ? createClaims({ database, redis, namespace: 'idempotency', ttlSeconds, leaseSeconds, shorten, log: app.log })
      : NO_STORE
  app[REGISTRATION] = { claims, caller, mayKeep }
  app.addHook('onClose', async function closeIdempotencyStore() {
    claims.close()
  })

  // The table is made only for a route that needs it.
  let ready: Promise<void> | undefined
  async function prepareStore(subject: string): Promise<void> {
    if (claims === NO_STORE) refuseMissingStore(subject)
    ready ??= claims.ready?.()
    await ready
  }
  if (mayHaveEarlyRoutes(app)) await prepareStore('An idempotent route')
  checkIdempotentRoutes(app, (used, route) => used?.claims === claims && prepareStore(route))

  const isIdempotent = (config: FastifyContextConfig): unknown => config.idempotent
  wrapIdempotentRoutes(app)
  addRouteHook(app, 'preParsing', hashReceivedBody, isIdempotent)
  addRouteHook(app, 'onError', noteReplyError, isIdempotent)
  addRouteHook(app, 'onSend', recordReply, isIdempotent)
}

/**
 * Runs the handler of a route with `config.idempotent` once for each `Idempotency-Key`, and replays its reply.
 *
 * @example
 * await app.register(idempotency, { db })
 * app.post('/payments', { config: { idempotent: 'required' } }, charge)
 */
export const idempotency: FastifyPluginAsync<IdempotencyOptions> = fp(pairIdempotency, {
  name: '@pair/request/idempotency',
  fastify: '5.x',
})
