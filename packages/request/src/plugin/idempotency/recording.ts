import type { FastifyReply, onSendHookHandler } from 'fastify'
import type { Claim } from '../../kit/claims/claim-store.js'
import { ApiError } from '../../kit/errors/api-error.js'
import { sendError } from '../../kit/errors/envelope.js'
import { capturePayload, describeReply, type StoredReply } from './stored-reply.js'

/** Takes the payload on its way out, once, and gives the one to send. */
const INTERCEPT = Symbol.for('pair.idempotency.intercept')

type InterceptedReply = FastifyReply & { [INTERCEPT]?: ((payload: unknown) => Promise<unknown>) | undefined }

export const interceptPayload: onSendHookHandler = function interceptPayload(_request, reply, payload, done) {
  const intercept = (reply as InterceptedReply)[INTERCEPT]
  if (intercept === undefined) return done()
  ;(reply as InterceptedReply)[INTERCEPT] = undefined
  intercept(payload).then((replacement) => done(null, replacement), done)
}

/** Runs the handler and settles the claim before its reply leaves, so that a prompt retry finds it settled. */
export async function runAndRecord(reply: InterceptedReply, claim: Claim, runHandler: () => unknown): Promise<unknown> {
  const isSending = (): boolean => reply[INTERCEPT] === undefined

  async function settle(body?: Buffer): Promise<void> {
    if (reply.statusCode >= 400) await claim.release()
    else await claim.complete(JSON.stringify(describeReply(reply, body)))
  }
  function settleIfHijacked(): void {
    if (reply.sent && !isSending()) void settle()
  }

  reply[INTERCEPT] = async (payload) => {
    try {
      const captured = await capturePayload(reply, payload)
      await settle(captured.body)
      return captured.payload
    } catch (error) {
      await claim.release()
      throw error
    }
  }
  reply.raw.once('close', settleIfHijacked)

  const returned = runHandler()
  // A callback-style handler sends when it is ready.
  if (returned === undefined) return reply
  const result = await returned
  if (result !== undefined && !reply.sent) return result

  if (reply.raw.destroyed || reply.request.socket?.destroyed) {
    // Fastify sends no empty reply to a client that has gone, but the work is done and must be recorded.
    if (reply.sent) settleIfHijacked()
    else if (!isSending()) reply.send()
  }
  // While the reply waits for the store Fastify takes it for unsent, and would send another.
  return isSending() ? reply : undefined
}

export function replay(reply: InterceptedReply, result: string): FastifyReply {
  const { status, headers, body }: StoredReply = JSON.parse(result)
  if (body === undefined) {
    const detail = `This request was already answered with ${status}, but that reply could not be kept`
    return sendError(reply, new ApiError('CONFLICT', { detail }))
  }
  const bytes = body === '' ? null : Buffer.from(body, 'base64')
  // What was stored has been through Fastify and the earlier onSend hooks once already.
  reply[INTERCEPT] = async () => {
    reply.removeHeader('content-type').headers(headers)
    return bytes
  }
  // Those hooks still run, and most expect text.
  return reply.code(status).headers(headers).header('idempotent-replayed', 'true').send(bytes?.toString())
}
