import type { FastifyRequest } from 'fastify'

export type OriginCheck = (origin: string, request: FastifyRequest) => boolean | Promise<boolean>

/** An origin, `https://*.example.com` for its subdomains, a RegExp, or a function. */
export type AllowedOrigin = string | RegExp | OriginCheck

// Nothing but a scheme, a host and a port, with or without a last slash.
const ORIGIN = /^([a-z][a-z\d+.-]*:\/\/)(\*\.)?([^\s/?#@*\\]+)\/?$/
const SUBDOMAINS = /^[a-z\d_-]+(?:\.[a-z\d_-]+)*$/
/** A host name has at most 253 characters. Longer text is never shown to a pattern. */
const MAX_ORIGIN_LENGTH = 320

/** The entry as a browser would send it: in lower case and punycode, without a default port. */
function parseEntry(entry: string): { scheme: string; host: string; subdomains: boolean } {
  const [, scheme = '', wildcard, host = ''] = ORIGIN.exec(entry.toLowerCase()) ?? []
  const url = URL.parse(scheme + host)
  if (!url?.host || url.protocol === 'file:') {
    throw new TypeError(
      `@pair/cors: allowedOrigins has ${JSON.stringify(entry)}, which can never match. ` +
        'An origin is a scheme, a host and an optional port, such as https://app.example.com or https://*.example.com',
    )
  }
  return { scheme, host: url.host, subdomains: wildcard !== undefined }
}

function subdomainCheck(scheme: string, host: string): OriginCheck {
  const suffix = `.${host}`
  return (origin) =>
    origin.startsWith(scheme) && origin.endsWith(suffix) && SUBDOMAINS.test(origin.slice(scheme.length, -suffix.length))
}

/** Synchronous until it comes to one of the app's own functions, whose failure is a rejection. */
export function compileOrigins(entries: readonly AllowedOrigin[]): OriginCheck {
  const exact = new Set<string>()
  const checks: OriginCheck[] = []
  for (const entry of entries) {
    if (typeof entry === 'function') checks.push(async (origin, request) => entry(origin, request))
    // Unlike test(), search() ignores the position that a /g pattern remembers.
    else if (entry instanceof RegExp) checks.push((origin) => origin.search(entry) >= 0)
    else if (entry.toLowerCase() === 'null') exact.add('null')
    else {
      const { scheme, host, subdomains } = parseEntry(entry)
      if (subdomains) checks.push(subdomainCheck(scheme, host))
      else exact.add(scheme + host)
    }
  }

  function checkFrom(start: number, origin: string, request: FastifyRequest): boolean | Promise<boolean> {
    for (let index = start; index < checks.length; index++) {
      const verdict = checks[index]?.(origin, request)
      if (verdict === true) return true
      if (verdict)
        return Promise.resolve(verdict).then((late) => late === true || checkFrom(index + 1, origin, request))
    }
    return false
  }

  // Any sandboxed page can send `null`, so no pattern may let it in.
  return (origin, request) =>
    exact.has(origin) || (origin !== 'null' && origin.length <= MAX_ORIGIN_LENGTH && checkFrom(0, origin, request))
}
