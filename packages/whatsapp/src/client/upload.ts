import { addAbortSignal, Readable } from 'node:stream'
import { objectOf } from '../json.js'
import { invalid } from './error.js'

const KB = 1024
const MB = 1024 * KB
const MIME_TYPE = /^[\w.+-]+\/[\w.+-]+$/

/** An animated WebP has the extended header, with its animation flag set. */
async function isAnimated(file: Blob): Promise<boolean> {
  const header = Buffer.from(await file.slice(0, 21).arrayBuffer())
  return header.toString('latin1', 12, 16) === 'VP8X' && ((header[20] ?? 0) & 0b10) !== 0
}

/** A MIME type without its parameters. */
function essenceOf(mimeType: string): string {
  return mimeType.split(';', 1)[0]?.trim().toLowerCase() ?? ''
}

/** The most bytes that Meta takes in any file of this type. Throws if it is no MIME type. */
function maxUploadBytes(mimeType: string): number {
  const type = essenceOf(mimeType)
  if (!MIME_TYPE.test(type)) throw invalid('mimeType', 'must be a MIME type, such as image/png')
  if (type === 'image/webp') return 500 * KB
  if (type === 'image/jpeg' || type === 'image/png') return 5 * MB
  return /^(?:audio|video)\//.test(type) ? 16 * MB : 100 * MB
}

/** Throws for a file that is empty, has no type, or is over Meta's limit for its type. */
async function checkUpload(file: Blob): Promise<void> {
  const type = essenceOf(file.type)
  const limit = type === 'image/webp' && !(await isAnimated(file)) ? 100 * KB : maxUploadBytes(type)
  if (file.size === 0) throw invalid('file', 'must not be empty')
  if (file.size > limit) {
    const size = limit < MB ? `${limit / KB} KB` : `${limit / MB} MB`
    throw invalid('file', `must be at most ${size} for this ${type}`)
  }
}

/** A stream is read into memory, so that the upload can be retried. It stops as soon as it is over the limit. */
async function readStream(stream: Readable, type: string, signal: AbortSignal | undefined): Promise<Uint8Array[]> {
  try {
    const limit = maxUploadBytes(type)
    const chunks: Uint8Array[] = []
    let size = 0
    for await (const chunk of signal ? addAbortSignal(signal, stream) : stream) {
      if (!(chunk instanceof Uint8Array)) throw invalid('file', 'must be a stream of bytes')
      chunks.push(chunk)
      size += chunk.length
      if (size > limit) break
    }
    return chunks
  } catch (error) {
    signal?.throwIfAborted()
    throw error
  } finally {
    stream.destroy()
  }
}

function ownTypeOf(file: Blob | Uint8Array | Readable): unknown {
  return file instanceof Blob ? file.type : objectOf(objectOf(file).metadata).mime_type
}

/** What `uploadMedia` was given, as a `Blob` that is within Meta's limits. */
export async function toUpload(
  file: unknown,
  mimeType: string | undefined,
  signal: AbortSignal | undefined,
): Promise<Blob> {
  if (!(file instanceof Blob || file instanceof Uint8Array || file instanceof Readable)) {
    throw invalid('file', 'must be a Blob, a Buffer or a Readable')
  }
  const type = String(mimeType ?? ownTypeOf(file) ?? '').trim()
  const blob = new Blob(file instanceof Readable ? await readStream(file, type, signal) : [file], { type })
  await checkUpload(blob)
  return blob
}
