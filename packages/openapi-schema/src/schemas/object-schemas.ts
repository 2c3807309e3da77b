import type { Rules } from '@pair/core/rules'
import { parseRules } from '@pair/core/rules'
import { invalidModel, Problem } from '../errors.js'
import { deepCopy, type JsonSchema, type ObjectSchema, withoutUndefined } from '../json-schema.js'
import { type BoundModel, fieldNamed } from '../model/bound-model.js'
import type { Field } from '../model/field.js'
import { applyRules } from './apply-rules.js'

interface Property {
  name: string
  schema: JsonSchema
  required: boolean
}

const AUDIT_NAME = /^(?:created|updated)[ _-]?(?:at|by)$/i

function withoutDefault(schema: JsonSchema): JsonSchema {
  return 'default' in schema ? withoutUndefined({ ...schema, default: undefined }) : schema
}

/** For a response. Fastify's serializer would answer with a default in place of a value that was not read. */
export function withoutDefaults(schema: ObjectSchema): ObjectSchema {
  const properties = Object.entries(schema.properties).map(([name, property]) => [name, withoutDefault(property)])
  return { ...schema, properties: Object.fromEntries(properties) }
}

/** Returns a copy, so that no caller can change what the next one gets. */
function objectSchema(properties: Property[], keywords: object): ObjectSchema {
  const required = properties.filter((property) => property.required).map((property) => property.name)
  return {
    type: 'object',
    properties: Object.fromEntries(properties.map(({ name, schema }) => [name, deepCopy(schema)])),
    ...(required.length > 0 && { required }),
    ...keywords,
  }
}

export function rowSchema({ table, fields }: BoundModel): ObjectSchema {
  const properties = [...fields.values()].map(({ name, schema, column }): Property => {
    const mayBeAbsent = schema.writeOnly || column.invisible
    // The serializer would answer with the default in place of a value that was not read.
    return { name, schema: mayBeAbsent ? withoutDefault(schema) : schema, required: !mayBeAbsent }
  })
  return objectSchema(properties, table.comment ? { description: table.comment } : {})
}

function writableProperties({ fields }: BoundModel): Property[] {
  const isAudit = ({ name, column }: Field): boolean => AUDIT_NAME.test(name) || AUDIT_NAME.test(column.name)
  return [...fields.values()]
    .filter((field) => !field.schema.readOnly && !isAudit(field))
    .map(({ name, schema, column }) => {
      return {
        name,
        schema,
        required: !column.nullable && !column.hasDefault && !column.readOnly && !('default' in schema),
      }
    })
}

function listedProperties(model: BoundModel, rules: Rules): Property[] {
  return Object.entries(rules).map(([name, text]) => {
    const field = fieldNamed(model, name, 'rules')
    const subject = `"${name}" of "${model.table.name}"`
    if (field.schema.readOnly) throw invalidModel(`${subject} is read-only, so it cannot have rules`)
    const parsed = parseRules(text, name)
    try {
      return { name, schema: applyRules(field, parsed), required: parsed.required }
    } catch (error) {
      throw error instanceof Problem
        ? invalidModel(`the rules '${text}' do not fit: ${subject} ${error.message}`)
        : error
    }
  })
}

export function requestSchema(model: BoundModel, purpose: 'create' | 'update', rules: Rules | undefined): ObjectSchema {
  let properties = rules ? listedProperties(model, rules) : writableProperties(model)
  if (purpose === 'update') {
    properties = properties.map(({ name, schema }) => ({ name, schema: withoutDefault(schema), required: false }))
  }
  const schema = objectSchema(properties, { additionalProperties: false })

  // Where a body has no `constructor`, Fastify's Ajv checks the inherited one. A pattern sees only own keys.
  for (const { name, schema: property, required } of properties) {
    if (required || !(name in Object.prototype)) continue
    delete schema.properties[name]
    schema.patternProperties = { ...Object(schema.patternProperties), [`^${name}$`]: deepCopy(property) }
  }
  return schema
}
