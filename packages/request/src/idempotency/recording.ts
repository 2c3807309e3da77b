import type { FastifyReply, onErrorHookHandler, onSendHookHandler } from 'fastify'
import { capturePayload } from './capture.js'
import { type Answer, HandlerReply } from './handler-reply.js'
import type { HeldKey } from './held-key.js'
import { describeReply, type HeaderValues, headersSetSince } from './stored-reply.js'

// One rule: a key is held for as long as its handler runs, and a handler that has succeeded never runs again. So the
// handler's answer alone decides between keeping and freeing the key. What happens to the reply only decides whether
// there is a body to replay.

/** What runs for one reply in the two hooks below. */
export interface ReplyListener {
  onSend(payload: unknown): Promise<unknown>
  onError?(): void
}

const LISTENER = Symbol.for('pair.idempotency.listener')

type Listened = FastifyReply & { [LISTENER]?: ReplyListener | undefined }

/** The listener gets the reply's first payload, and any error before that. */
export function listenToReply(reply: Listened, listener: ReplyListener): void {
  reply[LISTENER] = listener
}

export const recordReply: onSendHookHandler = function recordReply(_request, reply: Listened, payload, done) {
  const listener = reply[LISTENER]
  if (listener === undefined) return done()
  reply[LISTENER] = undefined
  const { headersSent } = reply.raw
  listener.onSend(payload).then((replacement) => {
    // A timeout may have answered while the store did, and a second reply would throw outside any handler.
    if (reply.raw.headersSent === headersSent) done(null, replacement)
  }, done)
}

export const noteReplyError: onErrorHookHandler = function noteReplyError(_request, reply: Listened, _error, done) {
  reply[LISTENER]?.onError?.()
  done()
}

/** Runs the handler, and records its reply before that leaves, so that a prompt retry finds it. */
export async function runAndRecord(
  reply: FastifyReply,
  key: HeldKey,
  runHandler: (reply: FastifyReply) => unknown,
): Promise<unknown> {
  const headersBefore = reply.getHeaders()
  let ownHeaders: HeaderValues = {}
  let recorded: Promise<void> | undefined

  /** The first call counts. Without a stored reply, a repeat is only told that the work is done. */
  function record(stored = describeReply((handler.answer as Answer).status)): Promise<void> {
    recorded ??= key.record(stored)
    return recorded
  }

  const handler: HandlerReply = new HandlerReply(reply, ({ succeeded, skipsHooks }) => {
    if (!succeeded) return
    ownHeaders = headersSetSince(headersBefore, reply.getHeaders())
    if (skipsHooks) void record()
    // A hook may hijack the reply before ours sees it.
    else void handler.closed.then(() => (reply.sent ? record() : undefined))
  })

  listenToReply(reply, {
    onError() {
      handler.noticeSending()
      if (handler.answer?.succeeded) void record()
    },
    async onSend(payload) {
      handler.noticeSending()
      if (!handler.answer?.succeeded) return payload
      if (recorded || (reply.statusCode >= 400 && !(payload instanceof Response))) return record().then(() => payload)
      const status = payload instanceof Response ? payload.status : reply.statusCode
      const head = describeReply(status, ownHeaders, reply, payload)
      try {
        return await capturePayload(payload, head, (body) => record({ ...head, body: body?.toString('base64') }))
      } catch (error) {
        await record()
        throw error
      }
    },
  })

  let result: unknown
  try {
    const returned = runHandler(handler.view)
    // A callback-style handler is done when it sends.
    result = await (returned === undefined ? handler.view : returned)
  } catch (error) {
    // Its reply may be waiting for the store, and Fastify would send the error in its place.
    if (handler.answer?.succeeded) await handler.closed
    else await key.release()
    throw error
  }

  const hasSent = handler.answer !== undefined
  await handler.finish(result)
  if (!handler.answer?.succeeded) await key.release()
  return hasSent || result === undefined || handler.answer?.skipsHooks ? reply : result
}
