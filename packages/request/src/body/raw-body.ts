import { InvalidStateError } from '@pair/core/errors'
import { addRouteHook, announcesBody } from '@pair/core/http'
import type { FastifyInstance, FastifyRequest, preParsingHookHandler } from 'fastify'
import { Tap } from './tap.js'

const CHUNKS = Symbol.for('pair.request.rawChunks')
const EVERY_ROUTE = Symbol.for('pair.request.rawBodyOnEveryRoute')

type Recorded = FastifyRequest & { [CHUNKS]?: Buffer[] }
type Scope = FastifyInstance & { [EVERY_ROUTE]?: true }

function wantsRawBody(request: FastifyRequest): boolean {
  return request.routeOptions.config.rawBody ?? (request.server as Scope)[EVERY_ROUTE] ?? false
}

const recordRawBody: preParsingHookHandler = function recordRawBody(request: Recorded, _reply, payload, done) {
  if (!announcesBody(request) || request[CHUNKS] !== undefined || !wantsRawBody(request)) return done()
  const chunks: Buffer[] = []
  let room = request.routeOptions.bodyLimit
  function keep(chunk: Buffer): void {
    room -= chunk.length
    if (room >= 0) chunks.push(chunk)
    else chunks.length = 0
  }
  request[CHUNKS] = chunks
  done(null, new Tap(payload, keep))
}

export function keepEveryRawBody(scope: Scope): void {
  if (!scope[EVERY_ROUTE]) scope.addHook('preParsing', recordRawBody)
  scope[EVERY_ROUTE] = true
}

/** For the routes that have `config.rawBody`. */
export function keepChosenRawBodies(scope: Scope): void {
  if (!scope[EVERY_ROUTE]) addRouteHook(scope, 'preParsing', recordRawBody, (config) => config.rawBody)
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
