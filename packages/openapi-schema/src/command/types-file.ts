import type { Column } from '../catalog/table.js'
import { pluginCamelCase } from '../codec/column-names.js'
import { type Table, unionOf } from '../dialects/dialect.js'
import { commandError } from '../errors.js'
import type { JsonSchema, ObjectSchema } from '../json-schema.js'
import { type BoundModel, fieldOfColumn } from '../model/bound-model.js'
import { pascalCase } from '../model/names.js'
import { componentNames } from '../schemas/components.js'
import { printComment, printKey, printType } from './print-type.js'

export interface DescribedModel {
  name: string
  /** What an app passes to `codec()` for it: its name, or without a config its table's. */
  codecName: string
  bound: BoundModel
}

export interface DatabaseDescription {
  models: DescribedModel[]
  /** The three schemas of each model. */
  schemas: Map<string, ObjectSchema>
  tables: Table[]
  camelCase: boolean
}

/** A capital letter keeps a name clear of every keyword. */
function typeName(model: string): string {
  return /^[A-Z]\w*$/.test(model) ? model : pascalCase(model).replace(/^(?![A-Z])/, '_')
}

function only(schema: ObjectSchema, keeps: (property: JsonSchema) => boolean): ObjectSchema {
  return {
    ...schema,
    properties: Object.fromEntries(Object.entries(schema.properties).filter(([, each]) => keeps(each))),
  }
}

function declare(name: string, schema: ObjectSchema): string {
  return `${printComment(schema.description)}export interface ${name} ${printType(schema)}\n`
}

function printColumn({ dialect }: Table, { type, nullable, readOnly, autoIncrement, hasDefault }: Column): string {
  const [read, alsoWritten] = dialect.driverTypes(type)
  const union = (...members: (string | false | undefined)[]): string =>
    [...new Set(members)].filter(Boolean).join(' | ')
  const selected = union(read, nullable && 'null')
  const written = union(read !== 'unknown' || !alsoWritten ? read : undefined, alsoWritten, nullable && 'null')
  if (readOnly && !autoIncrement) return `$.GeneratedAlways<${selected}>`
  const isOptional = hasDefault || autoIncrement
  if (written === selected) return isOptional ? `$.Generated<${selected}>` : selected
  return `$.ColumnType<${selected}, ${union(written, isOptional && 'undefined')}, ${written}>`
}

function printTables({ tables, camelCase }: DatabaseDescription): string {
  const keyOf = (name: string): string => printKey(camelCase ? pluginCamelCase(name) : name)
  const printed = tables.map((table) => {
    const columns = table.columns.map((column) => `    ${keyOf(column.name)}: ${printColumn(table, column)}\n`)
    return [keyOf(table.name), `  ${keyOf(table.name)}: {\n${columns.join('')}  }\n`] as const
  })
  const members = [...new Map(printed).values()].sort()
  return `/** The tables, for Kysely. */\nexport interface DB {\n${members.join('')}}\n`
}

/** What types a resource's keys and includes: each of `parents` is a table, and the properties that refer to it. */
function printKeys(model: BoundModel): string {
  const { table, key } = model
  const idOf = (name: string): string => JSON.stringify(table.dialect.identify(name))
  const propertiesOf = (columns: string[]): string[] =>
    columns.flatMap((each) => fieldOfColumn(model, each)?.name ?? [])
  const parents = table.foreignKeys.map((each) => `[${idOf(each.table)}, ${unionOf(propertiesOf(each.columns))}]`)
  const unique = table.uniqueKeys
    .filter(({ identifiesRow, columns }) => identifiesRow && propertiesOf(columns).length === columns.length)
    .map(({ columns }) => `[${unionOf(propertiesOf(columns))}]`)
  const anyOf = (types: string[]): string => types.sort().join(' | ') || 'never'
  return `table: ${idOf(table.name)}; key: ${unionOf(key)}; parents: ${anyOf(parents)}; unique: ${anyOf(unique)}`
}

/** Three interfaces for each model, `DB`, and the declarations that type `codec(name)` and resources. */
export function printTypesFile(description: DatabaseDescription): string {
  const { models, schemas } = description
  const declarations = new Map([['DB', printTables(description)]])
  const entries = models.map(({ name, codecName, bound }) => {
    const [row, create, update] = componentNames(name).map((each) => schemas.get(each)) as [
      ObjectSchema,
      ObjectSchema,
      ObjectSchema,
    ]
    const [rowType, createType, updateType] = componentNames(typeName(name))
    // `fromRow` never gives a write-only property, but `toRow` takes it.
    const types = { [rowType]: only(row, (each) => !each.writeOnly), [createType]: create, [updateType]: update }
    for (const [type, schema] of Object.entries(types)) {
      if (declarations.has(type))
        throw commandError(`the type ${type} would be declared twice; rename the model "${name}"`)
      declarations.set(type, declare(type, schema))
    }
    const writeOnly = only(row, (each) => each.writeOnly === true)
    const input = Object.keys(writeOnly.properties).length > 0 ? `${rowType} & ${printType(writeOnly, '  ')}` : rowType
    return `  ${printKey(codecName)}: { row: ${rowType}; input: ${input}; create: ${createType}; update: ${updateType}; ${printKeys(bound)} }\n`
  })
  return [
    "// Written by pair-schema. Run it again in place of editing this file.\nimport type {} from '@pair/openapi-schema'\nimport type * as $ from 'kysely'\n",
    ...declarations.values(),
    // Apart, because inside the module a model called `Model` would be taken for the package's own export.
    `interface $Models {\n${entries.join('')}}\n`,
    "declare module '@pair/openapi-schema' {\n  interface ModelTypes extends $Models {}\n  interface DatabaseTables extends DB {}\n}\n",
  ].join('\n')
}
