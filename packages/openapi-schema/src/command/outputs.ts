import { isDeepStrictEqual } from 'node:util'
import { commandError } from '../errors.js'
import type { DatabaseDescription } from './types-file.js'
import { printTypesFile } from './types-file.js'

function membersOf(value: unknown): Map<string, unknown> | undefined {
  const isObject = typeof value === 'object' && value !== null && !Array.isArray(value)
  return isObject ? new Map(Object.entries(value)) : undefined
}

/** One line for each difference between two JSON values. The order of an object's keys is none. */
function listChanges(before: unknown, after: unknown, path: string[] = []): string[] {
  if (isDeepStrictEqual(before, after)) return []
  const place = path.join('.')
  if (before === undefined) return [`added   ${place}`]
  if (after === undefined) return [`removed ${place}`]
  const [old, current] = [membersOf(before), membersOf(after)]
  if (!old || !current) return [`changed ${place}: ${JSON.stringify(before)} -> ${JSON.stringify(after)}`]
  const keys = new Set([...old.keys(), ...current.keys()])
  return [...keys].flatMap((key) => listChanges(old.get(key), current.get(key), [...path, key]))
}

/** Each line that says something, after the name of the interface that it stands in. */
function linesOf(source: string): Set<string> {
  const lines = new Set<string>()
  const path: string[] = []
  for (const line of source.split('\n').map((each) => each.trim())) {
    if (line.startsWith('}')) path.pop()
    if (line !== '' && line !== '}') lines.add([...path, line].join('.'))
    if (line.endsWith('{')) path.push(line.replace(/^(?:export )?interface |\??:.*| \{$/g, ''))
  }
  return lines
}

/** One line for each line that only one of two files of types has. */
function listTypeChanges(before: string, after: string): string[] {
  const [old, current] = [linesOf(before), linesOf(after)]
  return [
    ...[...old].filter((line) => !current.has(line)).map((line) => `removed ${line}`),
    ...[...current].filter((line) => !old.has(line)).map((line) => `added   ${line}`),
  ]
}

/** A kind of file that the command writes and checks. */
export interface Output {
  print(description: DatabaseDescription): string
  /** Reads what `file` holds, and gives a function that lists how a fresh text differs from that. */
  comparer(saved: string, file: string): (fresh: string) => string[]
}

function schemasIn(text: string, file: string): unknown {
  try {
    // trim() drops a byte-order mark too.
    return JSON.parse(text.trim()).components.schemas ?? {}
  } catch {
    throw commandError(`${file} is not a JSON document with components.schemas`)
  }
}

export const COMPONENTS: Output = {
  print: ({ schemas }) => `${JSON.stringify({ components: { schemas: Object.fromEntries(schemas) } }, null, 2)}\n`,
  comparer(saved, file) {
    const before = schemasIn(saved, file)
    return (fresh) => listChanges(before, schemasIn(fresh, file))
  },
}

export const TYPES: Output = {
  print: printTypesFile,
  comparer: (saved) => (fresh) => listTypeChanges(saved, fresh),
}
