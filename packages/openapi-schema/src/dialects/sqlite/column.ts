import type { ColumnType, FloatType, IntegerType } from '../../catalog/column-type.js'
import type { Column } from '../../catalog/table.js'
import { type Checks, NUMBER, unquote } from './checks.js'

/** A row of `pragma_table_xinfo`, with its table. */
export interface ColumnRow {
  tableName: string
  name: string
  type: string
  required: number | bigint
  defaultText: string | null
  keyPosition: number | bigint
  hidden: number | bigint
}

// As in a virtual table. 2 and 3 are generated columns.
const HIDDEN = 1
export const DOUBLE: FloatType = { kind: 'double', digits: undefined, unsigned: false }
export const INTEGER: IntegerType = { kind: 'integer', min: -(2n ** 63n), max: 2n ** 63n - 1n, wide: false }

/** SQLite takes any name for a type. Those of MySQL mean the same here; the rest follow SQLite's rules of affinity. */
function readType(declared: string): ColumnType {
  const name = declared.replace(/\(.*/s, '').trim().toLowerCase()
  const [size, scale = 0] = /\((.*)\)/s.exec(declared)?.[1]?.split(',').map(Number) ?? []

  if (/^bool(?:ean)?$/.test(name) || (name === 'tinyint' && size === 1) || (name === 'bit' && (size ?? 1) === 1)) {
    return { kind: 'boolean', integer: INTEGER }
  }
  if (name === 'json' || name === 'jsonb') return { kind: 'json', parsedByDriver: false }
  if (name === 'date') return { kind: 'date' }
  if (name === 'time') return { kind: 'time', fraction: size }
  if (/^(?:datetime|timestamp)/.test(name)) return { kind: 'datetime', fraction: size }
  if (name === 'uuid') return { kind: 'text', format: 'uuid' }
  if (/int(?:eger|\d)?\b|^(?:year|bit)$/.test(name) && !name.includes('point')) {
    return { ...INTEGER, wide: /big ?int|int8/.test(name) }
  }
  if (/char|clob|text/.test(name)) return { kind: 'text', maxLength: size }
  if (/blob|binary/.test(name)) return { kind: 'binary', maxBytes: size, fixed: false }
  if (/real|floa|doub/.test(name)) return DOUBLE
  if (/^(?:decimal|numeric)/.test(name)) {
    return { kind: 'decimal', digits: size ? { precision: size, scale } : undefined, unsigned: false }
  }
  return { kind: 'unknown' }
}

function readLiteral(text: string, type: ColumnType): Column['literal'] {
  if (type.kind === 'unknown') return undefined
  if (/^x'[\da-f]*'$/i.test(text)) return Buffer.from(text.slice(2, -1), 'hex')
  if (/^(?:'(?:[^']|'')*'|"[^"]*")$/.test(text)) return unquote(text)
  if (/^(?:true|false)$/i.test(text)) return /^t/i.test(text) ? '1' : '0'
  // A column of text would store 1.50 as '1.5'.
  return NUMBER.test(text) && (type.kind !== 'text' || String(Number(text)) === text) ? text : undefined
}

export function toColumn(row: ColumnRow, checks: Checks, isRowId: boolean): Column {
  let type = readType(row.type)
  const choices = checks.choices.get(row.name.toLowerCase())
  if (type.kind === 'text' || type.kind === 'unknown') {
    if (checks.json.has(row.name.toLowerCase())) type = { kind: 'json', parsedByDriver: false }
    else if (choices && (type.kind === 'text' || !choices.some((choice) => NUMBER.test(choice)))) {
      type = { kind: 'enum', members: choices, lossy: false }
    }
  }
  const text = row.defaultText?.toLowerCase() === 'null' ? null : row.defaultText
  return {
    name: row.name,
    type,
    // SQLite lets most primary keys be null, by an oversight that it keeps for old files.
    nullable: !Number(row.required) && !Number(row.keyPosition),
    readOnly: isRowId || Number(row.hidden) !== 0,
    autoIncrement: isRowId,
    invisible: Number(row.hidden) === HIDDEN,
    hasDefault: text !== null,
    literal: text === null ? undefined : readLiteral(text, type),
    choices: ['integer', 'double', 'decimal'].includes(type.kind) ? choices : undefined,
  }
}
