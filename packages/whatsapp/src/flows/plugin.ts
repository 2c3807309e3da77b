import type { KeyObject } from 'node:crypto'
import { ApiError, InvalidArgumentError, isApiError } from '@pair/core/errors'
import { Settings } from '@pair/core/options'
import type { FastifyInstance, FastifyRequest, RegisterOptions } from 'fastify'
import { isObject, type JsonObject, objectOf, textOf } from '../json.js'
import { handlerFailed } from '../webhook/dispatch.js'
import { readAppSecrets, readPath } from '../webhook/options.js'
import { flowSchema } from '../webhook/schemas.js'
import { createBodyOpener } from '../webhook/signature.js'
import { metaRoute, requireSignedBodies, scopeOptions } from '../webhook/signed-scope.js'
import { decryptRequest, encrypt, responseSecret } from './encryption.js'
import {
  DEFAULT_FLOW_PATH,
  type FlowHandler,
  type FlowRequest,
  OPTIONS,
  OWNER,
  readPrivateKeys,
  type WhatsAppFlowOptions,
} from './options.js'

// Meta's own status codes. After a 421 the phone fetches the public key again.
const CANNOT_DECRYPT = 421
const TOKEN_INVALID = 427
const BAD_SIGNATURE = 432

/**
 * Throw it from `onRequest` when the flow token is no longer valid. WhatsApp then shows the message to the customer,
 * and disables the button that opens the Flow.
 *
 * @example
 * throw new FlowTokenError('This order has already been placed')
 */
export class FlowTokenError extends Error {
  override readonly name = 'FlowTokenError'
  readonly code = 'PAIR_ERR_WHATSAPP_FLOW_TOKEN'
}

function open(body: JsonObject, keys: KeyObject[], request: FastifyRequest): ReturnType<typeof decryptRequest> {
  let err: unknown
  for (const key of keys) {
    try {
      return decryptRequest(body, key)
    } catch (error) {
      err = error
    }
  }
  request.log.warn({ err }, 'A Flow request cannot be decrypted; check that Meta has the public half of privateKey')
  throw new ApiError('CANNOT_DECRYPT', {}, { statusCode: CANNOT_DECRYPT, message: 'The request cannot be decrypted' })
}

/** A form may have a field named `error` too. It comes with its screen, and without exactly a report's fields. */
function errorReportOf({ screen, data }: JsonObject): object | undefined {
  const { error, error_key, error_message, ...others } = objectOf(data)
  const key = textOf(error) ?? textOf(error_key)
  const isForm = screen && (error_message === undefined || Object.keys(others).length > 0)
  return key && !isForm ? { error: key, errorMessage: textOf(error_message) } : undefined
}

async function answer(
  flow: JsonObject,
  request: FastifyRequest,
  onRequest: FlowHandler,
): Promise<[status: number, response: object]> {
  if (flow.action === 'ping') return [200, { data: { status: 'active' } }]
  const report = errorReportOf(flow)
  if (report) {
    request.log.warn(report, "WhatsApp could not use a Flow's response")
    return [200, { data: { acknowledged: true } }]
  }
  try {
    const response = await onRequest(flow as unknown as FlowRequest, request)
    if (!isObject(response)) throw new InvalidArgumentError('onRequest must return an object, such as { screen, data }')
    return [200, { ...response, data: response.data ?? {} }]
  } catch (thrown) {
    if (thrown instanceof FlowTokenError) return [TOKEN_INVALID, { error_msg: thrown.message }]
    throw isApiError(thrown) ? thrown : handlerFailed(thrown)
  }
}

export async function flowPlugin(app: FastifyInstance, options: WhatsAppFlowOptions & RegisterOptions): Promise<void> {
  const settings = new Settings<WhatsAppFlowOptions>(OWNER, options, OPTIONS)
  const onRequest = settings.function('onRequest') ?? settings.missing('onRequest')
  const route = metaRoute(readPath(settings, DEFAULT_FLOW_PATH), flowSchema, settings.object('routeConfig'))
  const openBody = createBodyOpener(readAppSecrets(settings), BAD_SIGNATURE)
  const privateKeys = readPrivateKeys(settings, options)

  await app.register(async function whatsAppFlowEndpoint(scope) {
    const signedBodyOf = requireSignedBodies(scope, openBody)
    scope.route({
      ...route,
      method: 'POST',
      handler: async function answerFlow(request, reply) {
        const { data, secret } = open(signedBodyOf(request), privateKeys, request)
        const [status, response] = await answer(data, request, onRequest)
        const body = encrypt(response, responseSecret(secret))
        reply.statusCode = status
        reply.type('text/plain')
        return body
      },
    })
  }, scopeOptions(options))
}
