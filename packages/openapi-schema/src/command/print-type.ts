import { type JsonSchema, type JsonType, typesOf } from '../json-schema.js'

const INDENT = '  '
const IDENTIFIER = /^[A-Za-z_$][\w$]*$/
// How a request schema lists a property that is named like a member of `Object.prototype`.
const ONE_NAME = /^\^(\w+)\$$/

export function printKey(name: string): string {
  return IDENTIFIER.test(name) ? name : JSON.stringify(name)
}

/** On one line, and never ended by what it says. */
export function printComment(text: unknown, indent = ''): string {
  if (typeof text !== 'string' || text.trim() === '') return ''
  return `${indent}/** ${text.trim().replace(/\s+/g, ' ').replaceAll('*/', '*\\/')} */\n`
}

function propertiesOf(schema: JsonSchema): [string, JsonSchema][] {
  const byPattern = Object.entries<JsonSchema>(Object(schema.patternProperties)).flatMap(([pattern, property]) => {
    const name = ONE_NAME.exec(pattern)?.[1]
    return name === undefined ? [] : [[name, property] as [string, JsonSchema]]
  })
  return [...Object.entries<JsonSchema>(Object(schema.properties)), ...byPattern]
}

function printObject(schema: JsonSchema, indent: string): string {
  const { additionalProperties: others, required } = schema
  const properties = propertiesOf(schema)
  if (properties.length === 0) {
    return `{ [key: string]: ${others === false ? 'never' : printType(Object(others), indent)} }`
  }
  const inner = indent + INDENT
  const lines = properties.map(([name, property]) => {
    const mark = Array.isArray(required) && required.includes(name) ? '' : '?'
    return `${printComment(property.description, inner)}${inner}${printKey(name)}${mark}: ${printType(property, inner)}\n`
  })
  return `{\n${lines.join('')}${indent}}`
}

function printOne(type: JsonType, schema: JsonSchema, indent: string): string {
  if (type === 'object') return printObject(schema, indent)
  if (type !== 'array') return type === 'integer' ? 'number' : type
  const members = membersOf(schema.items ?? {}, indent)
  return members.length === 1 ? `${members[0]}[]` : `(${members.join(' | ')})[]`
}

function membersOf(schema: JsonSchema, indent: string): string[] {
  const constants = 'const' in schema ? [schema.const] : schema.enum
  if (constants) return constants.map((member) => JSON.stringify(member))
  if (schema.not !== undefined && Object.keys(Object(schema.not)).length === 0) return ['never']
  const alternatives = schema.anyOf ?? schema.oneOf
  if (schema.type === undefined && Array.isArray(alternatives)) {
    return [...new Set(alternatives.flatMap((each) => membersOf(each, indent)))]
  }
  return schema.type === undefined ? ['unknown'] : typesOf(schema).map((type) => printOne(type, schema, indent))
}

/** The TypeScript type of a schema's values. It names no global, since a model may be called `Record`. */
export function printType(schema: JsonSchema, indent = ''): string {
  return membersOf(schema, indent).join(' | ')
}
