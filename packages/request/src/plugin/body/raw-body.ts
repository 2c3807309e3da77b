import { Readable } from 'node:stream'
import type { FastifyInstance, FastifyRequest, RequestPayload } from 'fastify'
import { announcesBody } from '../../kit/http/body-headers.js'

const CHUNKS = Symbol.for('pair.request.rawChunks')
const EVERY_ROUTE = Symbol.for('pair.request.rawBodyOnEveryRoute')

type Recorded = FastifyRequest & { [CHUNKS]?: Buffer[] }
type Scope = FastifyInstance & { [EVERY_ROUTE]?: true }

/**
 * Passes `source` on, and keeps what passes. It reads only when it is read, so a parser that goes to `request.raw`
 * itself, as multipart parsers and proxies do, still gets the whole body.
 */
class Recorder extends Readable {
  readonly #source: RequestPayload
  readonly #chunks: Buffer[]
  #room: number
  #started = false

  constructor(source: RequestPayload, chunks: Buffer[], limit: number) {
    super()
    this.#source = source
    this.#chunks = chunks
    this.#room = limit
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
    this.#room -= chunk.length
    if (this.#room >= 0) this.#chunks.push(chunk)
    else this.#chunks.length = 0
    if (!this.push(chunk)) this.#source.pause()
  }
}

function wantsRawBody(request: FastifyRequest): boolean {
  return request.routeOptions.config.rawBody ?? (request.server as Scope)[EVERY_ROUTE] ?? false
}

export function keepRawBodies(app: Scope, onEveryRoute: boolean): void {
  if (onEveryRoute) app[EVERY_ROUTE] = true
  app.addHook('preParsing', function recordRawBody(request: Recorded, _reply, payload, done) {
    if (!announcesBody(request) || request[CHUNKS] !== undefined || !wantsRawBody(request)) return done()
    request[CHUNKS] = []
    done(null, new Recorder(payload, request[CHUNKS], request.routeOptions.bodyLimit))
  })
}

export function rawBytesOf(request: Recorded): Buffer {
  if (!wantsRawBody(request)) {
    throw new Error(
      'The raw body was not kept: register @pair/request with { rawBody: true }, or give this route config: { rawBody: true }',
    )
  }
  const bytes = Buffer.concat(request[CHUNKS] ?? [])
  // An empty buffer in place of a real body would pass for what the client sent.
  if (bytes.length === 0 && Number(request.headers['content-length']) > 0) {
    throw new Error(
      'The raw body is not there: it is kept as a body parser reads it, up to the bodyLimit, and none has',
    )
  }
  return bytes
}
