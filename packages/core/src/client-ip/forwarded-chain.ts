import { type Address, parseAddress } from './address.js'

export type ForwardedHeader = 'forwarded' | 'x-forwarded-for'

function isEscaped(text: string, index: number): boolean {
  let backslashes = 0
  while (text[index - backslashes - 1] === '\\') backslashes++
  return backslashes % 2 === 1
}

/**
 * The last `separator` before `end` that is outside quotes, or -1. Reading from the right keeps a quote that a client
 * left open from swallowing what the proxy appended.
 */
function lastSeparator(text: string, separator: string, end: number): number {
  let quoted = false
  for (let index = end - 1; index >= 0; index--) {
    if (text[index] === '"' && !(quoted && isEscaped(text, index))) quoted = !quoted
    else if (text[index] === separator && !quoted) return index
  }
  return -1
}

function forParameter(element: string): string {
  for (let end = element.length; end > 0; ) {
    const start = lastSeparator(element, ';', end)
    const pair = element.slice(start + 1, end).trim()
    if (pair.slice(0, 4).toLowerCase() === 'for=') return pair.slice(4)
    end = start
  }
  return ''
}

/** Walks from the trusted `peer` leftwards to the first untrusted address, or to the last entry that is an address. */
export function walkChain(
  header: ForwardedHeader,
  value: string,
  peer: Address | null,
  isTrusted: (address: Address) => boolean,
): Address | null {
  let hop = peer
  for (let end = value.length; end > 0; ) {
    const start = header === 'forwarded' ? lastSeparator(value, ',', end) : value.lastIndexOf(',', end - 1)
    const entry = value.slice(start + 1, end).trim()
    end = start
    if (entry === '') continue
    const address = parseAddress(header === 'forwarded' ? forParameter(entry) : entry)
    if (!address) break
    hop = address
    if (!isTrusted(hop)) break
  }
  return hop
}
