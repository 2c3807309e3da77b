import type { FastifyInstance, FastifyRequest } from 'fastify'
import { warnOnce } from '../logging.js'
import { type Address, DEFAULT_IPV6_SUBNET, formatAddress, networkKey, parseAddress } from './address.js'
import { type ForwardedHeader, walkChain } from './forwarded-chain.js'
import { NO_ADDRESS, type Peer, peerOf } from './peer.js'
import { type AddressRange, inRange, isPrivate } from './range.js'

export interface ClientIpResolver {
  /** The client's address in canonical form, or `unknown`. */
  ip(request: FastifyRequest): string
  /**
   * What a limit counts the request against: the client's network, or the proxy's when its headers disagree.
   * `ipv6Subnet` is the prefix length of one IPv6 client. Default: 56.
   */
  limitKey(request: FastifyRequest, ipv6Subnet?: number): string
}

export type TrustedProxy = AddressRange | 'unix'

/** Gives the client behind `peer`, `null` when the peer itself is the client, or `NO_ADDRESS` when it cannot be told. */
type FindClient = (request: FastifyRequest, peer: Peer, forLimit: boolean) => Address | null | typeof NO_ADDRESS

function warnOfTwoHeaders({ server }: FastifyRequest): void {
  if (!server) return
  warnOnce(
    server,
    'forwardedHeader',
    "A request's Forwarded and X-Forwarded-For headers disagree, so its address is unknown. Set forwardedHeader " +
      "(PAIR_FORWARDED_HEADER) to the one that your proxy writes: 'x-forwarded-for' or 'forwarded'.",
  )
}

function warnOfUntrustedProxy({ headers, server }: FastifyRequest, peer: Peer): void {
  if (headers['x-forwarded-for'] === undefined && headers.forwarded === undefined) return
  if (!server || !(peer.address ? isPrivate(peer.address) : peer.isUnixSocket)) return
  warnOnce(
    server,
    'trustedProxies',
    `A proxy at ${peer.text ?? 'a Unix socket'} forwards requests but is not trusted, so all of its clients share one ` +
      `limit. Add ${peer.text ?? "'unix'"} to trustedProxies (PAIR_TRUSTED_PROXIES), and set forwardedHeader.`,
  )
}

function resolverFrom(find: FindClient): ClientIpResolver {
  return {
    ip(request) {
      const peer = peerOf(request)
      const address = find(request, peer, false) ?? peer.address
      return address && address !== NO_ADDRESS ? formatAddress(address) : NO_ADDRESS
    },
    limitKey(request, ipv6Subnet = DEFAULT_IPV6_SUBNET) {
      const peer = peerOf(request)
      const address = find(request, peer, true)
      if (address && address !== NO_ADDRESS) return networkKey(address, ipv6Subnet)
      return peer.address && ipv6Subnet !== DEFAULT_IPV6_SUBNET ? networkKey(peer.address, ipv6Subnet) : peer.key
    },
  }
}

/** Follows Fastify's `request.ip`, and so the host's `trustProxy`. */
export const fastifyClientIp: ClientIpResolver = resolverFrom((request, peer, forLimit) => {
  const { ip } = request
  if (ip !== peer.text) return parseAddress(ip ?? '')
  if (forLimit) warnOfUntrustedProxy(request, peer)
  return null
})

export function behindProxies(proxies: TrustedProxy[], pinned: ForwardedHeader | undefined): ClientIpResolver {
  const ranges = proxies.filter((proxy) => proxy !== 'unix')
  const trustsUnixSocket = proxies.includes('unix')
  const isTrusted = (address: Address): boolean => ranges.some((range) => inRange(address, range))

  function walk(request: FastifyRequest, header: ForwardedHeader, peer: Peer): Address | null {
    const value = request.headers[header]
    return value ? walkChain(header, String(value), peer.address, isTrusted) : null
  }

  return resolverFrom((request, peer, forLimit) => {
    if (!(peer.address ? isTrusted(peer.address) : peer.isUnixSocket && trustsUnixSocket)) {
      // An empty list says, on purpose, that there is no proxy.
      if (forLimit && proxies.length > 0) warnOfUntrustedProxy(request, peer)
      return null
    }
    if (pinned) return walk(request, pinned, peer)

    const standard = walk(request, 'forwarded', peer)
    const legacy = walk(request, 'x-forwarded-for', peer)
    if (!request.headers.forwarded || !request.headers['x-forwarded-for']) return standard ?? legacy
    if (standard?.every((group, index) => group === legacy?.[index])) return standard
    // The proxy wrote one of the two, and passed the other on from the client.
    warnOfTwoHeaders(request)
    return NO_ADDRESS
  })
}

// On the Fastify instance, whose children inherit from it.
const CLIENT_IP = Symbol.for('pair.request.clientIp')

type Scope = FastifyInstance & { [CLIENT_IP]?: ClientIpResolver }

export function setClientIp(scope: Scope, resolver: ClientIpResolver): void {
  scope[CLIENT_IP] = resolver
}

/** The resolver that `@pair/request` set up for this scope, else the one that follows Fastify. */
export function clientIpOf(scope: Scope): ClientIpResolver {
  return scope[CLIENT_IP] ?? fastifyClientIp
}
