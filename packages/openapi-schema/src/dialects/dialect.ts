import type { ColumnType } from '../catalog/column-type.js'
import type { BrokenTable, TableMetadata } from '../catalog/table.js'
import type { JsonSchema } from '../json-schema.js'
import type { Mapping, Sql, SqlValue } from '../mappings/mapping.js'

/** A constraint that a statement broke. `columns` is empty where the driver does not say which. */
export interface Violation {
  /** The last three are no constraints: a value that does not fit its type, a trigger's error, and row security. */
  kind: 'duplicate' | 'referenced' | 'missing-parent' | 'check' | 'not-null' | 'value' | 'trigger' | 'policy'
  columns: string[]
  /** Only some of `columns` may be at fault. */
  uncertain?: boolean
}

/** All that differs between databases. No code outside `dialects/` asks which one it has. */
export interface Dialect {
  /** The names of the tables and views that describe the database. */
  listTables(): Promise<string[]>
  /** Reads the named tables, or all of them, in a fixed number of queries. */
  readTables(names?: string[]): Promise<(TableMetadata | BrokenTable)[]>

  /** Equal for two spellings of one table's name. */
  identify(name: string): string
  readonly ignoresColumnCase: boolean

  /** The type as which a column travels, where an override asks for something that only this database can do. */
  retype?(type: ColumnType, override: JsonSchema): ColumnType
  /** An expression whose value reaches us unchanged, whatever the settings of the driver and the session. */
  select(type: ColumnType, column: Sql): Sql
  /** What to change in a type's mapping for this database: mostly the written value. */
  adapt(type: ColumnType, mapping: Mapping): Partial<Mapping> | undefined
  /** A written value, as the other side of a comparison with its column. Default: a plain parameter. */
  operand?(type: ColumnType, value: SqlValue): Sql | undefined
  /** A condition that holds only if a column has these very characters, whatever its collation. It uses no index. */
  sameText(column: Sql, text: string): Sql
  /** The TypeScript types of a bare column under the driver's default settings: as it is read, and as it is written. */
  driverTypes(type: ColumnType): [read: string, written?: string]

  /** Why a write could store something else than it was given. */
  readonly unsafeWrites?: string | undefined
  /** What takes the place of the word `select`, so that the server ends the query after this time. */
  timedSelect?(ms: number): string

  /** `undefined` for an error that is no violation. */
  readViolation(error: object, table: TableMetadata, isDelete: boolean): Violation | undefined
}

export interface Table extends TableMetadata {
  dialect: Dialect
}

// For `driverTypes`. A model may be called `Date` or `Buffer`.
export const DATE = 'globalThis.Date'
export const BUFFER = 'globalThis.Buffer'

export function unionOf(members: string[]): string {
  return members.map((member) => JSON.stringify(member)).join(' | ') || 'never'
}
