import type { AliasedExpression, Kysely } from 'kysely'
import { unsupportedDatabase } from '../errors.js'
import type { SqlValue } from '../mappings/mapping.js'
import type { BoundModel } from '../model/bound-model.js'
import { selectionOf } from './column-names.js'
import { compileFromRow } from './from-row.js'
import { violationError } from './rethrow.js'
import { compileToRow } from './to-row.js'

/** Converts between a table's rows and the values that its schemas describe. `Input` is `Value` with the write-only properties. */
export interface Codec<Value extends object = Record<string, unknown>, Input extends object = Value> {
  /** A select list that loses nothing. Its rows are for `fromRow`. */
  readonly columns: readonly AliasedExpression<unknown, string>[]
  /** The properties that identify a row, in the key's order. Empty when there are none. */
  readonly key: readonly string[]
  /** Turns a row, read with `columns` or `selectAll()`, into a value that fits the model's schema. */
  readonly fromRow: (row: object) => Value
  /**
   * Turns a body into values for `values()` or `set()`, whose type it takes. Drops read-only and unbound properties,
   * and throws `INVALID_FIELDS` for a value that the column would refuse or round.
   */
  readonly toRow: <Row extends object = Record<string, SqlValue>>(
    body: string extends keyof Input ? unknown : { readonly [Name in keyof Input]?: Input[Name] | Date | undefined },
  ) => Row
  /**
   * Throws the driver's error for a write to this table as an `ApiError` with `errors` by property: `CONFLICT` for a
   * duplicate or a row that is still referenced, `INVALID_FIELDS` for a missing parent, a CHECK or a NOT NULL. Any
   * other error is thrown as it was. Pass `'delete'` for a delete, since not every driver tells a key's direction.
   *
   * @example
   * await db.insertInto('orders').values(toRow(body)).execute().catch(rethrow)
   * await db.deleteFrom('orders').where('id', '=', id).execute().catch((error) => rethrow(error, 'delete'))
   */
  readonly rethrow: (error: unknown, operation?: 'delete') => never
}

/** The server converts a time, or fills one in, in the session's zone. We would serve that as UTC. */
function checkZone({ table, fields }: BoundModel): void {
  const { column } = [...fields.values()].find(({ column }) => column.zoneAdvice) ?? {}
  if (!column) return
  const problem = `the database session is not in UTC, so the times in ${table.name}.${column.name} would be off`
  throw unsupportedDatabase(`${problem}; ${column.zoneAdvice}`)
}

export function createCodec(db: Kysely<unknown>, model: BoundModel): Codec {
  checkZone(model)
  const readable = [...model.fields.values()].filter((field) => !field.schema.writeOnly)
  return Object.freeze({
    columns: Object.freeze(readable.map((field) => selectionOf(db, model.table, field))),
    key: Object.freeze([...model.key]),
    fromRow: compileFromRow(model.table, readable),
    toRow: compileToRow(db, model),
    rethrow(error: unknown, operation?: 'delete'): never {
      throw violationError(model, error, { isDelete: operation === 'delete', forResource: false }) ?? error
    },
  })
}
