import { createHash, type Hash, hash } from 'node:crypto'
import { Stream } from 'node:stream'
import { inspect } from 'node:util'
import { announcesBody, isJsonRequest, isMultipartRequest } from '@pair/core/http'
import type { FastifyRequest, preParsingHookHandler } from 'fastify'
import { configure } from 'safe-stable-stringify'
import { Tap } from '../body/tap.js'
import { idempotencyKeyOf } from './key.js'
import type { StoredReply } from './stored-reply.js'
import { Upload } from './upload.js'

// Deeper than this, a body would overflow the stack.
const MAX_DEPTH = 500
const stringify = configure({ maximumDepth: MAX_DEPTH })
const WHOLE = { depth: MAX_DEPTH, maxArrayLength: null, maxStringLength: null, sorted: true }
const FORM = /^application\/x-www-form-urlencoded/i
const RECEIVED = Symbol.for('pair.idempotency.received')
const UPLOAD = Symbol.for('pair.idempotency.upload')

type Tapped = FastifyRequest & { [RECEIVED]?: { tap: Tap; hash: Hash }; [UPLOAD]?: Upload }

export interface Fingerprint {
  /** Stored with the key: a hash of the method, the URL and the body, then a dot and one of the route's scope, if any. */
  text: string
  /** For a body that `text` leaves out. */
  upload: Upload | undefined
}

/** `data` says all that it holds in its JSON. `opaque` does not, as a `Map` or `URLSearchParams` does not. */
type Shape = 'data' | 'opaque' | 'stream'

function hashOfTarget({ method, url }: FastifyRequest): Hash {
  return createHash('sha256').update(`${method} ${url}\n`)
}

function contentTypeOf({ headers }: FastifyRequest): string {
  return headers['content-type'] ?? ''
}

/** Hashes a body's bytes as its parser reads them, in case the parsed body does not show them all. */
export const hashReceivedBody: preParsingHookHandler = function hashReceivedBody(
  request: Tapped,
  _reply,
  payload,
  done,
) {
  if (idempotencyKeyOf(request) === null || !request.routeOptions.config.idempotent) return done()
  if (!isJsonRequest(request) && !request.raw.readableDidRead) request[UPLOAD] ??= new Upload(request)
  if (request[RECEIVED] || !announcesBody(request) || isMultipartRequest(request)) return done()
  const received = hashOfTarget(request)
  const tap = new Tap(payload, (chunk) => received.update(chunk))
  request[RECEIVED] = { tap, hash: received }
  done(null, tap)
}

function isBareObject(value: object): boolean {
  const prototype = Object.getPrototypeOf(value)
  // Query parsers inherit from an empty object of their own.
  return prototype === null || prototype === Object.prototype || value.constructor === undefined
}

function shapeOf(body: unknown): Shape {
  const seen = new Set<object>()
  let shape: Shape = 'data'
  function visit(value: unknown, depth: number): void {
    if (typeof value === 'function' && shape === 'data') shape = 'opaque'
    if (typeof value !== 'object' || value === null || value instanceof Date || seen.has(value)) return
    seen.add(value)
    if (value instanceof Stream || Symbol.asyncIterator in value) shape = 'stream'
    else if (depth < MAX_DEPTH && (Array.isArray(value) || isBareObject(value))) {
      for (const member of Object.values(value)) visit(member, depth + 1)
    } else if (shape === 'data') shape = 'opaque'
  }
  visit(body, 0)
  return shape
}

/** Sorts keys, so that their order does not matter. Records of format 1 hold this for every body. */
function parsedFingerprintOf(request: FastifyRequest): string {
  const { body } = request
  const hash = hashOfTarget(request)
  if (!isMultipartRequest(request)) hash.update(Buffer.isBuffer(body) ? body : (stringify(body) ?? ''))
  return hash.digest('base64url')
}

/** Equal for two requests with the same method, URL and body. Only a handler may read a stream, so it is left out. */
function requestHashOf(request: Tapped, shape: Shape): string {
  const { body } = request
  const type = contentTypeOf(request)
  if (isMultipartRequest(request) || Buffer.isBuffer(body)) return parsedFingerprintOf(request)
  if (shape === 'stream') return hashOfTarget(request).digest('base64url')
  const isKnownFormat = typeof body === 'string' || isJsonRequest(request) || FORM.test(type)
  if (shape === 'data' && isKnownFormat && body !== null && body !== undefined) return parsedFingerprintOf(request)

  const received = request[RECEIVED]
  if (received?.tap.readableEnded) return received.hash.copy().digest('base64url')
  if (shape === 'data') return parsedFingerprintOf(request)
  return hashOfTarget(request).update(inspect(body, WHOLE)).digest('base64url')
}

export async function fingerprintOf(request: Tapped): Promise<Fingerprint> {
  const { body } = request
  const shape = isMultipartRequest(request) ? 'stream' : Buffer.isBuffer(body) ? 'data' : shapeOf(body)
  const hashes = [requestHashOf(request, shape)]
  const { idempotencyScope } = request.routeOptions.config
  if (idempotencyScope) hashes.push(hash('sha256', stringify([await idempotencyScope(request)]), 'base64url'))
  return { text: hashes.join('.'), upload: shape === 'stream' || body === undefined ? request[UPLOAD] : undefined }
}

/** `first` is the fingerprint that the key was claimed with, and `stored` its record, if it has ended. */
export async function isSameRequest(
  request: FastifyRequest,
  { text, upload }: Fingerprint,
  first: string,
  stored: StoredReply | undefined,
): Promise<boolean> {
  if (stored && stored.version === undefined) return first === parsedFingerprintOf(request)
  // A key that was stored before its route had a scope has only the first hash.
  if (first !== text && !text.startsWith(`${first}.`)) return false
  return !stored?.upload || !upload || upload.equals(stored.upload)
}
