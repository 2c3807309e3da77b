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

const MAY_HAVE_LONG_INTEGER = /[:,[]\s*\d{16}/
const STRING_OR_NUMBER = /"[^"\\]*(?:\\.[^"\\]*)*"?|-?\d[\d.eE+-]*/gs

/** Meta writes some ids as numbers that a double would round. */
function quoteLongIntegers(json: string): string {
  if (!MAY_HAVE_LONG_INTEGER.test(json)) return json
  const isLong = (token: string): boolean => /^\d{16,}$/.test(token) && !Number.isSafeInteger(Number(token))
  return json.replace(STRING_OR_NUMBER, (token) => (isLong(token) ? `"${token}"` : token))
}

/** `undefined` unless `text` is a JSON object. An integer that is too long for a number becomes its digits. */
export function parseObject(text: string): JsonObject | undefined {
  try {
    const value: unknown = JSON.parse(quoteLongIntegers(text))
    return isObject(value) ? value : undefined
  } catch {
    return undefined
  }
}
