import { sql } from 'kysely'
import type { ColumnType, Digits, IntegerType } from '../../catalog/column-type.js'
import type { Column } from '../../catalog/table.js'
import type { Sql } from '../../mappings/mapping.js'
import { parseDefault, parseMembers } from './literals.js'
import type { Session } from './session.js'

/** A row of information_schema.COLUMNS. The driver's settings decide whether a number is a string. */
export interface ColumnRow {
  tableName: string
  name: string
  position: number | string
  dataType: string
  columnType: string
  nullable: 'YES' | 'NO'
  defaultText: string | null
  extra: string
  maxLength: number | string | null
  charset: string | null
  comment: string
  /** Read on MariaDB only. */
  privileges?: string
  /** Read on MySQL only. */
  srid?: number | string | null
}

const INTEGER_BITS: Record<string, number> = { tinyint: 8, smallint: 16, mediumint: 24, int: 32, bigint: 64 }
const TEXT_FORMATS: Record<string, string> = { uuid: 'uuid', inet4: 'ipv4', inet6: 'ipv6' }
const GEOMETRY = /^(?:geometry|geom(?:etry)?collection|(?:multi)?(?:point|linestring|polygon))$/
// These hold characters past U+FFFF, which information_schema shows as `?`.
const WIDE_CHARSET = /^(?:utf8mb4|utf16|utf16le|utf32|gb18030|binary)$/

const ZONE_ADVICE = `give MysqlDialect this option:
  async onCreateConnection(connection) { await connection.executeQuery(CompiledQuery.raw("SET time_zone = '+00:00'")) }`

/** MariaDB may tell the driver that a column is JSON, through a check that we cannot see. */
function asPlainText(column: Sql): Sql {
  return sql`concat(${column})`
}

function integerType(bits: number, unsigned: boolean): IntegerType {
  const size = 2n ** BigInt(unsigned ? bits : bits - 1)
  return { kind: 'integer', min: unsigned ? 0n : -size, max: size - 1n, wide: bits > 53 }
}

function charactersOutside(charset: string | null): RegExp | undefined {
  if (charset === null || WIDE_CHARSET.test(charset)) return undefined
  if (/^(?:utf8|ucs2)/.test(charset)) return /[\u{10000}-\u{10FFFF}]/u
  return charset === 'latin1' ? /[^\p{ASCII}\xA0-\xFF€‚ƒ„…†‡ˆ‰Š‹ŒŽ‘’“”•–—˜™š›œžŸ]/u : /\P{ASCII}/u
}

function readType(row: ColumnRow, { isMariaDb, isStrict, lastTimestamp }: Session): ColumnType {
  const { dataType: type, columnType, charset } = row
  if (type === 'enum' || type === 'set') {
    const members = parseMembers(columnType)
    return { kind: type, members, lossy: WIDE_CHARSET.test(charset ?? '') && members.join().includes('?') }
  }
  const [size, scale] = /\((.*)\)/.exec(columnType)?.[1]?.split(',').map(Number) ?? []
  const digits: Digits | undefined = size && scale !== undefined ? { precision: size, scale } : undefined
  const unsigned = columnType.includes('unsigned')
  const maxLength = Number(row.maxLength)
  const bits = INTEGER_BITS[type]

  if (bits || type === 'bit') {
    const width = bits ?? size ?? 1
    const integer = bits ? integerType(bits, unsigned) : { ...integerType(width, true), bytes: Math.ceil(width / 8) }
    return size === 1 && width <= 8 ? { kind: 'boolean', integer } : integer
  }
  if (type === 'year') return { kind: 'integer', min: 1901n, max: 2155n, wide: false }
  if (type === 'decimal' || type === 'float' || type === 'double') return { kind: type, digits, unsigned }
  if (type === 'date') return { kind: 'date' }
  if (type === 'time' || type === 'datetime') return { kind: type, fraction: size ?? 0 }
  if (type === 'timestamp')
    return { kind: 'datetime', fraction: size ?? 0, range: ['1970-01-01T00:00:01', lastTimestamp] }
  if (type === 'vector' && size) return { kind: 'vector', length: size, fixed: isMariaDb }
  const unstorable = isStrict ? undefined : charactersOutside(charset)
  if (type === 'char' || type === 'varchar')
    return { kind: 'text', maxLength, unstorable, select: isMariaDb ? asPlainText : undefined }
  if (type.endsWith('text')) {
    return { kind: 'text', maxLength, unstorable, maxBytes: charset?.startsWith('utf8') ? maxLength : undefined }
  }
  if (/(?:binary|blob)$/.test(type)) return { kind: 'binary', maxBytes: maxLength, fixed: type === 'binary' }
  if (TEXT_FORMATS[type]) return { kind: 'text', format: TEXT_FORMATS[type] }
  if (GEOMETRY.test(type)) {
    return { kind: 'geometry', shape: type.replace('geomc', 'geometryc'), srid: Number(row.srid ?? 0) }
  }
  return { kind: 'unknown' }
}

/** The metadata cuts bytes short, and a FLOAT to six digits. */
function exactLiteral(text: string, type: ColumnType): Column['literal'] {
  if (type.kind === 'binary') return text === '' && !type.fixed ? new Uint8Array() : undefined
  if (type.kind === 'float' && !type.digits)
    return Number(Number(text).toPrecision(5)) === Number(text) ? text : undefined
  return ['geometry', 'vector', 'unknown'].includes(type.kind) ? undefined : text
}

/** Columns that are declared alike share one type, and so one mapping. */
export function typeReader(session: Session): (row: ColumnRow) => ColumnType {
  const types = new Map<string, ColumnType>()
  return (row) => {
    const declaration = `${row.columnType} ${row.charset} ${row.maxLength} ${row.srid}`
    const type = types.get(declaration) ?? readType(row, session)
    types.set(declaration, type)
    return type
  }
}

export function toColumn(row: ColumnRow, type: ColumnType, session: Session, inView: boolean): Column {
  const { isMariaDb } = session
  const text = isMariaDb && row.defaultText === 'NULL' ? null : row.defaultText
  // A view makes defaults up, such as 0 for COUNT(*).
  const literal = text === null || inView ? undefined : parseDefault(text, row.dataType, row.extra, isMariaDb)
  const lostDefault = literal?.includes('?') && WIDE_CHARSET.test(row.charset ?? '')

  let doubt: Column['doubt']
  if (type.kind === 'unknown') doubt = 'type'
  else if ('lossy' in type && type.lossy) doubt = 'members'
  else if (lostDefault) doubt = 'default'
  return {
    name: row.name,
    type,
    nullable: row.nullable === 'YES',
    readOnly: /auto_increment|(?:VIRTUAL|STORED) GENERATED/.test(row.extra),
    autoIncrement: row.extra.includes('auto_increment'),
    invisible: row.extra.includes('INVISIBLE'),
    hasDefault: text !== null,
    literal: literal === undefined || lostDefault ? undefined : exactLiteral(literal, type),
    comment: row.comment || undefined,
    doubt,
    zoneAdvice: type.kind === 'datetime' && !session.isUtc ? ZONE_ADVICE : undefined,
  }
}
