import { refuse } from '../errors.js'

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
