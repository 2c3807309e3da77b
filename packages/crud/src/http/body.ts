import { ApiError } from '@pair/core/errors'
import { announcesBody, JSON_MEDIA_TYPE } from '@pair/core/http'
import { isRecord, longNumbersIn, parseExactly, stringifyExactly } from '@pair/openapi-schema/internal'
import type { FastifyInstance, FastifyRequest, preParsingHookHandler } from 'fastify'
import type { Property } from '../resource/property.js'
import type { Resource } from '../resource/resource.js'

const MERGE_PATCH = 'application/merge-patch+json'

const chunksByRequest = new WeakMap<FastifyRequest, Buffer[]>()

export function isMergePatch({ headers }: FastifyRequest): boolean {
  return headers['content-type']?.trim().toLowerCase().startsWith(MERGE_PATCH) === true
}

export function parseMergePatches(scope: FastifyInstance): void {
  if (scope.hasContentTypeParser(MERGE_PATCH)) return
  scope.addContentTypeParser(MERGE_PATCH, { parseAs: 'string' }, scope.getDefaultJsonParser('error', 'error'))
}

/** The host may parse forms, which another site's page can send with the user's cookies. */
export const takeOnlyJson: preParsingHookHandler = function takeOnlyJson(request, _reply, payload, done) {
  const type = request.headers['content-type']
  if (type !== undefined && !JSON_MEDIA_TYPE.test(type)) {
    return done(new ApiError('UNSUPPORTED_MEDIA_TYPE', { expected: 'application/json' }))
  }
  const chunks: Buffer[] = []
  let room = request.routeOptions.bodyLimit
  chunksByRequest.set(request, chunks)
  // For `bodyOf`. Unlike `on`, this does not start the stream before the host's parser listens.
  payload.prependListener('data', (chunk: Buffer | string) => {
    room -= chunk.length
    if (room >= 0) chunks.push(Buffer.from(chunk))
  })
  done(null, payload)
}

/** Many clients name JSON on every request, and Fastify refuses an empty JSON body. */
export const takeEmptyBody: preParsingHookHandler = function takeEmptyBody(request, _reply, payload, done) {
  if (!announcesBody(request)) delete request.raw.headers['content-type']
  done(null, payload)
}

/** A float is the nearest one by its nature. */
function mayRound({ kind, schema }: Property): boolean {
  return (
    kind === 'float' || kind === 'geometry' || /"format":"(?:float|double)"/.test(JSON.stringify(schema.items ?? ''))
  )
}

function withLongNumbers(resource: Resource, parsed: unknown, exact: unknown): unknown {
  if (Array.isArray(parsed) && Array.isArray(exact))
    return parsed.map((item, index) => withLongNumbers(resource, item, exact[index]))
  if (!isRecord(parsed) || !isRecord(exact)) return parsed
  const entries = Object.entries(parsed).map(([name, value]) => {
    const [include, property] = [resource.includes.get(name), resource.properties.get(name)]
    if (include) return [name, withLongNumbers(include.target, value, exact[name])]
    const hasLongNumber =
      property && exact[name] !== undefined && longNumbersIn(stringifyExactly(exact[name])).length > 0
    return [name, hasLongNumber && !mayRound(property) ? exact[name] : value]
  })
  return Object.fromEntries(entries)
}

/** The body as the host parsed it, with the numbers put back that `JSON.parse` has rounded. */
export function bodyOf(resource: Resource, request: FastifyRequest): unknown {
  if (!isRecord(request.body)) return request.body
  // The decoder drops a byte-order mark.
  const text = new TextDecoder().decode(Buffer.concat(chunksByRequest.get(request) ?? []))
  return longNumbersIn(text).length > 0 ? withLongNumbers(resource, request.body, parseExactly(text)) : request.body
}
