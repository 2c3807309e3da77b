// A multipart or streamed body is read by the handler, after the key has been claimed. So its hash is stored with the
// reply, and a repeat is read only to compare it.
import { createHash } from 'node:crypto'
import type { Readable } from 'node:stream'
import type { FastifyRequest } from 'fastify'

/** The hash of as much of a body as the first request's handler read. */
export interface UploadDigest {
  length: number
  hash: string
  /** Whether that was all of it. */
  isWhole: boolean
}

const BOUNDARY = /;\s*boundary=(?:"([^"]+)"|([^;\s]+))/i
const STANDARD_DELIMITER = Buffer.from('--\0boundary\0')

/** How many bytes at the end of `bytes` could be the start of `delimiter`. */
function partialMatch(bytes: Buffer, delimiter: Buffer): number {
  for (let length = Math.min(bytes.length, delimiter.length - 1); length > 0; length--) {
    if (bytes.subarray(-length).equals(delimiter.subarray(0, length))) return length
  }
  return 0
}

/** Hashes a body as someone else reads it. A client picks a new multipart boundary each time, so that is left out. */
export class Upload {
  readonly #raw: Readable
  readonly #delimiter: Buffer | undefined
  readonly #hash = createHash('sha256')
  #held: Buffer = Buffer.alloc(0)
  #length = 0
  #limit = Number.POSITIVE_INFINITY
  #isLonger = false

  constructor({ raw, headers }: FastifyRequest) {
    const [, quoted, bare] = BOUNDARY.exec(headers['content-type'] ?? '') ?? []
    this.#delimiter = (quoted ?? bare) ? Buffer.from(`--${quoted ?? bare}`) : undefined
    this.#raw = raw
    // A `data` listener starts the flow, so ours waits for the reader's. Parsers of uploads go to `raw` itself.
    const join = (event: string): void => {
      if (event === 'data' || event === 'readable') raw.off('newListener', join).on('data', (data) => this.#read(data))
    }
    if (raw.listenerCount('data') + raw.listenerCount('readable') > 0) join('data')
    else raw.on('newListener', join)
  }

  digest(): UploadDigest {
    return { length: this.#length, hash: this.#hash.copy().digest('base64url'), isWhole: this.#raw.readableEnded }
  }

  /** Reads the body, which no handler will, as far as the first request's was read. */
  async equals(first: UploadDigest): Promise<boolean> {
    const raw = this.#raw
    this.#limit = first.length
    if (!raw.readableEnded && !raw.destroyed) {
      await new Promise((resolve) => {
        raw.unpipe().on('data', () => this.#isLonger && resolve(undefined))
        raw.once('end', resolve).once('close', resolve).resume()
      })
    }
    return this.digest().hash === first.hash && !(first.isWhole && this.#isLonger)
  }

  #read(data: Buffer | string): void {
    const delimiter = this.#delimiter
    if (!delimiter) {
      this.#add(Buffer.from(data))
      return
    }
    let rest = Buffer.concat([this.#held, Buffer.from(data)])
    for (let at = rest.indexOf(delimiter); at >= 0; at = rest.indexOf(delimiter)) {
      this.#add(rest.subarray(0, at))
      this.#add(STANDARD_DELIMITER)
      rest = rest.subarray(at + delimiter.length)
    }
    const end = rest.length - partialMatch(rest, delimiter)
    this.#add(rest.subarray(0, end))
    this.#held = rest.subarray(end)
  }

  #add(bytes: Buffer): void {
    const wanted = bytes.subarray(0, Math.max(this.#limit - this.#length, 0))
    this.#hash.update(wanted)
    this.#length += wanted.length
    this.#isLonger ||= wanted.length < bytes.length
  }
}
