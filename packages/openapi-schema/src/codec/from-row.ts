import type { Table } from '../dialects/dialect.js'
import { Problem, refuse, unconvertibleRow } from '../errors.js'
import { takesNull } from '../json-schema.js'
import type { Field } from '../model/field.js'
import { aliasOf, bareKeysOf } from './column-names.js'

type Values = Record<string, unknown>

const NO_VALUE = "is a zero date, an enum's empty value or JSON's null; let its type take 'null' in overrides"

export function compileFromRow(table: Table, fields: Field[]): (row: object) => Values {
  const readers = fields.map(({ name, column, mapping, schema }) => ({
    name,
    column: column.name,
    alias: aliasOf(table, column.name),
    bareKeys: bareKeysOf(table, column.name),
    read: mapping.read,
    readBare: mapping.readBare ?? mapping.read,
    nullable: takesNull(schema),
  }))

  return function fromRow(row) {
    if (typeof row !== 'object' || row === null)
      throw unconvertibleRow(`fromRow needs a row of "${table.name}"; got ${row}`)
    const value: Values = {}
    for (const reader of readers) {
      let { read } = reader
      let stored = (row as Values)[reader.alias]
      if (stored === undefined) {
        const key = reader.bareKeys.find((name) => Object.hasOwn(row, name))
        stored = key === undefined ? undefined : (row as Values)[key]
        if (stored === undefined) continue
        read = reader.readBare
      }
      try {
        value[reader.name] = stored === null ? null : (read(stored) ?? (reader.nullable ? null : refuse(NO_VALUE)))
      } catch (error) {
        throw error instanceof Problem ? unconvertibleRow(`${table.name}.${reader.column} ${error.message}`) : error
      }
    }
    return value
  }
}
