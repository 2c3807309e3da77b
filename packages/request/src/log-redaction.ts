import { unescape as decodeLeniently } from 'node:querystring'
import type { FastifyInstance, FastifyRequest } from 'fastify'

type Serializers = Record<string, (value: never) => unknown>

// Meta sends its token under both spellings.
const SECRET_PARAMETERS = new Set(['hub.verify_token', 'hub_verify_token', 'endpoint', 'sid'])
const REDACTED = '[redacted]'

function redactUrl(url: string): string {
  if (!url.includes('=')) return url
  return url.replace(/([?&])([^?&=]*)=[^&]*/g, (parameter, separator: string, name: string) =>
    SECRET_PARAMETERS.has(decodeLeniently(name)) ? `${separator}${name}=${REDACTED}` : parameter,
  )
}

function redactQuery(query: object): object {
  const entries = Object.entries(query)
  return Object.fromEntries(entries.map(([name, value]) => [name, SECRET_PARAMETERS.has(name) ? REDACTED : value]))
}

/**
 * `logSerializers` for a route or a scope: the host's own way of logging a request, less the secrets in its URL.
 * `given` is what the user passed as that option.
 */
export function redactingLogSerializers(
  app: FastifyInstance,
  given: Serializers = {},
): Record<string, (value: unknown) => string> {
  const hosts: Serializers | undefined = Reflect.get(app.log, Symbol.for('pino.serializers'))
  const serialize = (given.req ?? hosts?.req ?? (({ method, url }: FastifyRequest) => ({ method, url }))) as (
    request: unknown,
  ) => unknown

  function req(request: unknown): unknown {
    const logged = serialize(request)
    if (typeof logged === 'string') return redactUrl(logged)
    const fields: Record<string, unknown> = { ...(logged as object) }
    if (typeof fields.url === 'string') fields.url = redactUrl(fields.url)
    if (typeof fields.query === 'object' && fields.query !== null) fields.query = redactQuery(fields.query)
    return fields
  }
  // Fastify's types say that a serializer returns a string; pino takes any value.
  return { ...given, req } as Record<string, (value: unknown) => string>
}
