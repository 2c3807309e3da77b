// What a resource shows and takes. Nothing is either until the resource or its model says so.
import type { ObjectSchema } from '@pair/openapi-schema'
import type { ModelDescription } from '@pair/openapi-schema/internal'
import { refuseResource } from '../errors.js'
import type { ResourceSettings } from './settings.js'

export type Write = 'create' | 'update'

export interface Exposure {
  readonly readable: ReadonlySet<string>
  readonly writable: Record<Write, ReadonlySet<string>>
  /** For a write about which nothing is said, the message that asks for `writable`. */
  readonly unstated: Partial<Record<Write, string>>
}

const WRITES = ['create', 'update'] as const

const toPaste = (names: string[]): string =>
  `[${names.map((name) => (/^\w+$/.test(name) ? `'${name}'` : JSON.stringify(name))).join(', ')}]`

/** A body's schema lists a name such as `constructor` as the pattern `^constructor$`. */
function namesIn({ properties, patternProperties }: ObjectSchema): string[] {
  return [...Object.keys(properties), ...Object.keys(Object(patternProperties)).map((each) => each.slice(1, -1))]
}

/** A copy of `schema` with only the properties that `keeps`. */
export function pick(schema: ObjectSchema, keeps: (name: string) => boolean): ObjectSchema {
  const { required = [], properties, patternProperties, ...rest } = structuredClone(schema)
  const patterns = Object.entries(Object(patternProperties)).filter(([pattern]) => keeps(pattern.slice(1, -1)))
  return {
    ...rest,
    type: 'object',
    properties: Object.fromEntries(Object.entries(properties).filter(([name]) => keeps(name))),
    ...(patterns.length > 0 && { patternProperties: Object.fromEntries(patterns) }),
    ...(required.some(keeps) && { required: required.filter(keeps) }),
  }
}

/** `managed` is what only the resource writes. */
export function readExposure(
  name: string,
  { readable, writable, operations }: ResourceSettings,
  { properties, schemas, states }: ModelDescription,
  managed: Record<Write, ReadonlySet<string>>,
): Exposure {
  const mayRead = [...properties.values()].filter(({ writeOnly }) => !writeOnly).map((each) => each.name)
  const mayWrite = (write: Write): string[] => namesIn(schemas[write]).filter((each) => !managed[write].has(each))
  const mayEverWrite = [...new Set(WRITES.flatMap(mayWrite))]

  const isUnstated = (write: Write): boolean => writable === undefined && !states[write]
  const missing = [
    ...(readable === undefined && !states.row ? [`readable: ${toPaste(mayRead)}`] : []),
    ...(WRITES.some((write) => operations.includes(write) && isUnstated(write))
      ? [`writable: ${toPaste(mayEverWrite)}`]
      : []),
  ]
  const ask = (lines: string[]): string =>
    `say what clients may reach. Add this, less what is private:\n${lines.map((line) => `  ${line},`).join('\n')}`
  if (missing.length > 0) refuseResource(name, ask(missing))

  function chosen(option: string, given: string[] | 'all' | undefined, possible: string[]): string[] {
    if (!Array.isArray(given)) return possible
    const wrong = given.find((each) => !possible.includes(each))
    if (wrong === undefined) return given
    const why = option === 'readable' ? 'is write-only' : 'is filled by the server, or left out by the rules'
    const problem = properties.has(wrong) ? why : 'is unknown'
    return refuseResource(name, `"${wrong}" in ${option} ${problem}; choose from ${toPaste(possible)}`)
  }
  const sendable = chosen('writable', writable, mayEverWrite)
  const writableIn = (write: Write): Set<string> =>
    new Set(isUnstated(write) ? [] : mayWrite(write).filter((each) => sendable.includes(each)))
  return {
    readable: new Set(chosen('readable', readable, mayRead)),
    writable: { create: writableIn('create'), update: writableIn('update') },
    unstated: Object.fromEntries(
      WRITES.filter(isUnstated).map((write) => [write, ask([`writable: ${toPaste(mayEverWrite)}`])]),
    ),
  }
}
