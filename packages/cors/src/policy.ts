import type { ServerResponse } from 'node:http'
import type { FastifyReply, FastifyRequest } from 'fastify'
import onHeaders from 'on-headers'
import vary from 'vary'
import { fixedHeaders } from './fixed-headers.js'
import type { CorsSettings } from './options.js'

/** Puts one registration's headers on a reply, then calls `done`. */
export type Policy = (request: FastifyRequest, reply: FastifyReply, done: (error?: Error) => void) => void

const ALWAYS_ALLOWED_METHODS = ['GET', 'HEAD', 'POST']

function varyOnOrigin(this: ServerResponse): void {
  if (this.hasHeader('vary')) vary(this, 'Origin')
  else this.setHeader('vary', 'Origin')
}

/** The browser does the refusing, and tells the server nothing. */
function explainPreflight({ headers, log }: FastifyRequest, settings: CorsSettings): void {
  const method = headers['access-control-request-method']
  if (
    method &&
    ![...settings.methods, ...ALWAYS_ALLOWED_METHODS].some((allowed) => allowed === method || allowed === '*')
  ) {
    log.debug({ method }, 'CORS: the browser will refuse this method; add it to allowedMethods to allow it')
  }
  const allowed = settings.allowedHeaders.map((name) => name.toLowerCase())
  const refused = (headers['access-control-request-headers']?.toLowerCase().match(/[^\s,]+/g) ?? []).filter(
    (name) => !allowed.includes(name) && (name === 'authorization' || !allowed.includes('*')),
  )
  if (refused.length > 0) {
    log.debug(
      { headers: refused },
      'CORS: the browser will refuse these headers; add them to allowedHeaders to allow them',
    )
  }
}

export async function createPolicy(settings: CorsSettings): Promise<Policy> {
  const headers = await fixedHeaders(settings)
  const { checkOrigin } = settings

  // Headers go on the raw response, so that a handler which writes to it sends them too.
  return function applyPolicy(request, { raw }, done) {
    if (raw.headersSent) return done()
    for (const [name, value] of headers) raw.setHeader(name, value)
    if (request.method === 'OPTIONS') explainPreflight(request, settings)
    if (!checkOrigin) return done()

    // At the last moment, since a handler's own Vary would replace an earlier one.
    onHeaders(raw, varyOnOrigin)
    const { origin } = request.headers
    if (origin === undefined) return done()

    const conclude = (allowed: boolean): void => {
      if (!allowed) request.log.debug({ origin }, 'CORS: refused this origin; add it to allowedOrigins to allow it')
      else if (!raw.headersSent) raw.setHeader('access-control-allow-origin', origin)
      done()
    }
    const verdict = checkOrigin(origin, request)
    if (typeof verdict === 'boolean') conclude(verdict)
    else verdict.then(conclude, done)
  }
}
