import type { PairCorsOptions } from '@pair/cors'

type HeaderList = PairCorsOptions['exposedHeaders']

const REQUEST_HEADERS = ['Idempotency-Key', 'X-Idempotency-Key', 'X-Pair-Replay', 'X-Pair-Session', 'If-Match']
const REPLY_HEADERS = [
  'X-RateLimit-Limit',
  'X-RateLimit-Remaining',
  'X-RateLimit-Reset',
  'Retry-After',
  'RateLimit',
  'RateLimit-Policy',
  'Idempotent-Replayed',
  'ETag',
  'Location',
]

function addToDefaults(given: HeaderList, added: string[]): HeaderList {
  if (typeof given === 'function') return (defaults) => given([...defaults, ...added])
  return given ?? ((defaults) => [...defaults, ...added])
}

/** Makes the headers that the `@pair` plugins read and send part of the default lists. */
export function withPairHeaders(cors: PairCorsOptions): PairCorsOptions {
  return {
    ...cors,
    allowedHeaders: addToDefaults(cors.allowedHeaders, REQUEST_HEADERS),
    exposedHeaders: addToDefaults(cors.exposedHeaders, REPLY_HEADERS),
  }
}
