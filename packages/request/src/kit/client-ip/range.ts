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
