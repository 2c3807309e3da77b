export interface IntegerType {
  kind: 'integer'
  min: bigint
  max: bigint
  /** Follows the `bigint` option. */
  wide: boolean
  /** For MySQL's BIT, which travels as this many bytes. */
  bytes?: number | undefined
}

export interface DecimalType {
  kind: 'decimal'
  /** Absent where SQLite declares none. */
  digits: Digits | undefined
  unsigned: boolean
}

export interface Digits {
  precision: number
  scale: number
}

export interface FloatType {
  kind: 'float' | 'double'
  digits: Digits | undefined
  unsigned: boolean
}

export interface TextType {
  kind: 'text'
  maxLength?: number | undefined
  /** Set where the limit counts bytes of UTF-8. */
  maxBytes?: number | undefined
  format?: string | undefined
  /** MariaDB may tell the driver that this is JSON, through a check that we cannot see. */
  mayBeParsed?: boolean | undefined
}

export interface ChoiceType {
  kind: 'enum' | 'set'
  members: string[]
  /** A `?` in a member may stand for a character that the server's metadata cannot hold. */
  lossy: boolean
}

export interface TimeType {
  kind: 'time' | 'datetime' | 'timestamp'
  /** Digits of a second. Absent in SQLite, which keeps what it is given. */
  fraction: number | undefined
}

export interface GeometryType {
  kind: 'geometry'
  /** The column's type in lower case, such as `point`. */
  shape: string
  srid: number
}

export type ColumnType =
  | IntegerType
  | DecimalType
  | FloatType
  | TextType
  | ChoiceType
  | TimeType
  | GeometryType
  | { kind: 'boolean'; integer: IntegerType }
  | { kind: 'date' }
  | { kind: 'json'; parsedByDriver: boolean }
  | { kind: 'binary'; maxBytes: number | undefined; fixed: boolean }
  | { kind: 'unknown' }

export interface Column {
  name: string
  type: ColumnType
  nullable: boolean
  /** Auto-increment or generated. */
  readOnly: boolean
  /** Absent from `SELECT *`. */
  invisible: boolean
  hasDefault: boolean
  /** The default as a query would return it, when it is a constant that is known exactly. */
  literal?: string | Uint8Array | undefined
  /** What SQLite's `CHECK (… IN (…))` allows in a column of numbers. */
  choices?: string[] | undefined
  comment?: string | undefined
  /** What the metadata has lost. */
  doubt?: 'members' | 'default' | 'type' | undefined
}

/** How the driver and the server behave. */
export interface Connection {
  dialect: 'mysql' | 'sqlite'
  /** Minutes east of UTC of the zone in which the driver builds a `Date`. */
  driverOffset: number | 'local'
  sessionIsUtc: boolean
}

export interface Table {
  name: string
  comment?: string | undefined
  columns: Column[]
  primaryKey: string[]
  connection: Connection
}

export interface Catalog {
  /** Reads the named tables, or all of them, in a fixed number of queries. */
  read(names?: string[]): Promise<Table[]>
  /** Equal for two names of one table. */
  identify(name: string): string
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
