import { type ApiError, envelopeErrorHandler } from '@pair/core/errors'
import { redactRouteLogs } from '@pair/core/http'
import type { FastifyContextConfig, FastifyInstance, FastifyRequest, RegisterOptions } from 'fastify'
import type { JsonObject } from '../json.js'
import type { BodyOpener } from './signature.js'

const NO_BYTES = Buffer.alloc(0)
// Apart from `request.body`, which a host's hook can set.
const SIGNED_BODY = Symbol('pair.whatsapp.signedBody')

type SignedRequest = FastifyRequest & { [SIGNED_BODY]?: JsonObject }

/** Fastify ignores these three for a plugin that shares its host's scope, so they are passed on to the inner one. */
export function scopeOptions({ prefix, logLevel, logSerializers }: RegisterOptions): RegisterOptions {
  return { prefix, logLevel, logSerializers }
}

/**
 * Makes `scope` take only bodies that Meta has signed, and gives the function that reads one. `scope` must be the
 * plugin's own: this replaces its body parsers and its error handler.
 */
export function requireSignedBodies(
  scope: FastifyInstance,
  openBody: BodyOpener,
): (request: FastifyRequest) => JsonObject {
  scope.setErrorHandler(envelopeErrorHandler)
  redactRouteLogs(scope)
  scope.removeAllContentTypeParsers()
  scope.addContentTypeParser(
    '*',
    { parseAs: 'buffer' },
    function parseSigned(request: SignedRequest, bytes: Buffer, done) {
      try {
        request[SIGNED_BODY] = openBody(request, bytes)
      } catch (refusal) {
        return done(refusal as ApiError)
      }
      done(null, request[SIGNED_BODY])
    },
  )
  // Fastify runs no parser for a request that has neither a body nor a content type.
  return (request: SignedRequest) => request[SIGNED_BODY] ?? openBody(request, NO_BYTES)
}

/** The options that every route which Meta calls has in common. */
export function metaRoute(url: string, schema: object, routeConfig: object | undefined) {
  return {
    url,
    schema: structuredClone(schema),
    config: { throttle: false, ...routeConfig } as FastifyContextConfig,
    exposeHeadRoute: false,
    // For @fastify/compress: the signature covers the bytes as they came.
    decompress: false,
    // A validator would coerce or refuse what Meta signed, and a serializer would trim `handleWebhook`'s reply.
    validatorCompiler: () => () => true,
    serializerCompiler: () => JSON.stringify,
  }
}
