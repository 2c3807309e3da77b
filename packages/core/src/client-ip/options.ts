import type { FastifyInstance } from 'fastify'
import { warnOnce } from '../logging.js'
import type { Settings } from '../options.js'
import type { ForwardedHeader } from './forwarded-chain.js'
import { watchPeers } from './peer.js'
import { parseRange } from './range.js'
import { behindProxies, type ClientIpResolver, type TrustedProxy } from './resolver.js'

export interface ClientIpOptions {
  /** Addresses and CIDR ranges of your proxies, and `'unix'` for a Unix socket. Environment: `PAIR_TRUSTED_PROXIES`. */
  trustedProxies?: string | readonly string[] | undefined
  /** The one header that those proxies write. Without it, two headers must agree. Environment: `PAIR_FORWARDED_HEADER`. */
  forwardedHeader?: ForwardedHeader | undefined
}

function parseProxy(text: string): TrustedProxy | undefined {
  return text.toLowerCase() === 'unix' ? 'unix' : parseRange(text)
}

/**
 * `undefined` when no proxies are listed. Given `app`, it also warns of half a set-up, and keeps the addresses of
 * clients that leave early.
 */
export function readClientIpSettings(
  settings: Settings<ClientIpOptions>,
  app?: FastifyInstance,
): ClientIpResolver | undefined {
  const proxies = settings.list('trustedProxies', "IP addresses and CIDR ranges, or 'unix'", parseProxy, {
    env: 'PAIR_TRUSTED_PROXIES',
  })
  const pinned = settings.choice('forwardedHeader', ['forwarded', 'x-forwarded-for'], { env: 'PAIR_FORWARDED_HEADER' })
  if (app) {
    watchPeers(app)
    if (!proxies && settings.isGiven('forwardedHeader')) {
      warnOnce(app, 'unusedHeader', 'forwardedHeader has no effect without trustedProxies (PAIR_TRUSTED_PROXIES).')
    }
  }
  return proxies && behindProxies(proxies, pinned)
}
