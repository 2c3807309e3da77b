import { randomUUID } from 'node:crypto'
import { InvalidArgumentError } from '@pair/core/errors'
import type { FastifyInstance, FastifyReply } from 'fastify'
import { WhatsAppError } from '../client/error.js'
import { isObject } from '../json.js'
import type { GraphApi, GraphFailure } from './graph-types.js'

export const INVALID_PARAMETER = 100

export function refusal(code: number, details: string, httpStatus = 400, subcode?: number): WhatsAppError {
  return new WhatsAppError(details, { kind: 'refused', code, httpStatus, subcode })
}

export function badParameter(field: string, problem: string, subcode?: number): WhatsAppError {
  return refusal(INVALID_PARAMETER, `${field} ${problem}`, 400, subcode)
}

export function unknownObject(): WhatsAppError {
  return refusal(INVALID_PARAMETER, 'No object has this id, or it does not support this operation', 400, 33)
}

/** Answers as the Graph API does. Whatever is not a `refusal` is taken for a bad parameter. */
export function sendGraphError(reply: FastifyReply, thrown: Error): FastifyReply {
  const known = thrown instanceof WhatsAppError ? thrown : undefined
  const code = typeof known?.code === 'number' ? known.code : INVALID_PARAMETER
  return reply.code(known?.httpStatus ?? 400).send({
    error: {
      message: `(#${code}) Refused by the local Graph API`,
      type: 'OAuthException',
      code,
      error_subcode: known?.subcode ?? undefined,
      error_data: { messaging_product: 'whatsapp', details: thrown.message },
      fbtrace_id: randomUUID(),
    },
  })
}

function isFailure(value: unknown): boolean {
  if (isObject(value)) return Number.isInteger(value.code) || Number.isInteger(value.httpStatus)
  return value === 'timeout' || value === 'disconnect'
}

/** Lets `app` fail on demand, and returns the function that demands it. */
export function addPlannedFailures(app: FastifyInstance): GraphApi['failNext'] {
  const planned: { failure: GraphFailure; times: number }[] = []
  const unanswered = new WeakMap<FastifyReply, 'timeout' | 'disconnect'>()

  // Once the body is read: an earlier answer could break an upload's connection instead.
  app.addHook('preValidation', function failAsPlanned(_request, reply, done) {
    const [next] = planned
    if (!next) return done()
    if (--next.times === 0) planned.shift()
    const { failure } = next
    if (typeof failure === 'string') {
      unanswered.set(reply, failure)
      done()
    } else if ('code' in failure) {
      done(refusal(failure.code, failure.details ?? 'A failure that failNext asked for', failure.httpStatus))
    } else {
      reply.code(failure.httpStatus).send()
    }
  })
  app.addHook('onSend', function withholdAnswer(request, reply, _payload, done) {
    const failure = unanswered.get(reply)
    if (failure === 'disconnect') request.socket.destroy()
    if (!failure) done()
  })

  return function failNext(failure, times = 1) {
    if (!isFailure(failure)) {
      throw new InvalidArgumentError("failNext: failure must be { code }, { httpStatus }, 'timeout' or 'disconnect'")
    }
    if (times < 1 || !(Number.isInteger(times) || times === Number.POSITIVE_INFINITY)) {
      throw new InvalidArgumentError('failNext: times must be a whole number of at least 1')
    }
    planned.push({ failure, times })
  }
}
