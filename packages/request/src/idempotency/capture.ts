import { once } from 'node:events'
import { PassThrough, Readable } from 'node:stream'
import type { StoredReply } from './stored-reply.js'

/** Gets the whole body, or nothing when it cannot be kept. */
type Keep = (body?: Buffer) => Promise<void>

const MAX_BODY_BYTES = 1024 * 1024
/** How long a stream is read after its client has left, so that the client's retry can have it. */
const AFTER_HANG_UP_MS = 5000

/** Passes each chunk on as it comes, and keeps the body before the stream ends. */
function copyStream(source: Readable, afterHangUpMs: number, keep: Keep): Readable {
  // Fastify may not be listening yet, and finds the error on the stream when it does.
  const copy = new PassThrough().on('error', () => {})
  const closed = new AbortController()
  copy.once('close', () => {
    closed.abort()
    if (!source.destroyed) setTimeout(() => source.destroy(), afterHangUpMs).unref()
  })

  async function pump(): Promise<void> {
    const chunks: Buffer[] = []
    let length = 0
    for await (const data of source) {
      const chunk = Buffer.from(data)
      const hasRoom = !copy.destroyed && copy.write(chunk)
      length += chunk.length
      if (length <= MAX_BODY_BYTES) chunks.push(chunk)
      else {
        chunks.length = 0
        await keep()
        if (!hasRoom && (copy.destroyed || copy.writableNeedDrain)) await once(copy, 'drain', closed)
      }
    }
    await keep(Buffer.concat(chunks))
    copy.end()
  }
  pump().catch((error) => keep().then(() => copy.destroy(error)))
  return copy
}

/** Gives `keep` the bytes of any payload that `onSend` can get, and resolves to what to send in its place. */
export async function capturePayload(payload: unknown, head: StoredReply, keep: Keep): Promise<unknown> {
  // An event stream has no end to wait for.
  const afterHangUpMs = /^text\/event-stream/i.test(head.headers['content-type'] ?? '') ? 0 : AFTER_HANG_UP_MS
  if (payload instanceof Response && payload.body) {
    return new Response(Readable.toWeb(copyStream(Readable.fromWeb(payload.body), afterHangUpMs, keep)), payload)
  }
  if (payload instanceof ReadableStream) return copyStream(Readable.fromWeb(payload), afterHangUpMs, keep)
  if (Symbol.asyncIterator in Object(payload)) return copyStream(payload as Readable, afterHangUpMs, keep)

  const content = payload instanceof Response ? '' : (payload ?? '')
  const fits = (typeof content === 'string' || Buffer.isBuffer(content)) && Buffer.byteLength(content) <= MAX_BODY_BYTES
  await keep(fits ? Buffer.from(content) : undefined)
  return payload
}
