import type { Expression, InsertQueryBuilder, InsertResult, Kysely, RawBuilder, SelectQueryBuilder } from 'kysely'
import type { TABLE, Tables } from '../table.js'

export type Insert = InsertQueryBuilder<Tables, typeof TABLE, InsertResult>
export type Select<Row> = SelectQueryBuilder<Tables, typeof TABLE, Row>

/** All that differs between databases. The store and the migrations name none of them. */
export interface Dialect {
  readonly db: Kysely<Tables>
  /** Runs once, before the first statement. */
  prepare?(): Promise<void>
  /** Whether the table's name is taken by something that we did not make. */
  hasForeignTable(): Promise<boolean>
  /** Makes the table of migration 1 if it is missing. Several processes may do so at once. */
  createTable(): Promise<void>
  /** Text from outside, as a value that the server reads unchanged. */
  text(value: string): string | Expression<string>
  /** `utc` is `YYYY-MM-DD HH:MM:SS.mmm`. As text, so that neither the driver's time zone nor the server's matters. */
  writeTime(utc: string): string
  /** A column's time in that same form. */
  readTime(column: Expression<unknown>): RawBuilder<string>
  /** Makes the query see the latest rows, also in a transaction with an older snapshot. */
  latest<Row>(query: Select<Row>): Select<Row>
  /** Resolves to `false` when the endpoint is taken, and leaves a caller's transaction usable. */
  insertUnlessTaken(insert: Insert): Promise<boolean>
  /** The same for any write, which resolves to whether it applied. */
  unlessTaken(write: () => Promise<boolean>): Promise<boolean>
  /** Whether the server undid a statement because of another one, so that a second try may succeed. */
  isLockConflict(error: NodeJS.ErrnoException): boolean
}
