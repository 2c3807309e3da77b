import { addRouteHook, announcesBody } from '@pair/core/http'
import type { FastifyInstance, preParsingHookHandler } from 'fastify'
import { readGetBody } from './lenient-json.js'
import { tapRawBody } from './raw-body.js'

const ON_EVERY_ROUTE = Symbol.for('pair.request.readsEveryBody')

type Scope = FastifyInstance & { [ON_EVERY_ROUTE]?: true }

/** One hook for both features, since the bytes of a GET's body must be tapped before they are read. */
const readBody: preParsingHookHandler = function readBody(request, _reply, payload, done) {
  if (!announcesBody(request)) return done()
  const stream = tapRawBody(request, payload)
  const reading = readGetBody(request, stream)
  if (reading) reading.then(() => done(), done)
  else done(null, stream)
}

export function readEveryBody(scope: Scope): void {
  if (!scope[ON_EVERY_ROUTE]) scope.addHook('preParsing', readBody)
  scope[ON_EVERY_ROUTE] = true
}

/** For the routes that have `config.rawBody`. */
export function readChosenBodies(scope: Scope): void {
  if (!scope[ON_EVERY_ROUTE]) addRouteHook(scope, 'preParsing', readBody, (config) => config.rawBody)
}
