import { unescape as decodeLeniently } from 'node:querystring'
import type { FastifyInstance, FastifyRequest } from 'fastify'

type Serializer = (request: FastifyRequest) => unknown
type Serializers = { req?: Serializer }

// Meta sends its token under both spellings.
const SECRET_PARAMETERS = new Set(['hub.verify_token', 'hub_verify_token', 'endpoint', 'sid'])
const REDACTED = '[redacted]'

/** `;` separates parameters only under `useSemicolonDelimiter`, so all that follows a secret's name is hidden. */
function redactPart(part: string): string {
  for (const { 0: start, 1: name = '', index } of part.matchAll(/(?:^|[?;])([^?;=]*)=/g)) {
    if (SECRET_PARAMETERS.has(decodeLeniently(name))) return `${part.slice(0, index)}${start}${REDACTED}`
  }
  return part
}

function redactUrl(url: string): string {
  if (!url.includes('=')) return url
  return url.split('&').map(redactPart).join('&')
}

function redactQuery(query: object): object {
  const entries = Object.entries(query)
  return Object.fromEntries(entries.map(([name, value]) => [name, SECRET_PARAMETERS.has(name) ? REDACTED : value]))
}

/** The host's own way of logging a request, or else `given`, less the secrets in its URL. */
export function redactingSerializer(app: FastifyInstance, given?: Serializer): Serializer {
  const roots: Serializers | undefined = Reflect.get(app.log, Symbol.for('pino.serializers'))
  const serialize = given ?? roots?.req ?? (({ method, url }) => ({ method, url }))

  return function serializeRedacted(request) {
    const logged = serialize(request)
    if (typeof logged === 'string') return redactUrl(logged)
    const fields: Record<string, unknown> = { ...(logged as object) }
    if (typeof fields.url === 'string') fields.url = redactUrl(fields.url)
    if (typeof fields.query === 'object' && fields.query !== null) fields.query = redactQuery(fields.query)
    return fields
  }
}

/** Redacts the logged URLs of the routes that are added to `scope` from here on. */
export function redactRouteLogs(scope: FastifyInstance): void {
  scope.addHook('onRoute', function redactUrls(route) {
    // The route's own object, which inherits the serializers of the scopes around it.
    const logged = route as { logSerializers?: Serializers }
    logged.logSerializers ??= {}
    logged.logSerializers.req = redactingSerializer(scope, logged.logSerializers.req)
  })
}
