import type { TextType } from '../catalog/column-type.js'
import { refuse } from '../errors.js'
import { withoutUndefined } from '../json-schema.js'
import { bytesOf, type Mapping } from './mapping.js'

export function readText(value: unknown): string {
  if (typeof value === 'string') return value
  // An object is text that the driver took for JSON.
  return bytesOf(value)?.toString() ?? (typeof value === 'object' ? JSON.stringify(value) : String(value))
}

/** Half of a surrogate pair is valid in JSON but has no UTF-8, so the driver would replace it. */
export function checkText(value: unknown): string {
  if (typeof value !== 'string') refuse('must be a string')
  return /\p{Surrogate}/u.test(value) ? refuse('must be well-formed Unicode') : value
}

export function textMapping({ maxLength, maxBytes, format, pattern, unstorable }: TextType): Mapping {
  return {
    schema: withoutUndefined({ type: 'string', format, pattern, maxLength }),
    read: readText,
    write(value) {
      const text = checkText(value)
      if (maxBytes !== undefined && Buffer.byteLength(text) > maxBytes) {
        refuse(`must have at most ${maxBytes} bytes in UTF-8`)
      }
      return unstorable?.test(text) ? refuse('has a character that cannot be stored') : text
    },
  }
}

/** For a type that we do not know, and SQLite's columns without one. */
export function unknownMapping(): Mapping {
  return {
    schema: {},
    read(value) {
      const scalar = typeof value === 'bigint' ? Number(value) : value
      if (typeof scalar === 'number' && Math.abs(scalar) >= 2 ** 53 && Math.abs(scalar) <= 2 ** 63) {
        refuse("holds a number that JSON cannot hold exactly; override its type with 'string'")
      }
      return bytesOf(scalar)?.toString('base64') ?? scalar
    },
    write(value) {
      if (typeof value === 'string') return checkText(value)
      return Number.isFinite(value) ? (value as number) : refuse('must be a string or a number')
    },
  }
}
