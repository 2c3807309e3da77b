import { createHash } from 'node:crypto'
import type { FastifyRequest } from 'fastify'
import { configure } from 'safe-stable-stringify'

// Sorts keys, and stops before a deeply nested body overflows the stack.
const stringify = configure({ maximumDepth: 500 })

/** Equal for two requests with the same method, URL and parsed body. */
export function fingerprintOf({ method, url, headers, body }: FastifyRequest): string {
  const hash = createHash('sha256').update(`${method} ${url}\n`)
  // A multipart body is a stream that only its handler may read.
  if (!/^multipart\//i.test(headers['content-type'] ?? '')) {
    hash.update(Buffer.isBuffer(body) ? body : (stringify(body) ?? ''))
  }
  return hash.digest('base64url')
}
