import { columnsIn } from '../../catalog/columns-in.js'
import { type Column, type ForeignKey, groupBy, type UniqueKey } from '../../catalog/table.js'

/** One column of a unique index. MySQL has an expression in its place in a functional index. */
export interface IndexRow {
  tableName: string
  name: string
  columnName: string | null
  expression?: string | null
}

/** One column of a foreign key. */
export interface ForeignKeyRow {
  tableName: string
  name: string
  columnName: string
  otherTable: string
  otherColumn: string
}

export function toUniqueKeys(rows: IndexRow[], columns: Column[]): UniqueKey[] {
  return [...groupBy(rows, (row) => row.name)].map(([name, parts]) => ({
    name,
    columns: parts.flatMap((part) => part.columnName ?? columnsIn(part.expression ?? '', columns)),
    identifiesRow: parts.every((part) => part.columnName !== null),
  }))
}

export function toForeignKeys(rows: ForeignKeyRow[]): ForeignKey[] {
  return [...groupBy(rows, (row) => row.name)].map(([name, parts]) => ({
    name,
    columns: parts.map((part) => part.columnName),
    table: (parts[0] as ForeignKeyRow).otherTable,
    references: parts.map((part) => part.otherColumn),
  }))
}
