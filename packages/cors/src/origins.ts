import type { FastifyCorsOptions } from '@fastify/cors'
import { InvalidOptionError } from '@pair/core/errors'
import type { FastifyRequest } from 'fastify'

/** Says whether a page of this origin may read the response. */
export type OriginCheck = (origin: string, request: FastifyRequest) => boolean | Promise<boolean>

/** An origin, `https://*.example.com` for its subdomains, a RegExp, or a function. */
export type AllowedOrigin = string | RegExp | OriginCheck

export interface OriginRule {
  /** For `@fastify/cors`. */
  origin: NonNullable<FastifyCorsOptions['origin']>
  /** Allows more origins, in the ways that it lacks. Synchronous until it comes to one of the app's own functions. */
  check?: OriginCheck | undefined
}

// Nothing but a scheme, a host and a port, with or without a last slash.
const ORIGIN = /^([a-z][a-z\d+.-]*:\/\/)(\*\.)?([^\s/?#@*\\]+)\/?$/
const SUBDOMAINS = /^[a-z\d_-]+(?:\.[a-z\d_-]+)*$/
/** A host name has at most 253 characters. Longer text is never shown to a pattern. */
const MAX_ORIGIN_LENGTH = 320

/** The entry as a browser would send it: in lower case and punycode, without a default port. */
function parseEntry(option: string, entry: string): { scheme: string; host: string; subdomains: boolean } {
  const [, scheme = '', wildcard, host = ''] = ORIGIN.exec(entry.toLowerCase()) ?? []
  const url = URL.parse(scheme + host)
  if (!url?.host || url.protocol === 'file:') {
    throw new InvalidOptionError(
      `${option} has ${JSON.stringify(entry)}, which can never match. ` +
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

/** Any sandboxed page can send `null`, so no pattern or function may let it in. */
export function mayMatchPattern(origin: string): boolean {
  return origin !== 'null' && origin.length <= MAX_ORIGIN_LENGTH
}

/** `option` names the list in errors. */
export function compileOrigins(option: string, entries: readonly AllowedOrigin[]): OriginRule {
  const exact = new Set<string>()
  const checks: OriginCheck[] = []
  for (const entry of entries) {
    if (typeof entry === 'function') checks.push(async (origin, request) => entry(origin, request))
    // Unlike test(), search() ignores the position that a /g pattern remembers.
    else if (entry instanceof RegExp) checks.push((origin) => origin.search(entry) >= 0)
    else if (entry === '*' || entry.toLowerCase() === 'null') exact.add(entry.toLowerCase())
    else {
      const { scheme, host, subdomains } = parseEntry(option, entry)
      if (subdomains) checks.push(subdomainCheck(scheme, host))
      else exact.add(scheme + host)
    }
  }
  if (exact.has('*')) return { origin: '*' }

  function checkFrom(start: number, origin: string, request: FastifyRequest): boolean | Promise<boolean> {
    for (let index = start; index < checks.length; index++) {
      const allowed = checks[index]?.(origin, request)
      if (allowed === true) return true
      if (allowed)
        return Promise.resolve(allowed).then((late) => late === true || checkFrom(index + 1, origin, request))
    }
    return false
  }

  const check: OriginCheck = (origin, request) =>
    !exact.has(origin) && mayMatchPattern(origin) && checkFrom(0, origin, request)
  return { origin: [...exact], check: checks.length > 0 ? check : undefined }
}
