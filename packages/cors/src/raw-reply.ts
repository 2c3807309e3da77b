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

function isComplete(headers: Record<string, unknown> | undefined, reply: FastifyReply, varies: boolean): boolean {
  if (!headers || (varies && headers.vary !== 'Origin')) return false
  return CORS_HEADERS.every((name) => headers[name] !== undefined || !reply.hasHeader(name))
}

function completeHeaders(reply: FastifyReply, varies: boolean): void {
  const { raw } = reply
  for (const name of CORS_HEADERS) {
    const value = raw.hasHeader(name) ? undefined : reply.getHeader(name)
    if (value !== undefined) raw.setHeader(name, value)
  }
  if (varies) vary(raw, 'Origin')
}

/**
 * Finishes the job as the head is written. Only then is a handler's own `Vary` known, and whether the handler has
 * written to `reply.raw`, which leaves Fastify's headers out.
 */
export function keepHeaders(reply: FastifyReply, variesOnOrigin: boolean): void {
  const { raw } = reply
  const { writeHead } = raw
  raw.writeHead = function writeHeadWithCors(...args: unknown[]) {
    raw.writeHead = writeHead
    // Only where something is missing: `on-headers` puts every header on a slower path in Node.
    if (!isComplete(args[1] as Record<string, unknown> | undefined, reply, variesOnOrigin)) {
      onHeaders(raw, () => completeHeaders(reply, variesOnOrigin))
    }
    return Reflect.apply(raw.writeHead, raw, args)
  }
}
