import type { Column } from '../catalog/table.js'
import type { Table } from '../dialects/dialect.js'
import { invalidModel } from '../errors.js'
import type { MappingSource } from '../mappings/mapping-for.js'
import { type Field, toField } from './field.js'
import type { ModelDefinition } from './model.js'
import { camelCase } from './names.js'

/** A model, checked against its table. */
export interface BoundModel {
  table: Table
  fields: Map<string, Field>
  key: string[]
}

function bindAll(table: Table): Map<string, Column> {
  const columns = new Map<string, Column>()
  for (const column of table.columns) {
    const name = camelCase(column.name)
    const other = columns.get(name)
    if (other) {
      const both = `the columns "${other.name}" and "${column.name}" of "${table.name}"`
      throw invalidModel(`${both} would both be the property "${name}"; give the model binds`)
    }
    columns.set(name, column)
  }
  return columns
}

function bindListed(table: Table, binds: Readonly<Record<string, string>>): Map<string, Column> {
  const properties = new Map<Column, string>()
  for (const [name, columnName] of Object.entries(binds)) {
    const column =
      table.columns.find((each) => each.name === columnName) ??
      table.columns.find((each) => each.name.toLowerCase() === columnName.toLowerCase())
    if (!column) throw invalidModel(`"${table.name}" has no column "${columnName}" to bind to "${name}"`)
    if (name === '__proto__') throw invalidModel(`the column "${columnName}" cannot be bound to "__proto__"`)
    const other = properties.get(column)
    if (other) throw invalidModel(`"${other}" and "${name}" are both bound to "${table.name}.${column.name}"`)
    properties.set(column, name)
  }
  return new Map([...properties].map(([column, name]) => [name, column]))
}

export function fieldNamed(model: Omit<BoundModel, 'key'>, name: string, source: string): Field {
  const field = model.fields.get(name)
  if (field) return field
  const known = [...model.fields.keys()].join(', ')
  throw invalidModel(
    `unknown property "${name}" in the ${source} of "${model.table.name}"; the properties are ${known}`,
  )
}

export function fieldOfColumn({ fields }: Pick<BoundModel, 'fields'>, column: string): Field | undefined {
  return [...fields.values()].find((field) => field.column.name === column)
}

/** The primary key, or else the only unique index whose columns are all NOT NULL. */
function keyColumnsOf({ primaryKey, uniqueKeys, columns }: Table): string[] {
  if (primaryKey.length > 0) return primaryKey
  const isRequired = (name: string): boolean => columns.some((column) => column.name === name && !column.nullable)
  const [only, another] = uniqueKeys.filter((key) => key.identifiesRow && key.columns.every(isRequired))
  return only && !another ? only.columns : []
}

export function bindModel(table: Table, definition: ModelDefinition, mappingFor: MappingSource): BoundModel {
  const overrides = new Map(Object.entries(definition.overrides ?? {}))
  const fields = new Map<string, Field>()
  for (const [name, column] of definition.binds ? bindListed(table, definition.binds) : bindAll(table)) {
    fields.set(name, toField(name, column, overrides.get(name) ?? {}, table.dialect, mappingFor))
  }
  for (const name of overrides.keys()) fieldNamed({ table, fields }, name, 'overrides')

  const boundTo = (column: string): Field | undefined => fieldOfColumn({ fields }, column)
  const key =
    definition.key === undefined
      ? keyColumnsOf(table).map(boundTo)
      : [definition.key]
          .flat()
          .map((name) => fields.get(name) ?? boundTo(name) ?? fieldNamed({ table, fields }, name, 'key'))
  // Half of a key identifies nothing.
  return { table, fields, key: key.every((field) => field !== undefined) ? key.map((field) => field.name) : [] }
}
