import { isDeepStrictEqual } from 'node:util'

export type JsonType = 'string' | 'integer' | 'number' | 'boolean' | 'array' | 'object' | 'null'

/** The keywords that are generated. Any other may be added through `overrides`. */
export interface JsonSchema {
  type?: JsonType | readonly JsonType[] | undefined
  format?: string | undefined
  enum?: readonly unknown[] | undefined
  pattern?: string | undefined
  minLength?: number | undefined
  maxLength?: number | undefined
  minimum?: number | undefined
  maximum?: number | undefined
  exclusiveMinimum?: number | undefined
  exclusiveMaximum?: number | undefined
  items?: JsonSchema | undefined
  minItems?: number | undefined
  maxItems?: number | undefined
  default?: unknown
  description?: string | undefined
  readOnly?: boolean | undefined
  writeOnly?: boolean | undefined
  [keyword: string]: unknown
}

/** The schema of a row, or of a request's body. */
export interface ObjectSchema extends JsonSchema {
  type: 'object'
  properties: Record<string, JsonSchema>
  required?: string[]
}

export function typesOf({ type = [] }: JsonSchema): readonly JsonType[] {
  return typeof type === 'string' ? [type] : type
}

/** The type beside `null`. */
export function mainTypeOf(schema: JsonSchema): JsonType | undefined {
  return typesOf(schema).find((name) => name !== 'null')
}

export function takesNull(schema: JsonSchema): boolean {
  return schema.type === undefined || typesOf(schema).includes('null')
}

export function withNull(schema: JsonSchema): JsonSchema {
  if (schema.type === undefined) return schema
  return { ...schema, type: [...typesOf(schema), 'null'], ...(schema.enum && { enum: [...schema.enum, null] }) }
}

export function withoutUndefined(schema: JsonSchema): JsonSchema {
  const defined: JsonSchema = {}
  for (const keyword in schema) if (schema[keyword] !== undefined) defined[keyword] = schema[keyword]
  return defined
}

/** For JSON only, on which it is several times as fast as `structuredClone`. */
export function deepCopy<Value>(value: Value): Value {
  if (typeof value !== 'object' || value === null) return value
  if (Array.isArray(value)) return value.map(deepCopy) as Value
  const copy = { ...value }
  for (const key in copy) copy[key] = deepCopy(copy[key])
  return copy
}

const ANNOTATION = /^(?:default|title|description|examples|deprecated|readOnly|writeOnly|\$comment)$/

function hasType(value: unknown, schema: JsonSchema): boolean {
  const type = Array.isArray(value) ? 'array' : typeof value
  return typesOf(schema).some((name) => name === type || (name === 'integer' && Number.isInteger(value)))
}

function sizeOf(value: unknown): number {
  if (typeof value === 'string') return [...value].length
  return Array.isArray(value) ? value.length : Number(value)
}

/**
 * Whether a value that fits `known` still fits `schema`. A default that does not would make a 400 of every request
 * that omits it, so a keyword that is new and not understood here counts against it.
 */
export function surelyFits(value: unknown, schema: JsonSchema, known: JsonSchema): boolean {
  return Object.entries(schema).every(([keyword, limit]) => {
    if (limit === undefined || ANNOTATION.test(keyword)) return true
    if (keyword === 'type') return hasType(value, schema)
    if (keyword === 'enum') return schema.enum?.includes(value)
    if (keyword === 'allOf') return Array.isArray(limit) && limit.every((each) => surelyFits(value, each, {}))
    if (keyword === 'pattern') return new RegExp(String(limit), 'u').test(String(value))
    if (/^min(?:imum|Length|Items)$/.test(keyword)) return sizeOf(value) >= Number(limit)
    if (/^max(?:imum|Length|Items)$/.test(keyword)) return sizeOf(value) <= Number(limit)
    return (keyword === 'additionalProperties' && limit === true) || isDeepStrictEqual(limit, known[keyword])
  })
}
