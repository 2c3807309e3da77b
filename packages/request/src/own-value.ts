/** `source[key]`, but never what every object inherits, such as `constructor`, nor an array's `length`. */
export function ownValue(source: object | null, key: string): unknown {
  if (source === null || !Object.hasOwn(source, key) || (key === 'length' && Array.isArray(source))) return undefined
  return (source as Record<string, unknown>)[key]
}
