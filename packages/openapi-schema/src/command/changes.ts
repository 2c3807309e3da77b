import { isDeepStrictEqual } from 'node:util'

function membersOf(value: unknown): Map<string, unknown> | undefined {
  const isObject = typeof value === 'object' && value !== null && !Array.isArray(value)
  return isObject ? new Map(Object.entries(value)) : undefined
}

/** One line for each difference between two JSON values. The order of an object's keys is none. */
export function listChanges(before: unknown, after: unknown, path: string[] = []): string[] {
  if (isDeepStrictEqual(before, after)) return []
  const place = path.join('.')
  if (before === undefined) return [`added   ${place}`]
  if (after === undefined) return [`removed ${place}`]
  const [old, current] = [membersOf(before), membersOf(after)]
  if (!old || !current) return [`changed ${place}: ${JSON.stringify(before)} -> ${JSON.stringify(after)}`]
  const keys = new Set([...old.keys(), ...current.keys()])
  return [...keys].flatMap((key) => listChanges(old.get(key), current.get(key), [...path, key]))
}
