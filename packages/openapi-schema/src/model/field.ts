import type { ColumnType } from '../catalog/column-type.js'
import type { Column } from '../catalog/table.js'
import type { Dialect } from '../dialects/dialect.js'
import { Problem } from '../errors.js'
import { type JsonSchema, surelyFits, typesOf, withNull, withoutUndefined } from '../json-schema.js'
import type { Mapping } from '../mappings/mapping.js'
import { type MappingSource, travelsAs } from '../mappings/mapping-for.js'

/** A property, bound to its column. */
export interface Field {
  name: string
  column: Column
  /** As which the column travels, after its overrides. */
  type: ColumnType
  mapping: Mapping
  override: JsonSchema
  /** With its overrides. */
  schema: JsonSchema
}

/** Ajv writes a default into the body, so one is given only if it would be stored as the server's own would. */
function defaultOf({ literal, type }: Column, mapping: Mapping): unknown {
  if (literal === undefined) return undefined
  try {
    const value = mapping.read(literal)
    if (typeof value === 'boolean' && type.kind !== 'json' && literal !== '0' && literal !== '1') return undefined
    // Fastify's serializer looks for these keywords even inside a default.
    if (typeof value === 'object' && /"\$(?:id|ref)":/.test(JSON.stringify(value))) return undefined
    mapping.write(value)
    return value ?? undefined
  } catch (error) {
    if (error instanceof Problem) return undefined
    throw error
  }
}

function generatedSchema(column: Column, mapping: Mapping, override: JsonSchema): JsonSchema {
  const schema = { ...mapping.schema }
  if (column.choices && schema.type !== 'boolean') {
    const members = column.choices.map((literal) => defaultOf({ ...column, literal }, mapping))
    if (!members.includes(undefined)) schema.enum = [...new Set(members)]
  }
  // Without this, Fastify serves an object that lists no properties as {}.
  if (schema.type === undefined && typesOf(override).includes('object')) schema.additionalProperties = true
  return column.nullable ? withNull(schema) : schema
}

export function toField(
  name: string,
  column: Column,
  override: JsonSchema,
  dialect: Dialect,
  mappingFor: MappingSource,
): Field {
  const type = travelsAs(column.type, override, dialect)
  const mapping = mappingFor(type, override, dialect)
  const schema: JsonSchema = {
    ...generatedSchema(column, mapping, override),
    readOnly: column.readOnly || undefined,
    description: column.comment,
    ...override,
  }
  // An override says what the values are; whether there may be none is still the column's to say.
  if (column.nullable && typeof override.type === 'string') schema.type = [override.type, 'null']
  if (schema.enum) {
    const members = schema.enum.filter((member) => member !== null)
    const takesNull = schema.type === undefined ? column.nullable : typesOf(schema).includes('null')
    schema.enum = takesNull ? [...members, null] : members
    // Ajv refuses an empty `enum`.
    if (schema.enum.length === 0) Object.assign(schema, { enum: undefined, not: {} })
  }
  if (!('default' in override) && !schema.readOnly) {
    const value = defaultOf(column, mapping)
    if (value !== undefined && surelyFits(value, schema, mapping.schema)) schema.default = value
  }
  return { name, column, type, mapping, override, schema: withoutUndefined(schema) }
}

const LOST = 'the server shows "?" for an emoji'

function doubtAbout({ column, override }: Field): string | undefined {
  if (column.doubt === 'members' && !(override.items ?? override).enum) {
    return `${LOST} among its members, so the schema takes any emoji there; list the members in overrides`
  }
  if (column.doubt === 'default' && !('default' in override)) {
    return `${LOST} in its default, so the schema has no default; give one in overrides`
  }
  if (column.doubt === 'type' && override.type === undefined) {
    return 'its type is not supported, so the schema takes any value; give a type in overrides'
  }
  return undefined
}

/** Where a model's schemas or values are less exact than they should be. */
export function warningsAbout(table: string, fields: Iterable<Field>): string[] {
  const warnings: string[] = []
  for (const field of fields) {
    const doubt = doubtAbout(field)
    if (doubt) warnings.push(`${table}.${field.column.name}: ${doubt}`)
  }
  return warnings
}
