import { sql } from 'kysely'
import type { ColumnType, TextType } from '../../catalog/column-type.js'
import { Problem, refuse } from '../../errors.js'
import { type JsonSchema, mainTypeOf } from '../../json-schema.js'
import { wallClockText } from '../../mappings/date-time.js'
import { unlessRounded } from '../../mappings/decimal.js'
import type { Mapping, Sql } from '../../mappings/mapping.js'
import { BUFFER, DATE, unionOf } from '../dialect.js'
import type { Session } from './session.js'

const AS_TEXT = "to get the server's text, override it with { type: 'string', format: undefined }"
const UUID = /^[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12}$/i
const NOT_FINITE = /^(?:NaN|-?Infinity)$/
const ESCAPED_NUL = /(?<!\\)(?:\\\\)*\\u0000/
const BOOLEANS: Record<string, number> = { true: 1, t: 1, false: 0, f: 0 }

/** Any column can travel as the server's text, which is the way to NaN, infinity, or a year before Christ. */
export function retype(type: ColumnType, override: JsonSchema): ColumnType {
  const dropsFormat = 'format' in override && override.format === undefined
  const asText = mainTypeOf(override) === 'string' && (dropsFormat || type.kind === 'array')
  return asText && type.kind !== 'text' ? { kind: 'text', opaque: true, select: type.serverText } : type
}

function parsedByDriver(): never {
  return refuse("was changed by the driver; select it with the codec's columns")
}

/** Gives the remedy for a value that `read` refuses and `isSpecial` knows. */
function explaining(read: Mapping['read'], what: string, isSpecial = (_value: unknown) => true): Mapping['read'] {
  return (value) => {
    try {
      return read(value)
    } catch (error) {
      if (error instanceof Problem && isSpecial(value)) refuse(`holds ${what}; ${AS_TEXT}`)
      throw error
    }
  }
}

function finite(read: Mapping['read']): Mapping['read'] {
  return explaining(read, 'NaN or Infinity', (value) => NOT_FINITE.test(String(value)))
}

function adaptText({ native, opaque, pattern }: TextType & ColumnType, { read, write }: Mapping): Partial<Mapping> {
  const form = pattern === undefined ? undefined : new RegExp(pattern)
  return {
    read: native === 'bpchar' ? (value) => withoutPadding(String(value)) : read,
    // pg makes objects of an interval, a point and a circle.
    readBare: opaque ? (value) => (typeof value === 'string' ? value : parsedByDriver()) : undefined,
    write(value) {
      const text = write(value) as string
      if (native === 'uuid' && !UUID.test(text)) refuse('must be a UUID')
      if (form?.test(text) === false) refuse(`must match ${pattern}`)
      return text.includes('\0') ? refuse('must not contain the character U+0000') : text
    },
  }
}

function withoutPadding(text: string): string {
  let end = text.length
  while (text[end - 1] === ' ') end--
  return text.slice(0, end)
}

function adaptMoney({ read, write }: Mapping, { scale, point }: Session['money']): Partial<Mapping> {
  return {
    // The bare column is in the form of `lc_monetary`, such as -$1,234.50.
    readBare: (value) =>
      read(typeof value === 'string' ? `${/[-(]/.test(value) ? '-' : ''}${value.replace(/\D/g, '')}e-${scale}` : value),
    write: (value) => String(write(value)).replace('.', point),
  }
}

export function adapt(type: ColumnType, mapping: Mapping, session: Session): Partial<Mapping> | undefined {
  const { read, write } = mapping
  if (type.native === 'bool') return { read: (value) => read(BOOLEANS[value as string] ?? value) }
  if (type.native === 'money') return adaptMoney(mapping, session.money)
  switch (type.kind) {
    case 'text':
      return adaptText(type, mapping)
    case 'decimal':
      return { read: finite(read), readBare: unlessRounded(finite(read), type.digits) }
    case 'double':
      return { read: finite(read) }
    case 'float':
      return {
        read: finite(read),
        write: (value) =>
          Number(value) !== 0 && Math.fround(Number(value)) === 0 ? refuse('is too near to 0') : write(value),
      }
    case 'date':
    case 'datetime': {
      const readDate = explaining(read, 'infinity, or a year outside 1 to 9999')
      // pg builds a `Date` in the process's zone from a value that has none.
      const offset = type.native === 'timestamptz' ? 0 : 'local'
      const isValid = (value: unknown): value is Date => value instanceof Date && !Number.isNaN(value.getTime())
      return {
        read: readDate,
        readBare: (value) => readDate(isValid(value) ? wallClockText(value, offset) : String(value)),
        // Without a zone, the session's would be taken.
        write: type.native === 'timestamptz' ? (value) => `${write(value)}Z` : write,
      }
    }
    case 'binary': {
      const fromHex = (value: unknown): unknown => read(typeof value === 'string' ? Buffer.from(value, 'hex') : value)
      return {
        read: fromHex,
        readBare: (value) =>
          typeof value !== 'string'
            ? read(value)
            : value.startsWith('\\x')
              ? fromHex(value.slice(2))
              : parsedByDriver(),
      }
    }
    case 'json':
      if (type.native !== 'jsonb') return undefined
      return {
        write(value) {
          const text = write(value) as string
          return ESCAPED_NUL.test(text) ? refuse('must not contain the character U+0000') : text
        },
      }
    default:
      return undefined
  }
}

export function sameText(column: Sql, text: string): Sql {
  // The planner would expect a bare `=` to leave few rows, and would then sort them in place of following an index.
  return sql`case when ${column}::text collate "C" = ${text} then true else false end`
}

export function driverTypes(type: ColumnType): [string, string?] {
  switch (type.kind) {
    case 'boolean':
      return [type.native === 'bool' ? 'boolean' : 'string']
    case 'integer':
      return type.wide ? ['string', 'number | bigint'] : ['number']
    case 'float':
    case 'double':
      return ['number']
    case 'decimal':
      return ['string', 'number']
    case 'date':
    case 'datetime':
      return [DATE, 'string']
    case 'enum':
      return [unionOf(type.members)]
    case 'binary':
      return [BUFFER]
    case 'json':
      return ['unknown']
    case 'array': {
      // pg parses the arrays of the common built-in types, and makes floats of `numeric`.
      const { element, dimensions } = type
      if (!element.native || (element.kind === 'text' && element.opaque)) return ['unknown']
      const [read, written = read] = element.native === 'numeric' ? ['number', 'string'] : driverTypes(element)
      return [`(${read})${'[]'.repeat(dimensions)}`, `(${written})${'[]'.repeat(dimensions)}`]
    }
    default:
      return [/^(?:interval|point|circle)$/.test(type.native ?? '') ? 'unknown' : 'string']
  }
}
