import type { FastifyReply } from 'fastify'
import onHeaders from 'on-headers'
import vary from 'vary'

const CORS_HEADERS = [
  'access-control-allow-origin',
  'access-control-allow-credentials',
  'access-control-expose-headers',
  'access-control-allow-methods',
  'access-control-allow-headers',
  'access-control-max-age',
]

/**
 * Finishes the job as the head is written. Only then is a handler's own `Vary` known, and whether the handler has
 * written to `reply.raw`, which leaves Fastify's headers out.
 */
export function keepHeaders(reply: FastifyReply, variesOnOrigin: boolean): void {
  const { raw } = reply
  onHeaders(raw, function completeCorsHeaders() {
    for (const name of CORS_HEADERS) {
      const value = raw.hasHeader(name) ? undefined : reply.getHeader(name)
      if (value !== undefined) raw.setHeader(name, value)
    }
    if (variesOnOrigin && raw.getHeader('vary') !== 'Origin') vary(raw, 'Origin')
  })
}
