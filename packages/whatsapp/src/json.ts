export type JsonObject = Record<string, unknown>

export function isObject(value: unknown): value is JsonObject {
  return typeof value === 'object' && value !== null && !Array.isArray(value)
}

/** `value` if it is an object, else an empty one: for reading JSON that may have any shape. */
export function objectOf(value: unknown): JsonObject {
  return isObject(value) ? value : {}
}

export function listOf(value: unknown): readonly unknown[] {
  return Array.isArray(value) ? value : []
}

/** Meta writes ids and times now as strings, now as numbers. Anything else, and the empty string, is `null`. */
export function textOf(value: unknown): string | null {
  if (typeof value === 'string') return value || null
  return typeof value === 'number' ? String(value) : null
}

/** `undefined` unless `text` is a JSON object. */
export function parseObject(text: string): JsonObject | undefined {
  try {
    const value: unknown = JSON.parse(text)
    return isObject(value) ? value : undefined
  } catch {
    return undefined
  }
}
