import { sql } from 'kysely'
import type { ColumnType, Digits, IntegerType } from '../../catalog/column-type.js'
import type { Sql } from '../../mappings/mapping.js'
import { datedText, eachOf, isoText, utcIsoText } from './server-text.js'
import type { Session } from './session.js'
import { builtInName, type TypeLookup, type TypeRow } from './types.js'

/** A type with what a column or a domain adds to it. `modifier` is the packed `(10, 2)` of `numeric(10, 2)`, or -1. */
export interface Declaration {
  type: TypeRow
  modifier: number
  dimensions: number
}

// The modifier of a character or numeric type counts a header of this many bytes.
const HEADER = 4
const MICROSECONDS = 6
const ONE_BIT: IntegerType = { kind: 'integer', min: 0n, max: 1n, wide: false }

function signed(bits: bigint): IntegerType {
  return { kind: 'integer', min: -(2n ** (bits - 1n)), max: 2n ** (bits - 1n) - 1n, wide: bits > 53n }
}

function numericDigits(modifier: number): Digits | undefined {
  if (modifier < HEADER) return undefined
  const packed = modifier - HEADER
  // The scale is a signed number of 11 bits.
  return { precision: packed >> 16, scale: ((packed & 0x7ff) ^ 0x400) - 0x400 }
}

function builtInType(name: string | undefined, modifier: number, session: Session): ColumnType | undefined {
  const size = modifier < 0 ? undefined : modifier
  switch (name) {
    case 'int2':
      return signed(16n)
    case 'int4':
      return signed(32n)
    case 'int8':
      return signed(64n)
    case 'oid':
      return { kind: 'integer', min: 0n, max: 2n ** 32n - 1n, wide: false }
    case 'bool':
      return { kind: 'boolean', integer: ONE_BIT }
    case 'numeric':
      return { kind: 'decimal', digits: numericDigits(modifier), unsigned: false }
    case 'money': {
      const digits = { precision: 19, scale: session.money.scale }
      return { kind: 'decimal', digits, unsigned: false, select: (column) => sql`${column}::numeric::text` }
    }
    case 'float4':
    case 'float8':
      return { kind: name === 'float4' ? 'float' : 'double', digits: undefined, unsigned: false }
    case 'text':
    case 'varchar':
    case 'bpchar':
      return { kind: 'text', maxLength: size && size - HEADER }
    case 'name':
      return { kind: 'text', maxLength: 63, maxBytes: 63 }
    case 'char':
      return { kind: 'text', maxLength: 1, maxBytes: 1, opaque: true }
    case 'uuid':
      return { kind: 'text', format: 'uuid' }
    case 'bit':
      if (size === 1) return { kind: 'boolean', integer: ONE_BIT }
      return { kind: 'text', pattern: size ? `^[01]{${size}}$` : '^[01]*$', opaque: true }
    case 'varbit':
      return { kind: 'text', pattern: `^[01]{0,${size ?? ''}}$`, opaque: true }
    case 'inet':
      // Its cast to text adds `/32`.
      return { kind: 'text', opaque: true, select: (column) => sql`abbrev(${column})` }
    case 'bytea':
      return { kind: 'binary', maxBytes: undefined, fixed: false, select: (column) => sql`encode(${column}, 'hex')` }
    case 'json':
    case 'jsonb':
      return { kind: 'json', parsedByDriver: session.driverParses[name] }
    case 'date':
      return { kind: 'date', select: isoText }
    case 'time':
      return { kind: 'time', fraction: size ?? MICROSECONDS, ofDay: true }
    case 'timestamp':
    case 'timestamptz':
      return { kind: 'datetime', fraction: size ?? MICROSECONDS, select: name === 'timestamp' ? isoText : utcIsoText }
    default:
      return undefined
  }
}

function arrayType(element: ColumnType, dimensions: number): ColumnType {
  const { select } = element
  // Elements that need an expression of their own come flat, after their shape: `[1:2][1:1]={a,b}`.
  const flat = (list: Sql): Sql =>
    sql`case when cardinality(${list}) = 0 then '{}'
      else array_dims(${list}) || '=' || ${eachOf(list, select as (item: Sql) => Sql)}::text end`
  return { kind: 'array', element, dimensions: Math.max(dimensions, 1), select: select && flat }
}

/** The domains that a type is made of, outermost first, and what is under them. */
export function unwrap(declared: Declaration, typeOf: TypeLookup): Declaration & { domains: TypeRow[] } {
  const domains: TypeRow[] = []
  let { type, modifier, dimensions } = declared
  while (type.form === 'domain') {
    domains.push(type)
    modifier = type.modifier
    dimensions = type.dimensions
    type = typeOf(type.innerId)
  }
  return { type, modifier, dimensions, domains }
}

export function toColumnType(declared: Declaration, typeOf: TypeLookup, session: Session): ColumnType {
  const { type, modifier, dimensions } = unwrap(declared, typeOf)
  const serverText = datedText(type, typeOf)
  if (type.form === 'enum') return { kind: 'enum', members: type.labels ?? [], lossy: false }
  if (type.form === 'array' && typeOf(type.innerId).delimiter === ',') {
    const element = toColumnType({ type: typeOf(type.innerId), modifier, dimensions: 0 }, typeOf, session)
    return { ...arrayType(element, dimensions), serverText }
  }
  if (type.form === 'base' && type.name === 'citext') return { kind: 'text' }
  const native = builtInName(type)
  const known = builtInType(native, modifier, session)
  return { ...(known ?? { kind: 'text', opaque: true, select: serverText }), native, serverText }
}
