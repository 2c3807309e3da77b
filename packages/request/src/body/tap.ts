import { Readable } from 'node:stream'
import type { RequestPayload } from 'fastify'

/**
 * Passes `source` on, and shows each chunk to `onChunk`. It reads only when it is read, so a parser that goes to
 * `request.raw` itself, as multipart parsers and proxies do, still gets the whole body.
 */
export class Tap extends Readable {
  readonly #source: RequestPayload
  readonly #onChunk: (chunk: Buffer) => void
  #started = false

  constructor(source: RequestPayload, onChunk: (chunk: Buffer) => void) {
    super()
    this.#source = source
    this.#onChunk = onChunk
    // The parser stops listening at the body limit, and an error after that must not end the process.
    this.on('error', () => {})
    source.on('error', (error) => this.destroy(error))
  }

  /** Fastify compares this with `Content-Length` when an earlier hook has decompressed the body. */
  get receivedEncodedLength(): number | undefined {
    return this.#source.receivedEncodedLength
  }

  override _read(): void {
    if (!this.#started) {
      this.#started = true
      this.#source.on('end', () => this.push(null)).on('data', (data: Buffer | string) => this.#pass(data))
    }
    this.#source.resume()
  }

  #pass(data: Buffer | string): void {
    const chunk = typeof data === 'string' ? Buffer.from(data) : data
    this.#onChunk(chunk)
    if (!this.push(chunk)) this.#source.pause()
  }
}
