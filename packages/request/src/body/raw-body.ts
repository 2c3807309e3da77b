import { InvalidStateError } from '@pair/core/errors'
import type { FastifyInstance, FastifyRequest, RequestPayload } from 'fastify'
import { Tap } from './tap.js'

const CHUNKS = Symbol.for('pair.request.rawChunks')
const EVERY_ROUTE = Symbol.for('pair.request.rawBodyOnEveryRoute')

type Recorded = FastifyRequest & { [CHUNKS]?: Buffer[] }
type Scope = FastifyInstance & { [EVERY_ROUTE]?: true }

function wantsRawBody(request: FastifyRequest): boolean {
  return request.routeOptions.config.rawBody ?? (request.server as Scope)[EVERY_ROUTE] ?? false
}

/** The stream to read in place of `payload`. */
export function tapRawBody(request: Recorded, payload: RequestPayload): RequestPayload {
  if (request[CHUNKS] !== undefined || !wantsRawBody(request)) return payload
  const chunks: Buffer[] = []
  let room = request.routeOptions.bodyLimit
  function keep(chunk: Buffer): void {
    room -= chunk.length
    if (room >= 0) chunks.push(chunk)
    else chunks.length = 0
  }
  request[CHUNKS] = chunks
  return new Tap(payload, keep)
}

export function keepEveryRawBody(scope: Scope): void {
  scope[EVERY_ROUTE] = true
}

export function rawBytesOf(request: Recorded): Buffer {
  if (!wantsRawBody(request)) {
    throw new InvalidStateError(
      'The raw body was not kept: register @pair/request with { rawBody: true }, or give this route config: { rawBody: true }',
    )
  }
  const bytes = Buffer.concat(request[CHUNKS] ?? [])
  // An empty buffer in place of a real body would pass for what the client sent.
  if (bytes.length === 0 && Number(request.headers['content-length']) > 0) {
    throw new InvalidStateError(
      'The raw body is not there: it is kept as a body parser reads it, up to the bodyLimit, and none has',
    )
  }
  return bytes
}
