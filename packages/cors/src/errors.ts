import { type CodedErrorClass, defineError } from '@pair/core/errors'

/** Two policies cover the same routes. */
export const ConflictError: CodedErrorClass = defineError('PAIR_ERR_CORS_CONFLICT')

export function missedRouteMessage({ method, url }: { method: string | string[]; url: string }): string {
  return (
    `@pair/cors: ${method} ${url} was added before the plugin loaded, so its preflights do not follow its ` +
    'config.cors. Use await app.register(pairCors) before adding routes.'
  )
}
