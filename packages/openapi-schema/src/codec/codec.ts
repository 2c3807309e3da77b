import { ApiError } from '@pair/request'
import { type AliasedExpression, type Kysely, sql } from 'kysely'
import { failure, Problem, refuse } from '../errors.js'
import { typesOf } from '../json-schema.js'
import type { Sql, SqlValue } from '../mappings/mapping.js'
import type { BoundModel } from '../model/bound-model.js'
import type { Field } from '../model/field.js'
import { aliasOf, bareKeysOf, writeKeyOf } from './row-keys.js'

/** Converts between a table's rows and the values that its schemas describe. `Value` is your type for those. */
export interface Codec<Value extends object = Record<string, unknown>> {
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
    body: string extends keyof Value ? unknown : { readonly [Name in keyof Value]?: Value[Name] | Date | undefined },
  ) => Row
}

type Values = Record<string, unknown>

function readValue({ mapping, schema }: Field, stored: unknown, isBare: boolean): unknown {
  if (stored === null) return null
  const value = ((isBare && mapping.readBare) || mapping.read)(stored)
  if (value !== null || schema.type === undefined || typesOf(schema).includes('null')) return value
  return refuse("is a zero date or JSON's null; let its type take 'null' in overrides")
}

function writeValue({ mapping, column }: Field, value: unknown): SqlValue {
  if (value === null && column.nullable) return null
  // Only JSON has a null of its own.
  return value === null && column.type.kind !== 'json' ? refuse('must not be null') : mapping.write(value)
}

export function createCodec(db: Kysely<unknown>, { table, fields, key }: BoundModel): Codec {
  const readable = [...fields.values()]
    .filter((field) => !field.schema.writeOnly)
    .map((field) => ({
      field,
      alias: aliasOf(table, field.column.name),
      bareKeys: bareKeysOf(table, field.column.name),
    }))
  const writable = [...fields.values()]
    .filter((field) => !field.schema.readOnly)
    .map((field) => ({ field, writeKey: writeKeyOf(db, field.column.name) }))

  // As raw SQL, which no plugin renames.
  const plain = db.withoutPlugins()
  const identifier = (...names: string[]): Sql => sql.raw(sql.id(...names).compile(plain).sql)
  const columns = readable.map(({ field, alias }) => {
    const column = identifier(table.name, field.column.name)
    return (field.mapping.select?.(column) ?? column).as(identifier(alias))
  })

  function fromRow(row: object): Values {
    if (typeof row !== 'object' || row === null) throw failure(`fromRow needs a row of "${table.name}"; got ${row}`)
    const value: Values = {}
    for (const { field, alias, bareKeys } of readable) {
      const found = Object.hasOwn(row, alias) ? alias : bareKeys.find((name) => Object.hasOwn(row, name))
      const stored = found === undefined ? undefined : (row as Values)[found]
      try {
        if (stored !== undefined) value[field.name] = readValue(field, stored, found !== alias)
      } catch (error) {
        throw error instanceof Problem ? failure(`${table.name}.${field.column.name} ${error.message}`) : error
      }
    }
    return value
  }

  function toRow<Row extends object>(body: unknown): Row {
    if (typeof body !== 'object' || body === null || Array.isArray(body)) {
      throw new ApiError('INVALID_FIELDS', { errors: { body: 'The body must be an object' } })
    }
    const row: Record<string, SqlValue> = {}
    const errors: Record<string, string> = {}
    for (const { field, writeKey } of writable) {
      const value = Object.hasOwn(body, field.name) ? (body as Values)[field.name] : undefined
      try {
        if (value !== undefined) row[writeKey] = writeValue(field, value)
      } catch (error) {
        if (!(error instanceof Problem)) throw error
        errors[field.name] = `The field ${field.name} ${error.message}`
      }
    }
    const problems = Object.values(errors)
    // Fastify's own error handler sends only the message.
    if (problems.length > 0) throw new ApiError('INVALID_FIELDS', { errors }, { message: problems.join('; ') })
    return row as Row
  }

  return Object.freeze({ columns: Object.freeze(columns), key: Object.freeze([...key]), fromRow, toRow })
}
