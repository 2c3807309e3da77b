import type { ParsedRules } from '@pair/core/rules'
import { refuse } from '../errors.js'
import { type JsonSchema, type JsonType, mainTypeOf, surelyFits, typesOf, withoutUndefined } from '../json-schema.js'
import type { Field } from '../model/field.js'
import { rangePattern } from './number-patterns.js'

type TypeRule = ParsedRules['types'][number]

const RULE_TYPES: Record<TypeRule, JsonType> = {
  string: 'string',
  email: 'string',
  url: 'string',
  uuid: 'string',
  date: 'string',
  int: 'integer',
  numeric: 'number',
  bool: 'boolean',
  array: 'array',
}
const RULE_FORMATS: Partial<Record<TypeRule, string>> = { email: 'email', url: 'uri', uuid: 'uuid', date: 'date' }
const BOUND_KEYWORDS: Partial<Record<JsonType, [min: string, max: string]>> = {
  string: ['minLength', 'maxLength'],
  array: ['minItems', 'maxItems'],
  integer: ['minimum', 'maximum'],
  number: ['minimum', 'maximum'],
}
const BOOLEANS: Record<string, boolean> = { true: true, 1: true, false: false, 0: false }

function addPattern(schema: JsonSchema, pattern: string): void {
  if (schema.pattern === undefined) schema.pattern = pattern
  else schema.allOf = [schema.allOf ?? [], { pattern }].flat()
}

function applyType(schema: JsonSchema, rule: TypeRule): void {
  const wanted = RULE_TYPES[rule]
  const type = schema.type ?? wanted
  if (type === wanted || (type === 'number' && rule === 'int')) schema.type = wanted
  else if (type === 'string' && rule === 'int') addPattern(schema, '^-?[0-9]+$')
  else if (type === 'string' && rule === 'numeric') addPattern(schema, '^[+-]?(?:[0-9]+(?:\\.[0-9]*)?|\\.[0-9]+)$')
  else if (type === 'integer' && rule === 'bool') applyChoices(schema, ['0', '1'])
  else if (type !== 'integer' || rule !== 'numeric') refuse(`cannot be ${rule}, since its type is ${type}`)

  const format = RULE_FORMATS[rule]
  if (format === undefined || (rule === 'date' && schema.format === 'date-time')) return
  if ((schema.format ?? format) !== format) refuse(`cannot be ${rule}, since its format is ${schema.format}`)
  schema.format = format
  // Ajv's formats take any scheme, and a UUID as a URN.
  if (rule === 'url') addPattern(schema, '^[Hh][Tt][Tt][Pp][Ss]?://[^/]')
  if (rule === 'uuid') applyBounds(schema, undefined, 36)
}

function applyBounds(schema: JsonSchema, min: number | undefined, max: number | undefined): void {
  if (min === undefined && max === undefined) return
  const [low, high] =
    BOUND_KEYWORDS[schema.type as JsonType] ?? refuse('takes min and max only as a string, a number or an array')
  const counts = low !== 'minimum'
  const least = Math.max(Number(schema[low] ?? -Infinity), min ?? -Infinity, counts ? 0 : -Infinity)
  const most = Math.min(Number(schema[high] ?? Infinity), max ?? Infinity)
  if (least > most) refuse(`cannot be both at least ${least} and at most ${most}`)
  if (min !== undefined) schema[low] = counts ? Math.ceil(least) : least
  if (max !== undefined) schema[high] = counts ? Math.floor(most) : most
}

function applyChoices(schema: JsonSchema, choices: string[]): void {
  if (schema.type === 'array') {
    const items = schema.items ?? {}
    schema.items = withoutUndefined({ ...items, type: mainTypeOf(items) })
    applyChoices(schema.items, choices)
    return
  }
  schema.type ??= 'string'
  const members = choices.map((choice) => {
    if (schema.type === 'boolean') return BOOLEANS[choice.toLowerCase()]
    return schema.type === 'string' ? choice : Number(choice)
  })
  schema.enum = [...new Set(members)].filter((member) => !Number.isNaN(member) && surelyFits(member, schema, schema))
  if (schema.enum.length === 0) refuse(`can hold none of ${choices.join(', ')}`)
}

/** Tightens a property's schema. Rules that it cannot express are refused, never dropped. */
export function applyRules({ schema: original, column, type }: Field, rules: ParsedRules): JsonSchema {
  const holdsNumber = type.kind === 'integer' || type.kind === 'decimal'
  const types = typesOf(original).filter((name) => name !== 'null')
  const takesNull = original.type === undefined ? column.nullable : types.length < typesOf(original).length
  const schema: JsonSchema = {
    ...original,
    type: types.length > 1 ? types : types[0],
    enum: original.enum?.filter((member) => member !== null),
  }

  for (const rule of rules.types) applyType(schema, rule)
  const isBounded = rules.min !== undefined || rules.max !== undefined
  if (isBounded && schema.type === 'string' && holdsNumber) {
    if ((rules.min ?? -Infinity) > (rules.max ?? Infinity))
      refuse(`cannot be both at least ${rules.min} and at most ${rules.max}`)
    addPattern(schema, rangePattern(rules.min, rules.max))
  } else if (
    isBounded &&
    schema.type === 'string' &&
    rules.types.some((rule) => rule === 'int' || rule === 'numeric')
  ) {
    refuse('is a string, and a schema cannot bound the number in one')
  } else applyBounds(schema, rules.min, rules.max)
  if (rules.choices) applyChoices(schema, rules.choices)

  if (rules.required) {
    // `required` refuses null and '' as well.
    if (schema.type === undefined) schema.not = { enum: [null, ''] }
    else if (schema.enum) schema.enum = schema.enum.filter((member) => member !== '')
    else if (schema.type === 'string') applyBounds(schema, 1, undefined)
    if (schema.enum?.length === 0) refuse('cannot be required, since it can only be empty')
  } else if (takesNull && schema.type !== undefined) {
    schema.type = [...typesOf(schema), 'null']
    schema.enum &&= [...schema.enum, null]
  }
  if (rules.required || !surelyFits(schema.default, schema, original)) schema.default = undefined
  return withoutUndefined(schema)
}
