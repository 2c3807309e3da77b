import type { FastifyReply, FastifyRequest } from 'fastify'
import { fixedHeaders } from './fixed-headers.js'
import type { CorsSettings } from './options.js'
import { addHeaders } from './write-head.js'

/** Puts one registration's headers on a reply, then calls `done`. */
export type Policy = (request: FastifyRequest, reply: FastifyReply, done: (error?: Error) => void) => void

const ALWAYS_ALLOWED_METHODS = ['GET', 'HEAD', 'POST']

/** The browser does the refusing, and tells the server nothing. */
function createPreflightExplainer(settings: CorsSettings): (request: FastifyRequest) => void {
  const methods = new Set([...settings.methods, ...ALWAYS_ALLOWED_METHODS])
  const names = new Set(settings.allowedHeaders.map((name) => name.toLowerCase()))
  const isRefused = (name: string): boolean => !names.has(name) && (name === 'authorization' || !names.has('*'))

  return function explainPreflight({ headers, log }) {
    const method = headers['access-control-request-method']
    if (method && !methods.has(method) && !methods.has('*')) {
      log.debug({ method }, 'CORS: the browser will refuse this method; add it to allowedMethods to allow it')
    }
    const refused = (headers['access-control-request-headers']?.toLowerCase().match(/[^\s,]+/g) ?? []).filter(isRefused)
    if (refused.length > 0) {
      log.debug(
        { headers: refused },
        'CORS: the browser will refuse these headers; add them to allowedHeaders to allow them',
      )
    }
  }
}

export async function createPolicy(settings: CorsSettings): Promise<Policy> {
  const headers = await fixedHeaders(settings)
  const explainPreflight = createPreflightExplainer(settings)
  const { checkOrigin } = settings

  return function applyPolicy(request, reply, done) {
    if (request.method === 'OPTIONS') explainPreflight(request)
    const { origin } = request.headers
    if (!checkOrigin || origin === undefined) {
      addHeaders(reply, headers, checkOrigin !== undefined)
      return done()
    }

    const conclude = (allowed: boolean, error?: Error): void => {
      if (!allowed) request.log.debug({ origin }, 'CORS: refused this origin; add it to allowedOrigins to allow it')
      addHeaders(reply, allowed ? [...headers, ['access-control-allow-origin', origin]] : headers, true)
      done(error)
    }
    const verdict = checkOrigin(origin, request)
    if (typeof verdict === 'boolean') conclude(verdict)
    else verdict.then(conclude, (error) => conclude(false, error))
  }
}
