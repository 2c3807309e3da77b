import { type Kysely, sql } from 'kysely'
import type { ColumnType } from '../catalog/column-type.js'
import { aliasOf, precompiled, selectionOf } from '../codec/column-names.js'
import { violationError } from '../codec/rethrow.js'
import { writeValue } from '../codec/to-row.js'
import type { Table } from '../dialects/dialect.js'
import type { SchemaGenerator } from '../generator.js'
import { deepCopy } from '../json-schema.js'
import { fieldOfColumn } from '../model/bound-model.js'
import type { Field } from '../model/field.js'
import { loaderOf } from '../model/loader.js'
import type { Model } from '../model/model.js'
import { withoutDefaults } from '../schemas/object-schemas.js'
import type { ModelDescription, PropertyDescription, ValueKind } from './model-description.js'

const ORDERED_TYPES = /^(?:inet|cidr|macaddr8?|interval|timetz|bit|varbit)$/

function kindOf(type: ColumnType): ValueKind {
  switch (type.kind) {
    case 'text':
      if (type.format === 'uuid') return 'uuid'
      if (ORDERED_TYPES.test(type.native ?? '')) return 'scalar'
      return type.opaque ? 'opaque' : 'text'
    case 'double':
      return 'float'
    case 'set':
    case 'vector':
      return 'array'
    case 'unknown':
      return 'opaque'
    default:
      return type.kind
  }
}

function describeProperty(db: Kysely<unknown>, table: Table, field: Field): PropertyDescription {
  const { name, column, type, schema } = field
  const reference = precompiled(db, sql.id(...table.path, column.name))
  return {
    name,
    column: column.name,
    reference,
    searched: column.likeCollation ? sql`${reference} collate ${sql.id(column.likeCollation)}` : reference,
    sameText: (text) => table.dialect.sameText(reference, text),
    kind: kindOf(type),
    nullable: column.nullable,
    readOnly: schema.readOnly === true,
    writeOnly: schema.writeOnly === true,
    hasDefault: column.hasDefault,
    generated: column.readOnly,
    autoIncrement: column.autoIncrement,
    schema: deepCopy(schema),
    selection: selectionOf(db, table, field),
    alias: aliasOf(table, column.name),
    toSql: (value) => writeValue(field, value),
    toOperand(value) {
      // A number that was read is exact, however many digits it has.
      const written = writeValue(field, type.kind === 'decimal' && Number.isFinite(value) ? String(value) : value)
      return table.dialect.operand?.(type, written) ?? sql.val(written)
    },
  }
}

/** Describes a model, or the name of one in the generator's `models`. Calls made together share their queries. */
export async function describeModel(generator: SchemaGenerator, model: Model): Promise<ModelDescription> {
  const loader = loaderOf(generator)
  const definition = loader.define(model)
  const [bound, codec, row, create, update] = await Promise.all([
    loader.load(definition),
    generator.codec(model),
    generator.generate(model),
    generator.generateCreateSchema(model),
    generator.generateUpdateSchema(model),
  ])
  const { db } = loader
  const { table, fields } = bound
  const columnsOf = (name: string): Promise<string[] | undefined> =>
    loader.tables.get(name).then(
      ({ columns }) => columns.map((column) => column.name),
      (error) => (error.code === 'PAIR_ERR_UNREADABLE_TABLE' ? undefined : Promise.reject(error)),
    )
  return {
    table: {
      name: table.name,
      id: table.dialect.identify(table.name),
      path: [...table.path],
      identifier: precompiled(db, sql.id(...table.path)),
      isView: table.isView,
      refusesLocks: table.refusesLocks === true,
      columns: table.columns.map(({ name }) => name),
      primaryKey: table.primaryKey,
    },
    properties: new Map([...fields].map(([name, field]) => [name, describeProperty(db, table, field)])),
    key: codec.key,
    uniqueKeys: table.uniqueKeys.filter((key) => key.identifiesRow).map((key) => [...key.columns]),
    foreignKeys: table.foreignKeys.map((key) => ({
      columns: [...key.columns],
      properties: key.columns.map((column) => fieldOfColumn(bound, column)?.name),
      tableId: table.dialect.identify(key.table),
      references: [...key.references],
      table: key.table,
      readColumns: async () => key.otherColumns ?? columnsOf(key.table),
    })),
    schemas: { row: withoutDefaults(row), create, update },
    codec,
    unsafeWrites: table.dialect.unsafeWrites,
    timedSelect: (ms) => table.dialect.timedSelect?.(ms),
    states: {
      row: definition.binds !== undefined,
      create: definition.createRules !== undefined,
      update: (definition.updateRules ?? definition.createRules) !== undefined,
    },
    rethrow(error, named, operation) {
      const shown = { table, fields: new Map([...fields].filter(([name]) => named.has(name))) }
      throw violationError(shown, error, { isDelete: operation === 'delete', forResource: true }) ?? error
    },
  }
}

/** `'named'` if `model` is among the generator's `models`, else `'readable'` if the generator reads from `db`. */
export function servesModel(generator: SchemaGenerator, model: Model, db: object): 'named' | 'readable' | undefined {
  const loader = loaderOf(generator)
  if (typeof model === 'string' && loader.hasModel(model)) return 'named'
  return loader.db === db ? 'readable' : undefined
}
