// From a request's body to the values that are written.
import { isDeepStrictEqual } from 'node:util'
import { fieldProblems } from '@pair/core/errors'
import { type FieldProblem, isRecord, LongNumber, TOO_LONG_FOR_A_NUMBER } from '@pair/openapi-schema/internal'
import { failure, invalidFields, problemOf, refuseResource } from '../errors.js'
import type { Values } from '../options.js'
import { shorten } from '../query/parameters.js'
import type { Write } from '../resource/exposure.js'
import type { Property } from '../resource/property.js'
import { TRUNCATED } from '../resource/relations.js'
import type { Resource } from '../resource/resource.js'

export function only(values: Values, keeps: (name: string, value: unknown) => boolean): Values {
  return Object.fromEntries(Object.entries(values).filter(([name, value]) => value !== undefined && keeps(name, value)))
}

export function defined(values: Values = {}): Values {
  return only(values, () => true)
}

/** A row as a client may see it. */
export function shown({ readable }: Resource, row: Values): Values {
  return Object.fromEntries([...readable.keys()].map((name) => [name, row[name]]))
}

/** A client's body, without the properties that the app's own `trusted` values decide. */
export function readBody(body: unknown, trusted: Values): Values {
  if (!isRecord(body) || body instanceof LongNumber) throw invalidFields({ body: 'The body must be an object' })
  return only(body, (name) => !Object.hasOwn(trusted, name))
}

/** Ajv stops at the first failure, so each bad value is taken out and the rest are tried again. */
function valueProblems(resource: Resource, write: Write, values: Values): FieldProblem[] {
  const validate = resource.validator(write)
  const problems: FieldProblem[] = []
  const failed = new Set<string>()
  while (validate(values) !== true) {
    const failures = validate.errors ?? []
    const name = (failures[0]?.instancePath.split('/')[1] ?? '').replaceAll('~1', '/').replaceAll('~0', '~')
    if (failed.has(name)) break
    failed.add(name)
    const isLongDecimal = values[name] instanceof LongNumber && resource.properties.get(name)?.kind === 'decimal'
    problems.push(
      ...Object.entries(isLongDecimal ? { [name]: TOO_LONG_FOR_A_NUMBER } : fieldProblems(failures, 'body')),
    )
    delete values[name]
  }
  return problems
}

/** Gives the values with their defaults, and all that is wrong with them. `given` need not be sent. */
export function checkBody(
  resource: Resource,
  write: Write,
  sent: Values,
  given: readonly string[],
): { values: Values; problems: FieldProblem[] } {
  const isWritable = (name: string): boolean => resource.writable[write].has(name) && !given.includes(name)
  const refused = Object.keys(sent).filter((name) => !isWritable(name))
  const unstated = resource.unstated[write]
  if (refused.length > 0 && unstated) refuseResource(resource.name, unstated)
  const missing = (resource.bodies[write].required ?? []).filter(
    (name) => isWritable(name) && !Object.hasOwn(sent, name),
  )
  const isStored = (name: string): boolean =>
    write === 'update' && (resource.readable.has(name) || resource.includes.has(name))
  const values = only(sent, isWritable)
  const problems = [
    ...refused.map((name): FieldProblem => [shorten(name), isStored(name) ? 'cannot be changed' : 'is not allowed']),
    ...missing.map((name): FieldProblem => [name, 'is required']),
    ...valueProblems(resource, write, values),
  ]
  return { values, problems }
}

/** A client may have parsed a time and written it again, with another zone or more zeros. */
function isSameValue(property: Property | undefined, sent: unknown, stored: unknown): boolean {
  if (sent === stored || isDeepStrictEqual(sent, stored)) return true
  if (property?.kind !== 'datetime' || typeof sent !== 'string' || typeof stored !== 'string') return false
  const instantOf = (text: string): string =>
    String(property.toSql(text))
      .replace(/(\.\d*?)0*$/, '$1')
      .replace(/\.$/, '')
  try {
    return instantOf(sent) === instantOf(stored)
  } catch (error) {
    problemOf(error)
    return false
  }
}

/** `stored` has only what the client may read, so the answer tells nothing of any other property. */
export function changesIn(resource: Resource, sent: Values, stored: Values): Values {
  const { version, serverTimes, properties } = resource
  return only(sent, (name, value) => {
    if (name === version?.name || name === TRUNCATED || serverTimes.has(name)) return false
    return !(Object.hasOwn(stored, name) && isSameValue(properties.get(name), value, stored[name]))
  })
}

/** RFC 7396. */
function merge(stored: unknown, patch: unknown): unknown {
  if (!isRecord(patch) || patch instanceof LongNumber) return patch
  const merged = new Map(isRecord(stored) && !(stored instanceof LongNumber) ? Object.entries(stored) : [])
  for (const [name, value] of Object.entries(patch)) {
    if (value === null) merged.delete(name)
    else merged.set(name, merge(merged.get(name), value))
  }
  return Object.fromEntries(merged)
}

/** A merge patch changes only the members of a JSON column that it names. */
export function withMergedJson({ properties }: Resource, sent: Values, stored: Values): Values {
  const merged = (name: string, value: unknown): unknown =>
    properties.get(name)?.kind === 'json' ? merge(stored[name], value) : value
  return Object.fromEntries(Object.entries(sent).map(([name, value]) => [name, merged(name, value)]))
}

/** A client's body never has what the resource writes itself, so such a value came from the app's own code. */
export function checkUnmanaged(resource: Resource, write: Write, values: Values, fixed: Values = {}): void {
  for (const [name, value] of Object.entries(values)) {
    const isManaged = resource.managed[write].has(name) || Object.hasOwn(fixed, name)
    if (!isManaged || value === fixed[name]) continue
    throw failure(resource.name, `a hook or values gave "${name}", which only the resource may write`)
  }
}

export function timeFor({ kind }: Property, now: Date): string {
  return kind === 'date' ? now.toISOString().slice(0, 10) : now.toISOString()
}

export function auditTimes(resource: Resource, write: Write, now = new Date()): Values {
  return Object.fromEntries(resource.auditTimes[write].map((property) => [property.name, timeFor(property, now)]))
}
