import type { Dialect } from '../dialects/dialect.js'
import type { ColumnType } from './column-type.js'

export interface Column {
  name: string
  type: ColumnType
  nullable: boolean
  /** Auto-increment, identity or generated, or a column of a view that cannot be written. */
  readOnly: boolean
  /** Auto-increment, identity or serial. */
  autoIncrement: boolean
  /** Absent from `SELECT *`. */
  invisible: boolean
  hasDefault: boolean
  /** The default as a query would return it, when it is a constant that is known exactly. */
  literal?: string | Uint8Array | undefined
  /** What `CHECK (… IN (…))` allows in a column of numbers. */
  choices?: string[] | undefined
  /** The domains that the column's type is made of, as `schema.name`. Their errors name no column. */
  domains?: string[] | undefined
  comment?: string | undefined
  /** What the metadata has lost. */
  doubt?: 'members' | 'default' | 'type' | undefined
  /** For a column without a time zone in a session that is not in UTC: how to put the session in UTC. */
  zoneAdvice?: string | undefined
}

/** A constraint or an index, with the columns that it reads. */
export interface Constraint {
  name: string
  columns: string[]
}

export interface UniqueKey extends Constraint {
  /** False for a partial index, one on an expression, and an exclusion constraint: their columns identify no row. */
  identifiesRow: boolean
}

export interface ForeignKey extends Constraint {
  /** The `name` of the table that is referred to. */
  table: string
  /** Its columns, in the order of `columns`. */
  references: string[]
}

export interface TableMetadata {
  /** With its schema, as `schema.table`, only where the bare name would not find it. */
  name: string
  /** The parts of `name`, to be quoted one by one. */
  path: string[]
  /** `schema.table`, where the database has schemas. */
  qualifiedName?: string | undefined
  isView: boolean
  comment?: string | undefined
  columns: Column[]
  primaryKey: string[]
  /** The primary key is among them. */
  uniqueKeys: UniqueKey[]
  foreignKeys: ForeignKey[]
  checks: Constraint[]
  /** For a partitioned table, the columns that choose a row's partition. */
  partitionKey?: string[] | undefined
}

/** A table or view that exists, but that the database cannot describe. */
export interface BrokenTable {
  name: string
  error: Error
}

export interface Table extends TableMetadata {
  dialect: Dialect
}

export function groupBy<Row>(rows: Row[], keyOf: (row: Row) => string): Map<string, Row[]> {
  const groups = new Map<string, Row[]>()
  for (const row of rows) {
    const group = groups.get(keyOf(row))
    if (group) group.push(row)
    else groups.set(keyOf(row), [row])
  }
  return groups
}
