import { ApiError } from '@pair/core/errors'
import type { Kysely } from 'kysely'
import { FieldErrors, Problem, refuse, unconvertibleRow } from '../errors.js'
import { takesNull } from '../json-schema.js'
import type { SqlValue } from '../mappings/mapping.js'
import type { BoundModel } from '../model/bound-model.js'
import type { Field } from '../model/field.js'
import { writeKeyOf } from './column-names.js'

/** Throws a `Problem` for a value that the column would refuse or round. */
export function writeValue({ mapping, column, schema }: Field, value: unknown): SqlValue {
  if (value !== null) return mapping.write(value)
  if (column.nullable) return null
  // Only JSON has a null of its own.
  if (column.type.kind === 'json') return mapping.write(value)
  return mapping.none !== undefined && takesNull(schema) ? mapping.none : refuse('must not be null')
}

export function compileToRow(db: Kysely<unknown>, model: BoundModel): <Row extends object>(body: unknown) => Row {
  const { table, fields } = model
  const writable = [...fields.values()]
    .filter((field) => !field.schema.readOnly)
    .map((field) => ({ field, writeKey: writeKeyOf(db, table, field.column.name) }))

  function renamed({ column }: Field): never {
    const remedy = 'give the generator, and the query, a Kysely instance without that plugin'
    throw unconvertibleRow(`a Kysely plugin would rename ${table.name}.${column.name} in a write; ${remedy}`)
  }

  return function toRow<Row extends object>(body: unknown): Row {
    if (typeof body !== 'object' || body === null || Array.isArray(body)) {
      throw new ApiError('INVALID_FIELDS', { errors: { body: 'The body must be an object' } })
    }
    const row: Record<string, SqlValue> = {}
    const problems: [string, string][] = []
    for (const { field, writeKey } of writable) {
      const value = Object.hasOwn(body, field.name) ? (body as Record<string, unknown>)[field.name] : undefined
      try {
        if (value !== undefined) row[writeKey ?? renamed(field)] = writeValue(field, value)
      } catch (error) {
        if (!(error instanceof Problem)) throw error
        problems.push([field.name, error.message])
      }
    }
    if (problems.length > 0) throw new FieldErrors('INVALID_FIELDS', problems)
    return row as Row
  }
}
