import type { Readable } from 'node:stream'
import { ApiError, hasInvalidJson, invalidJsonError, markInvalidJson } from '@pair/core/errors'
import { isJsonRequest, JSON_MEDIA_TYPE } from '@pair/core/http'
import type { FastifyInstance, FastifyRequest } from 'fastify'

const GET_BODY = Symbol.for('pair.request.getBody')
// On the Fastify instance, whose children inherit from it.
const PARSE = Symbol.for('pair.request.parseLeniently')

type Scope = FastifyInstance & { [PARSE]?: (request: FastifyRequest, bytes: Buffer) => unknown }
type Lenient = FastifyRequest & { [GET_BODY]?: true }
type StrictParser = (request: FastifyRequest, text: string, done: (error: Error | null, body?: unknown) => void) => void

/** HTTP/2 ends a cancelled upload as if it were whole, and HTTP/1 with an error that would count as the server's. */
function cancelledError(): ApiError {
  return new ApiError('BAD_REQUEST', { detail: 'The request was cancelled before its body had arrived' })
}

function isCancelled({ raw }: FastifyRequest): boolean {
  return raw.httpVersionMajor > 1 && raw.aborted
}

async function readAtMost(stream: Readable, limit: number): Promise<Buffer> {
  const chunks: Buffer[] = []
  let length = 0
  for await (const chunk of stream.iterator({ destroyOnReturn: false })) {
    length += chunk.length
    if (length > limit) throw new ApiError('PAYLOAD_TOO_LARGE', {}, { headers: { connection: 'close' } })
    chunks.push(chunk)
  }
  return Buffer.concat(chunks)
}

/** An empty body is `null`. So is invalid JSON if `passesInvalid`, and otherwise it is refused. */
export function parseJsonLeniently(app: Scope, passesInvalid: boolean): void {
  const parseStrictly = app.getDefaultJsonParser('error', 'error') as StrictParser
  const utf8 = new TextDecoder('utf-8', { fatal: true })

  function parse(request: Lenient, bytes: Buffer): unknown {
    if (isCancelled(request)) throw cancelledError()
    let body: unknown = null
    try {
      const text = utf8.decode(bytes)
      if (text.trim() === '') return null
      parseStrictly(request, text, (error, parsed) => {
        if (error) markInvalidJson(request)
        else body = parsed
      })
    } catch {
      markInvalidJson(request)
    }
    if (!passesInvalid && hasInvalidJson(request)) throw invalidJsonError()
    return body
  }

  const types = ['application/json', JSON_MEDIA_TYPE]
  for (const type of types) app.removeContentTypeParser(type)
  for (const type of types) {
    app.addContentTypeParser(type, { parseAs: 'buffer' }, async (request: FastifyRequest, bytes: Buffer) =>
      parse(request, bytes),
    )
  }
  app[PARSE] = parse
}

/** Fastify runs no parser for GET. `undefined` when there is nothing to read. */
export function readGetBody(request: Lenient, payload: Readable): Promise<void> | undefined {
  const parse = (request.server as Scope)[PARSE]
  if (!parse || request.method !== 'GET' || request[GET_BODY] || !isJsonRequest(request)) return undefined
  request[GET_BODY] = true
  return readAtMost(payload, request.routeOptions.bodyLimit).then(
    (bytes) => {
      request.body = parse(request, bytes)
    },
    (error) => Promise.reject(request.raw.aborted ? cancelledError() : error),
  )
}
