import { clientIpOf } from '@pair/core/client-ip'
import { tooManyRequests } from '@pair/core/errors'
import { counter } from '@pair/core/telemetry'
import { ApiError, type PairUser } from '@pair/request'
import { createLimiter, type LimitStatus } from '@pair/throttle'
import type { FastifyInstance, FastifyRequest } from 'fastify'
import { LruMap } from 'toad-cache'
import type { FailedAuthSettings } from '../settings.js'
import { credentialOf } from './credential.js'
import { createFailureGate, type Place } from './failure-gate.js'
import { type Identify, needsUser, statusOf } from './hooks.js'

const VERIFIED_FOR_MS = 5 * 60_000
const MAX_VERIFIED = 100_000

const refusals = counter('pair.auth.failures', '{request}', 'Requests whose credential was wrong, or was not checked')

/** What a wrong credential is counted against: itself each time, and its address the first time. */
type Keys = [credential: string, address: string]

function leaveAll(places: Place[], mayHaveFailed: boolean): void {
  for (const place of places) place.leave(mayHaveFailed)
}

/** `identify`, but it does not run for an address, or a credential, that has failed too often. */
export function limitFailures(api: FastifyInstance, identify: Identify, settings: FailedAuthSettings): Identify {
  const { maxAttempts, decaySeconds, store, timeoutMs } = settings
  // Part of the stored key. APIs that share a store are kept apart by their prefix, below.
  const name = `${maxAttempts}/${Math.round(decaySeconds * 1000)}`
  const failures = createLimiter({ maxAttempts, decaySeconds, name, ...store, logger: api.log })
  api.addHook('onReady', async function prepareFailureStore() {
    await failures.ready()
  })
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
      if (hasFailed) {
        refusals({ 'pair.outcome': 'wrong' })
        recentlyVerified.delete(credential)
        await countFailure(keys).catch((error) =>
          request.log.error({ err: error }, 'could not count a wrong credential'),
        )
      }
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
      refusals({ 'pair.outcome': 'locked_out' })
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
}
