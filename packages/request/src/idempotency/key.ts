import type { FastifyRequest } from 'fastify'

function unquote(value: string | string[] | undefined): string {
  const text = String(value ?? '').trim()
  const quoted = text.length > 1 && text.startsWith('"') && text.endsWith('"')
  return quoted
    ? text
        .slice(1, -1)
        .replace(/\\(["\\])/g, '$1')
        .trim()
    : text
}

export function idempotencyKeyOf({ headers }: FastifyRequest): string | null {
  return unquote(headers['idempotency-key']) || unquote(headers['x-idempotency-key']) || null
}
