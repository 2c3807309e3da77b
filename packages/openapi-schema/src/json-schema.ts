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
