import { sendError } from '@pair/core/errors'
import { isApiError, type PairUser } from '@pair/request'
import type { FastifyRequest, onRequestAsyncHookHandler, onRequestHookHandler } from 'fastify'
import type { Authenticate } from '../options.js'

// The throttle runs between the two hooks below: it knows the user, and counts the requests that are then refused.

export type Identify = (request: FastifyRequest) => Promise<PairUser | null>

const FAILURE = Symbol('pair.api.authenticationFailure')

type CheckedRequest = FastifyRequest & { [FAILURE]?: { error: unknown } }

export function statusOf(error: unknown): unknown {
  const { statusCode, status } = Object(error)
  return statusCode ?? status
}

function isPublic(request: FastifyRequest): boolean {
  return request.routeOptions.config.public === true
}

export function needsUser(request: FastifyRequest): boolean {
  return !request.is404 && !isPublic(request)
}

/** `authenticate`, with one way to say "nobody" and one to fail. */
export function identifyWith(authenticate: Authenticate): Identify {
  return async function identify(request) {
    const user = await authenticate(request)
    if (user instanceof Error) throw user
    return user || null
  }
}

export function identifyUser(identify: Identify): onRequestHookHandler {
  async function setUser(request: FastifyRequest): Promise<void> {
    request.pair.setUser(await identify(request))
  }

  return function identifyUser(request: CheckedRequest, reply, done) {
    setUser(request).then(
      () => done(),
      (error: unknown) => {
        if (isApiError(error) && error.statusCode === 429) return void sendError(reply, error)
        request.pair.setUser(null)
        request.pair.setSession(null)
        request.pair.setBearerToken(null)
        // Helpers such as `request.jwtVerify()` throw a 401 for a caller without a token.
        if (statusOf(error) !== 401 || !isPublic(request)) request[FAILURE] = { error }
        done()
      },
    )
  }
}

export const requireUser: onRequestAsyncHookHandler = async function requireUser(request: CheckedRequest) {
  if (request[FAILURE]) throw request[FAILURE].error
  if (needsUser(request)) request.pair.requireAuth()
}
