import { Readable } from 'node:stream'
import type { FastifyReply } from 'fastify'

/** The format in Redis. Fields may be added, but never changed. */
export interface StoredReply {
  status: number
  headers: Record<string, string>
  /** Base64. Absent when the reply was too large to keep, or was written to the socket directly. */
  body?: string
}

const MAX_BODY_BYTES = 1024 * 1024
const STORED_HEADERS = ['content-type', 'content-encoding', 'location']

export function describeReply(reply: FastifyReply, body: Buffer | undefined): StoredReply {
  const names = STORED_HEADERS.filter((name) => reply.hasHeader(name))
  const headers = Object.fromEntries(names.map((name) => [name, String(reply.getHeader(name))]))
  return {
    status: reply.statusCode,
    headers,
    ...(body && body.length <= MAX_BODY_BYTES && { body: body.toString('base64') }),
  }
}

async function readStream(stream: AsyncIterable<Uint8Array | string>): Promise<Buffer | Readable> {
  const iterator = stream[Symbol.asyncIterator]()
  const chunks: Buffer[] = []
  for (let length = 0; length <= MAX_BODY_BYTES; ) {
    const next = await iterator.next()
    if (next.done) return Buffer.concat(chunks)
    const chunk = Buffer.from(next.value)
    chunks.push(chunk)
    length += chunk.length
  }
  async function* whole(): AsyncIterable<Uint8Array | string> {
    yield* chunks
    yield* { [Symbol.asyncIterator]: () => iterator }
  }
  return Readable.from(whole(), { objectMode: false })
}

/** Reads any payload that `onSend` can get. `payload` is what to send in its place; `body` is its bytes, if known. */
export async function capturePayload(
  reply: FastifyReply,
  payload: unknown,
): Promise<{ payload: unknown; body?: Buffer }> {
  if (payload instanceof Response) {
    reply.code(payload.status)
    for (const name of ['content-type', 'location']) {
      if (payload.headers.has(name)) reply.header(name, payload.headers.get(name))
    }
    const read = await capturePayload(reply, payload.body)
    return { ...read, payload: new Response(read.payload as Buffer | null, payload) }
  }
  if (payload === undefined || payload === null) return { payload, body: Buffer.alloc(0) }
  if (typeof payload === 'string') return { payload, body: Buffer.from(payload) }
  if (Buffer.isBuffer(payload)) return { payload, body: payload }
  if (!(Symbol.asyncIterator in Object(payload))) return { payload }
  const read = await readStream(payload as AsyncIterable<Uint8Array>)
  return Buffer.isBuffer(read) ? { payload: read, body: read } : { payload: read }
}
