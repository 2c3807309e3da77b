/** `source[key]`, but never what every object inherits, such as `constructor`. */
export function ownValue(source: object | null, key: string): unknown {
  return source !== null && Object.hasOwn(source, key) ? (source as Record<string, unknown>)[key] : undefined
}
