import type { FastifyInstance, FastifyReply, FastifyRequest } from 'fastify'
import type { ApiError } from './api-error.js'
import { InvalidArgumentError } from './coded-errors.js'

/**
 * Gives the body of an error: an object to send as JSON, text or bytes, or `undefined` for the usual envelope. It is
 * synchronous, and may set `Content-Type`.
 *
 * @example
 * const formatError: ErrorFormatter = (error, _request, reply) => {
 *   reply.type('application/problem+json')
 *   return { title: error.message, status: error.statusCode, code: error.code, ...error.extra }
 * }
 */
export type ErrorFormatter = (error: ApiError, request: FastifyRequest, reply: FastifyReply) => unknown

const JSON_TYPE = 'application/json; charset=utf-8'
// On the Fastify instance, whose children inherit from it.
const FORMATTER = Symbol.for('pair.request.formatError')

type Scope = FastifyInstance & { [FORMATTER]?: ErrorFormatter }

export function setErrorFormatter(scope: Scope, formatter: ErrorFormatter): void {
  scope[FORMATTER] = formatter
}

export function hasErrorFormatter(scope: Scope): boolean {
  return scope[FORMATTER] !== undefined
}

function serialize(body: unknown): string | Buffer | undefined {
  if (body instanceof Promise) {
    body.catch(() => {})
    throw new InvalidArgumentError('formatError must be synchronous, and this one returned a promise')
  }
  return typeof body === 'string' || Buffer.isBuffer(body) ? body : JSON.stringify(body)
}

function applyFormatter(formatter: ErrorFormatter, reply: FastifyReply, error: ApiError): string | Buffer | undefined {
  try {
    return serialize(formatter(error, reply.request, reply))
  } catch (failure) {
    // The refusal stands: a broken formatter must not turn a 401 or a 429 into something else.
    reply.log.error({ err: failure }, 'formatError failed, so the error is sent in the usual envelope')
    return undefined
  }
}

/** Sets the reply's status and headers for `error`, and gives its body in the scope's format. */
export function renderError(reply: FastifyReply, error: ApiError): string | Buffer {
  reply.code(error.statusCode).headers(error.headers).type(JSON_TYPE)
  const formatter = (reply.server as Scope)[FORMATTER]
  if (formatter === undefined) return JSON.stringify(error)

  const body = applyFormatter(formatter, reply, error)
  reply.code(error.statusCode)
  if (body !== undefined) return body
  reply.type(JSON_TYPE)
  return JSON.stringify(error)
}
