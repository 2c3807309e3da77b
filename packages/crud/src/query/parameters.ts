import { refuse } from '@pair/openapi-schema/internal'
import type { FastifyRequest } from 'fastify'
import type { ListQuery } from '../crud.js'

/** A query's values by name, in the order given. */
export type Parameters = ReadonlyMap<string, readonly string[]>

const NONE: Parameters = new Map()

/** Read from the URL, so that it does not matter which query parser the host has. */
export function parametersOf({ url }: FastifyRequest, isIgnored: (name: string) => boolean): Parameters {
  const start = url.indexOf('?')
  if (start < 0) return NONE
  const parameters = new Map<string, string[]>()
  for (const [name, value] of new URLSearchParams(url.slice(start))) {
    const values = parameters.get(name)
    if (values) values.push(value)
    else if (!isIgnored(name)) parameters.set(name, [value])
  }
  return parameters
}

export function parametersFrom({ filter = {}, ...others }: ListQuery): Parameters {
  const filters = Object.entries(filter).map(([name, value]) => [`filter[${name}]`, value] as const)
  const given = [...filters, ...Object.entries(others)].filter(([, value]) => value !== undefined)
  return new Map(given.map(([name, value]) => [name, [value].flat().map(String)]))
}

const MAX_QUOTED = 60

/** A client's text, short enough for a message. */
export function shorten(text: string): string {
  return text.length > MAX_QUOTED ? `${text.slice(0, MAX_QUOTED)}…` : text
}

/** The names in `a,b`, however often the parameter is repeated. */
export function namesIn(values: readonly string[]): string[] {
  const names = values.flatMap((value) => value.split(',')).map((name) => name.trim())
  return [...new Set(names)].filter(Boolean)
}

export function allowedNames(allowed: ReadonlyMap<string, unknown>): string {
  return allowed.size === 0 ? 'this resource allows none' : `use ${[...allowed.keys()].join(', ')}`
}

export function lookUp<Value>(allowed: ReadonlyMap<string, Value>, name: string): Value {
  return allowed.get(name) ?? refuse(`cannot name "${shorten(name)}"; ${allowedNames(allowed)}`)
}
