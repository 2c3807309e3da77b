import { isApiError } from '@pair/request'
import { sendError } from '@pair/request/internal'
import type { FastifyRequest, onRequestAsyncHookHandler, onRequestHookHandler } from 'fastify'
import type { Authenticate } from './options.js'

// The throttle runs between these two hooks: it knows the user, and counts the requests that are then refused.

const FAILURE = Symbol('pair.api.authenticationFailure')

type CheckedRequest = FastifyRequest & { [FAILURE]?: { error: unknown } }

export function identifyUser(authenticate: Authenticate): onRequestHookHandler {
  async function identify(request: CheckedRequest): Promise<void> {
    request.pair.setUser((await authenticate(request)) || null)
  }

  return function identifyUser(request: CheckedRequest, reply, done) {
    identify(request).then(
      () => done(),
      (error: unknown) => {
        if (isApiError(error) && error.statusCode === 429) return void sendError(reply, error)
        request.pair.setUser(null)
        request[FAILURE] = { error }
        done()
      },
    )
  }
}

export const requireUser: onRequestAsyncHookHandler = async function requireUser(request: CheckedRequest) {
  if (request[FAILURE]) throw request[FAILURE].error
  if (request.is404 || request.routeOptions.config.public === true) return
  request.pair.requireAuth()
}
