<<<<<<< Updated upstream
import { hash } from 'node:crypto'
import type { PairUser } from '@pair/request'
import { clientIpOf, tooManyRequests } from '@pair/request/internal'
import { createLimiter } from '@pair/throttle'
import type { FastifyInstance, FastifyRequest } from 'fastify'
import { LruMap } from 'toad-cache'
import { createFailureGate } from './failure-gate.js'
import type { Authenticate } from './options.js'
import type { ApiSettings } from './settings.js'
=======
import { ApiError, type PairUser } from '@pair/request'
import { clientIpOf, tooManyRequests } from '@pair/request/internal'
import { createLimiter, type LimitStatus } from '@pair/throttle'
import type { FastifyInstance, FastifyRequest } from 'fastify'
import { LruMap } from 'toad-cache'
import type { FailedAuthSettings } from '../settings.js'
import { credentialOf } from './credential.js'
import { createFailureGate, type Place } from './failure-gate.js'
import { type Identify, needsUser, statusOf } from './hooks.js'
>>>>>>> Stashed changes

const VERIFIED_FOR_MS = 5 * 60_000
const MAX_VERIFIED = 100_000

<<<<<<< Updated upstream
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
=======
/** What a wrong credential is counted against: itself each time, and its address the first time. */
type Keys = [credential: string, address: string]

function leaveAll(places: Place[], mayHaveFailed: boolean): void {
  for (const place of places) place.leave(mayHaveFailed)
}

/** `identify`, but it does not run for an address, or a credential, that has failed too often. */
export function limitFailures(api: FastifyInstance, identify: Identify, settings: FailedAuthSettings): Identify {
  const { maxAttempts, decaySeconds, redis, timeoutMs } = settings
  const failures = createLimiter({ maxAttempts, decaySeconds, redis, logger: api.log })
  const enter = createFailureGate(failures)
  // These skip the gate, so that one guesser cannot lock out an office.
  const recentlyVerified = new LruMap<true>(MAX_VERIFIED, VERIFIED_FOR_MS)

  async function takePlaces(keys: Keys): Promise<Place[] | LimitStatus> {
    const places: Place[] = []
    try {
      for (const key of keys) {
        const admission = await enter(key)
        if (!('leave' in admission)) return admission
        places.push(admission)
      }
      return places
    } finally {
      if (places.length < keys.length) leaveAll(places, false)
    }
  }

  async function countFailure([credential, address]: Keys): Promise<void> {
    const { allowed, remaining } = await failures.attempt(credential)
    if (allowed && remaining === maxAttempts - 1) await failures.attempt(address)
  }

  async function check(
    request: FastifyRequest,
    credential: string,
    keys: Keys,
    places: Place[],
  ): Promise<PairUser | null> {
    let isLate = false
    let hasFailed = false
    // Only time frees the places of a check that hangs. If a hang-up did, a guesser would hang up.
    const deadline = setTimeout(() => {
      isLate = true
      leaveAll(places, true)
    }, timeoutMs).unref()
    try {
      const user = await identify(request)
      hasFailed = user === null
      if (user !== null && !isLate) recentlyVerified.set(credential, true)
      return user
    } catch (error) {
      hasFailed = statusOf(error) === 401 || statusOf(error) === 403
      throw error
    } finally {
      if (hasFailed) recentlyVerified.delete(credential)
      if (hasFailed)
        await countFailure(keys).catch((error) =>
          request.log.error({ err: error }, 'could not count a wrong credential'),
        )
      clearTimeout(deadline)
      leaveAll(places, hasFailed)
    }
  }

  return async function identifyWithinLimit(request) {
    const credential = await credentialOf(request, settings.credential)
    if (credential === undefined) return identify(request)

    const address = `failed-auth ${api.prefix} ${clientIpOf(request.server).limitKey(request)}`
    const keys: Keys = [`${address} ${credential}`, address]
    if (recentlyVerified.get(credential)) return check(request, credential, keys, [])

    const arrivedAt = performance.now()
    const admission = await takePlaces(keys)
    if (!Array.isArray(admission)) {
      if (needsUser(request)) throw tooManyRequests(admission)
      return null
    }
    // Behind checks that hang, each abandoned request would hold up the rest for one more deadline.
    if (performance.now() - arrivedAt >= timeoutMs / 2 && request.socket.destroyed) {
      leaveAll(admission, false)
      throw new ApiError('UNAUTHORIZED', { detail: 'The client left before its credential was checked' })
    }
    return check(request, credential, keys, admission)
  }
>>>>>>> Stashed changes
}
