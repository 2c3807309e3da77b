import { hash } from 'node:crypto'
import type { PairUser } from '@pair/request'
import { clientIpOf, tooManyRequests } from '@pair/request/internal'
import { createLimiter } from '@pair/throttle'
import type { FastifyInstance, FastifyRequest } from 'fastify'
import { LruMap } from 'toad-cache'
import { createFailureGate } from './failure-gate.js'
import type { Authenticate } from './options.js'
import type { ApiSettings } from './settings.js'

const VERIFIED_FOR_MS = 5 * 60_000
const MAX_VERIFIED = 100_000

function credentialOf({ pair }: FastifyRequest): string | undefined {
  const parts = [pair.bearerToken(), pair.sessionId()]
  return parts.some((part) => part !== null) ? hash('sha256', JSON.stringify(parts), 'base64url') : undefined
}

function isRejection(error: unknown): boolean {
  const { statusCode } = Object(error)
  return statusCode === 401 || statusCode === 403
}

/** `authenticate`, but it throws `TOO_MANY_REQUESTS` for an address that has sent too many wrong credentials. */
export function limitFailures(
  api: FastifyInstance,
  authenticate: Authenticate,
  limit: NonNullable<ApiSettings['failedAuth']>,
): Authenticate {
  const failures = createLimiter({ ...limit, logger: api.log })
  const enter = createFailureGate(failures)
  // These skip the gate, so that one stale token cannot lock out an office.
  const recentlyVerified = new LruMap<true>(MAX_VERIFIED, VERIFIED_FOR_MS)

  return async function authenticateWithinLimit(request): Promise<PairUser | null | undefined> {
    const credential = credentialOf(request)
    if (credential === undefined) return authenticate(request)

    const address = (): string => `failed-auth ${api.prefix} ${clientIpOf(request.server).limitKey(request)}`
    const entry = recentlyVerified.get(credential) ? undefined : await enter(address())
    if (typeof entry === 'object') throw tooManyRequests(entry)

    let failed = false
    try {
      const user = await authenticate(request)
      failed = !user
      if (user) recentlyVerified.set(credential, true)
      return user
    } catch (error) {
      failed = isRejection(error)
      throw error
    } finally {
      if (failed) recentlyVerified.delete(credential)
      if (entry) await entry(failed)
      else if (failed) await failures.attempt(address())
    }
  }
}
