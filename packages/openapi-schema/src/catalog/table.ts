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
  /** The collation under which LIKE works, where it fails under the column's own. */
  likeCollation?: string | undefined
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
  /** All of its columns, where the database tells them even to a user who may not read it. */
  otherColumns?: string[] | undefined
}

export interface TableMetadata {
  /** With its schema, as `schema.table`, only where the bare name would not find it. */
  name: string
  /** The parts of `name`, to be quoted one by one. */
  path: string[]
  /** `schema.table`, where the database has schemas. */
  qualifiedName?: string | undefined
  isView: boolean
  /** Set where `FOR UPDATE` would fail: for want of a privilege, or on a view that only a trigger can update. */
  refusesLocks?: boolean | undefined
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

export function groupBy<Row>(rows: Row[], keyOf: (row: Row) => string): Map<string, Row[]> {
  const groups = new Map<string, Row[]>()
  for (const row of rows) {
    const group = groups.get(keyOf(row))
    if (group) group.push(row)
    else groups.set(keyOf(row), [row])
  }
  return groups
}

const TOKEN = /'(?:[^']|'')*'|"((?:[^"]|"")*)"|`((?:[^`]|``)*)`|([\p{L}_][\p{L}\p{N}_$]*)(\s*\()?/gu

/** The columns that an SQL expression mentions, such as a check's. Strings and the names of functions do not count. */
export function columnsIn(expression: string, columns: readonly { name: string }[]): string[] {
  const found = new Set<string>()
  for (const [, quoted, backticked, bare, call] of expression.matchAll(TOKEN)) {
    const name = quoted?.replaceAll('""', '"') ?? backticked?.replaceAll('``', '`') ?? bare
    if (name === undefined || call) continue
    const column =
      columns.find((each) => each.name === name) ??
      columns.find((each) => each.name.toLowerCase() === name.toLowerCase())
    if (column) found.add(column.name)
  }
  return [...found]
}

/** One column of a foreign key, as MySQL and SQLite list them. */
export interface ForeignKeyRow {
  tableName: string
  name: string
  columnName: string
  otherTable: string
  otherColumn: string | null
}

export function toForeignKeys(rows: ForeignKeyRow[]): ForeignKey[] {
  return [...groupBy(rows, (row) => row.name)].map(([name, parts]) => ({
    name,
    columns: parts.map((part) => part.columnName),
    table: (parts[0] as ForeignKeyRow).otherTable,
    references: parts.flatMap((part) => part.otherColumn ?? []),
  }))
}

export function byTable<Row extends { tableName: string }>(rows: Row[]): (table: string) => Row[] {
  const groups = groupBy(rows, (row) => row.tableName)
  return (table) => groups.get(table) ?? []
}
