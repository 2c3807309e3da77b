import type { FastifyRequest } from 'fastify'
import type { Settings } from '../options/settings.js'
import { type Address, formatAddress, networkKey, parseAddress } from './address.js'
import { type ForwardedHeader, walkChain } from './forwarded-chain.js'
import { type AddressRange, inRange, parseRange } from './range.js'

export interface ClientIpOptions {
  /** Addresses and CIDR ranges of your proxies. Environment: `PAIR_TRUSTED_PROXIES`. */
  trustedProxies?: string | readonly string[] | undefined
  /** The one header that those proxies manage. Environment: `PAIR_FORWARDED_HEADER`. */
  forwardedHeader?: ForwardedHeader | undefined
}

export interface ClientIpResolver {
  /** The client's address in canonical form. */
  ip(request: FastifyRequest): string
  /** What a limit counts the request against: the client's network, or the proxy's when its headers disagree. */
  limitKey(request: FastifyRequest): string
}

interface Peer {
  text: string | undefined
  address: Address | null
  key: string
}

/** For a Unix socket, or one that has already closed. */
const NO_ADDRESS = 'unknown'
const PEER = Symbol('pair.request.peer')

/** Parsed once for each connection. */
function peerOf(request: FastifyRequest): Peer {
  const socket: { remoteAddress?: string | undefined; [PEER]?: Peer } = request.socket ?? {}
  if (socket[PEER] === undefined) {
    const text = socket.remoteAddress
    const address = parseAddress(text ?? '')
    socket[PEER] = { text, address, key: address ? networkKey(address) : NO_ADDRESS }
  }
  return socket[PEER]
}

function resolverFrom(
  find: (request: FastifyRequest, peer: Peer, forLimit: boolean) => Address | null,
): ClientIpResolver {
  return {
    ip(request) {
      const peer = peerOf(request)
      const address = find(request, peer, false) ?? peer.address
      return address ? formatAddress(address) : NO_ADDRESS
    },
    limitKey(request) {
      const peer = peerOf(request)
      const address = find(request, peer, true)
      return address ? networkKey(address) : peer.key
    },
  }
}

/** Follows Fastify's `request.ip`, and so the host's `trustProxy`. */
export const fastifyClientIp: ClientIpResolver = resolverFrom(({ ip }, peer) =>
  ip === peer.text ? null : parseAddress(ip ?? ''),
)

function behindProxies(ranges: AddressRange[], pinned: ForwardedHeader | undefined): ClientIpResolver {
  const isTrusted = (address: Address): boolean => ranges.some((range) => inRange(address, range))
  let warned = false

  function walk(request: FastifyRequest, header: ForwardedHeader, peer: Address): Address | null {
    const value = request.headers[header]
    return value ? walkChain(header, String(value), peer, isTrusted) : null
  }

  return resolverFrom((request, { address: peer }, forLimit) => {
    if (!peer || !isTrusted(peer)) return null
    if (pinned) return walk(request, pinned, peer)

    const standard = walk(request, 'forwarded', peer)
    const legacy = walk(request, 'x-forwarded-for', peer)
    if (!standard || !legacy || standard.every((group, index) => group === legacy[index])) return standard ?? legacy
    if (!warned) {
      warned = true
      request.log.warn(
        'Forwarded and X-Forwarded-For name different clients, so one may be forged. ' +
          'Set forwardedHeader (PAIR_FORWARDED_HEADER) to the one that your proxy manages.',
      )
    }
    return forLimit ? null : standard
  })
}

/** `undefined` when no proxies are listed. */
export function readClientIpSettings(settings: Settings<ClientIpOptions>): ClientIpResolver | undefined {
  const ranges = settings.list('trustedProxies', 'IP addresses and CIDR ranges', parseRange, {
    env: 'PAIR_TRUSTED_PROXIES',
  })
  const pinned = settings.choice('forwardedHeader', ['forwarded', 'x-forwarded-for'], { env: 'PAIR_FORWARDED_HEADER' })
  return ranges && behindProxies(ranges, pinned)
}
