import type { FastifyReply, FastifyRequest } from 'fastify'
import type { CorsSettings } from './options.js'

// The browser does the refusing, and tells the server nothing.

const ALWAYS_ALLOWED_METHODS = ['GET', 'HEAD', 'POST']

export function createPreflightExplainer({ methods, allowedHeaders }: CorsSettings): (request: FastifyRequest) => void {
  const allowedMethods = new Set([...methods, ...ALWAYS_ALLOWED_METHODS])
  const names = allowedHeaders === 'reflect' ? undefined : new Set(allowedHeaders.map((name) => name.toLowerCase()))
  const isRefused = (name: string): boolean =>
    names !== undefined && !names.has(name) && (name === 'authorization' || !names.has('*'))

  return function explainPreflight({ headers, log }) {
    const method = headers['access-control-request-method']
    if (method && !allowedMethods.has(method) && !allowedMethods.has('*')) {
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

export function explainOrigin({ headers: { origin }, log }: FastifyRequest, reply: FastifyReply): void {
  const allowed = reply.getHeader('access-control-allow-origin')
  if (origin === undefined || allowed === origin || allowed === '*') return
  log.debug({ origin }, 'CORS: refused this origin; add it to allowedOrigins to allow it')
}
