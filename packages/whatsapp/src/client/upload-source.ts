import { addAbortSignal, Readable } from 'node:stream'
import { objectOf } from '../json.js'
import { invalid } from './error.js'
import { checkUpload, largestUpload } from './media-limits.js'

/** A stream is read into memory, so that the upload can be retried. It stops as soon as it is over the limit. */
async function readStream(stream: Readable, type: string, signal: AbortSignal | undefined): Promise<Uint8Array[]> {
  try {
    const limit = largestUpload(type)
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
