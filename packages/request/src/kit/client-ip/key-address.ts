import { type Address, formatAddress } from './address.js'

/** The address behind `limitKey(request, 128)`, for a limiter that shows its keys to the app. */
export function addressOfLimitKey(key: string): string {
  const [family, ...parts] = key.split('/')
  const numbers = parts.map(Number)
  if (family === '6:128') return formatAddress(numbers as unknown as Address)
  const [bits] = numbers
  return bits === undefined ? key : formatAddress([0, 0, 0, 0, 0, 0xffff, bits >>> 16, bits & 0xffff])
}
