import { type Address, parseBareAddress } from './address.js'

export interface AddressRange {
  base: Address
  /** The number of leading bits that must match, out of 128. */
  bits: number
}

/** An address or a CIDR range. */
export function parseRange(text: string): AddressRange | undefined {
  const [, host = '', prefix] = /^\[?([^/[\]]+)\]?(?:\/(\d{1,3}))?$/.exec(text) ?? []
  const base = parseBareAddress(host)
  if (!base) return undefined
  const bits = prefix === undefined ? 128 : Number(prefix) + (host.includes(':') ? 0 : 96)
  return bits <= 128 ? { base, bits } : undefined
}

export function inRange(address: Address, { base, bits }: AddressRange): boolean {
  for (let index = 0, left = bits; left > 0; index++, left -= 16) {
    const difference = (address[index] as number) ^ (base[index] as number)
    if (difference >> Math.max(16 - left, 0) !== 0) return false
  }
  return true
}

const PRIVATE_RANGES = [
  '10.0.0.0/8',
  '172.16.0.0/12',
  '192.168.0.0/16',
  '100.64.0.0/10',
  '127.0.0.0/8',
  '169.254.0.0/16',
  '::1',
  'fc00::/7',
  'fe80::/10',
].map((text) => parseRange(text) as AddressRange)

/** Whether the address cannot be one of the internet's, so that a peer with it is likely a proxy. */
export function isPrivate(address: Address): boolean {
  return PRIVATE_RANGES.some((range) => inRange(address, range))
}
