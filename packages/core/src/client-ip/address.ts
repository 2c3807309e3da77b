import { isIPv4, isIPv6 } from 'node:net'

/** Eight 16-bit groups. IPv4 is held as `::ffff:a.b.c.d`, so that both of its spellings are one address. */
export type Address = readonly [number, number, number, number, number, number, number, number]

// Room for brackets, a zone and a port.
const MAX_LENGTH = 100
const COLON = 58
const DOT = 46
const PORT = /^:(?:\d{1,5}|_[\w.-]+)$/

// Node checks the syntax, which leaves only digits to add up. This runs on every throttled request behind a proxy,
// where general address libraries cost more than the rest of the request's plugins together.
function ipv4Bits(text: string): number {
  let bits = 0
  let octet = 0
  for (let index = 0; index < text.length; index++) {
    const code = text.charCodeAt(index)
    if (code === DOT) {
      bits = (bits | octet) << 8
      octet = 0
    } else octet = octet * 10 + code - 48
  }
  return bits | octet
}

function fromIPv4(text: string): Address {
  const bits = ipv4Bits(text)
  return [0, 0, 0, 0, 0, 0xffff, bits >>> 16, bits & 0xffff]
}

function fromIPv6(withZone: string): Address {
  const zone = withZone.indexOf('%')
  const text = zone < 0 ? withZone : withZone.slice(0, zone)
  const hexEnd = text.includes('.') ? text.lastIndexOf(':') + 1 : text.length
  const groups: number[] = []
  let gapAt = 0
  let group = -1
  for (let index = 0; index < hexEnd; index++) {
    const code = text.charCodeAt(index)
    if (code !== COLON) group = Math.max(group, 0) * 16 + (code < COLON ? code - 48 : (code | 32) - 87)
    else if (group < 0) gapAt = groups.length
    else {
      groups.push(group)
      group = -1
    }
  }
  if (group >= 0) groups.push(group)
  if (hexEnd < text.length) groups.push(...fromIPv4(text.slice(hexEnd)).slice(6))

  const address: [...Address] = [0, 0, 0, 0, 0, 0, 0, 0]
  for (let index = 0; index < groups.length; index++) {
    address[index < gapAt ? index : index + 8 - groups.length] = groups[index] as number
  }
  return address
}

/** A bare address, without brackets or port. */
export function parseBareAddress(text: string): Address | null {
  if (text.length > MAX_LENGTH) return null
  if (isIPv4(text)) return fromIPv4(text)
  return isIPv6(text) ? fromIPv6(text) : null
}

/** An address as proxies write it: also quoted, in brackets, or with a port. */
export function parseAddress(written: string): Address | null {
  const text = written.startsWith('"') && written.endsWith('"') ? written.slice(1, -1) : written
  if (text.startsWith('[')) {
    const close = text.indexOf(']')
    const rest = text.slice(close + 1)
    return close > 0 && (rest === '' || PORT.test(rest)) ? parseBareAddress(text.slice(1, close)) : null
  }
  const bare = parseBareAddress(text)
  if (bare) return bare
  // A port needs no brackets after a dotted address, be it `1.2.3.4:80` or `::ffff:1.2.3.4:80`.
  const colon = text.lastIndexOf(':')
  return colon > 0 && text.includes('.') && PORT.test(text.slice(colon)) ? parseBareAddress(text.slice(0, colon)) : null
}

function isMappedIPv4(address: Address): boolean {
  return address[5] === 0xffff && (address[0] | address[1] | address[2] | address[3] | address[4]) === 0
}

/** Dotted for IPv4; else RFC 5952's form. */
export function formatAddress(address: Address): string {
  if (isMappedIPv4(address)) return `${address[6] >> 8}.${address[6] & 255}.${address[7] >> 8}.${address[7] & 255}`
  return new URL(`http://[${address.map((group) => group.toString(16)).join(':')}]`).hostname.slice(1, -1)
}

/** What providers usually give one customer. */
export const DEFAULT_IPV6_SUBNET = 56

/** A short key for what one customer holds: an IPv4 address, or an IPv6 network. Counts in Redis are stored under it. */
export function networkKey(address: Address, ipv6Subnet = DEFAULT_IPV6_SUBNET): string {
  if (isMappedIPv4(address)) return `4/${address[6] * 0x10000 + address[7]}`
  if (ipv6Subnet === DEFAULT_IPV6_SUBNET) {
    return `6/${address[0] * 0x10000 + address[1]}/${address[2] * 0x100 + (address[3] >> 8)}`
  }
  const groups = address.slice(0, Math.ceil(ipv6Subnet / 16))
  return `6:${ipv6Subnet}/${groups.map((group, index) => group >> Math.max((index + 1) * 16 - ipv6Subnet, 0)).join('/')}`
}

/** The address behind `limitKey(request, 128)`, for a limiter that shows its keys to the app. */
export function addressOfLimitKey(key: string): string {
  const [family, ...parts] = key.split('/')
  const numbers = parts.map(Number)
  if (family === '6:128') return formatAddress(numbers as unknown as Address)
  const [bits] = numbers
  return bits === undefined ? key : formatAddress([0, 0, 0, 0, 0, 0xffff, bits >>> 16, bits & 0xffff])
}
