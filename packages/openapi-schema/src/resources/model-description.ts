import type { AliasedExpression, RawBuilder } from 'kysely'
import type { ColumnType } from '../catalog/column-type.js'
import type { Codec } from '../codec/codec.js'
import type { JsonSchema, ObjectSchema } from '../json-schema.js'
import type { SqlValue } from '../mappings/mapping.js'

/**
 * What a property holds, after its overrides. An `integer` or a `decimal` may travel as a string: see its schema.
 * `uuid`, `enum` and `scalar`, such as an `inet`, are strings on which LIKE may fail.
 * `opaque` is the server's text for a type such as a range, or a
 * value of no known type. `array` is also a set or a vector. Those, `json` and `geometry` may have no order.
 */
export type ValueKind =
  Exclude<ColumnType['kind'], 'double' | 'set' | 'vector' | 'unknown'> | 'uuid' | 'scalar' | 'opaque'

export interface PropertyDescription {
  readonly name: string
  /** The column's name, as the database spells it. */
  readonly column: string
  /** `table.column` as raw SQL, for WHERE and ORDER BY. No plugin renames it. */
  readonly reference: RawBuilder<unknown>
  readonly kind: ValueKind
  /** Whether the column holds NULL. */
  readonly nullable: boolean
  /** By its column or by an override. `toRow` drops it. */
  readonly readOnly: boolean
  /** By an override. It is not in `codec.columns`, and `fromRow` drops it. */
  readonly writeOnly: boolean
  readonly hasDefault: boolean
  /** Whether the database computes it: auto-increment, identity or generated. */
  readonly generated: boolean
  /** Auto-increment, identity or serial. */
  readonly autoIncrement: boolean
  /** With its overrides and without its rules. */
  readonly schema: JsonSchema
  /** Its entry in `codec.columns`. `fromRow` reads a row that has any subset of these. */
  readonly selection: AliasedExpression<unknown, string>
  /** The key under which a row holds `selection`. */
  readonly alias: string
  /** One JSON value as it is written, even if read-only. Throws a `Problem` for one that does not fit. */
  toSql(value: unknown): SqlValue
  /** The same value, bound, to compare with `reference`. `<` and `>` agree with ORDER BY. Not for `null`. */
  toOperand(value: unknown): RawBuilder<unknown>
  /** `reference`, as the left side of LIKE. */
  readonly searched: RawBuilder<unknown>
  /** To go with `=`: it tells apart the texts that a collation takes for equal. */
  sameText(text: string): RawBuilder<unknown>
}

export interface ForeignKeyDescription {
  /** This table's columns. */
  readonly columns: readonly string[]
  /** Their properties, with `undefined` for a column without a bind. */
  readonly properties: readonly (string | undefined)[]
  /** Equal to the `table.id` of a model on the table that is referred to. */
  readonly tableId: string
  /** That table's columns, in the order of `columns`. */
  readonly references: readonly string[]
  /** That table's name. */
  readonly table: string
  /** All of that table's columns. `undefined` if the database hides them from this user. */
  readColumns(): Promise<readonly string[] | undefined>
}

/** What a layer that builds queries needs to know of a model. */
export interface ModelDescription {
  readonly table: {
    /** For messages. */
    readonly name: string
    /** Equal for all models on one table. */
    readonly id: string
    /** `[table]` or `[schema, table]`. */
    readonly path: readonly string[]
    /** The quoted name as raw SQL. No plugin renames it. */
    readonly identifier: RawBuilder<unknown>
    readonly isView: boolean
    readonly refusesLocks: boolean
    /** With those that have no bind. */
    readonly columns: readonly string[]
    readonly primaryKey: readonly string[]
  }
  /** In the order of the schema. */
  readonly properties: ReadonlyMap<string, PropertyDescription>
  /** The model's `key`, or the primary key, as properties. Empty if there is none, or if a part has no bind. */
  readonly key: readonly string[]
  /** The columns of each key that identifies a row, the primary key among them. */
  readonly uniqueKeys: readonly (readonly string[])[]
  readonly foreignKeys: readonly ForeignKeyDescription[]
  /** Copies that are yours to change. `row` has no defaults, so a serializer invents nothing. */
  readonly schemas: { readonly row: ObjectSchema; readonly create: ObjectSchema; readonly update: ObjectSchema }
  readonly codec: Codec
  /** Why a write could store something else than it was given. */
  readonly unsafeWrites: string | undefined
  /** What takes the place of the word `select`, so that MySQL or MariaDB ends the query after this time. */
  timedSelect(ms: number): string | undefined
  /** Which lists of properties the model states itself, with its binds and its rules. */
  readonly states: { readonly row: boolean; readonly create: boolean; readonly update: boolean }
  /** As `codec.rethrow`, and also for a bad value, a trigger and a row policy. Only `named` properties appear. */
  rethrow(error: unknown, named: ReadonlySet<string>, operation?: 'delete'): never
}
