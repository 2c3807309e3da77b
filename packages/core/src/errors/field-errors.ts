import type { FastifySchemaValidationError } from 'fastify'

export type SchemaFailure = Partial<FastifySchemaValidationError>

/** The most fields that one `INVALID_FIELDS` names. */
export const MAX_FIELD_ERRORS = 100

const MAX_CHOICES_SHOWN = 20
const COMPARISONS: Record<string, string> = { '>=': 'at least', '<=': 'at most', '>': 'more than', '<': 'less than' }
const FORMATS: Record<string, string> = {
  email: 'an email address',
  date: 'a date, such as 2030-01-31',
  'date-time': 'a date and time with a zone, such as 2030-01-31T09:30:00Z',
  time: 'a time with a zone, such as 09:30:00Z',
  uri: 'a URL',
  url: 'a URL',
  uuid: 'a UUID',
}

type Params = Record<string, unknown>

function choices({ allowedValues }: Params): string {
  const values = Array.isArray(allowedValues) ? allowedValues : []
  if (values.length === 0 || values.length > MAX_CHOICES_SHOWN) return 'must be one of the allowed values'
  return `must be one of ${values.map((value) => (typeof value === 'string' ? value : JSON.stringify(value))).join(', ')}`
}

const bound = ({ comparison, limit }: Params): string => `must be ${COMPARISONS[String(comparison)]} ${limit}`
const notAllowed = (): string => 'is not allowed'
const notValid = (): string => 'is not valid'

// Ajv's own words are for programmers: they quote patterns and schema keywords.
const PROBLEMS = new Map<string, (params: Params) => string>(
  Object.entries({
    required: () => 'is required',
    dependencies: () => 'is required',
    additionalProperties: notAllowed,
    'false schema': notAllowed,
    type: ({ type }: Params) => `must be ${String(type).replaceAll(',', ' or ')}`,
    enum: choices,
    const: ({ allowedValue }: Params) => choices({ allowedValues: [allowedValue] }).replace(' one of', ''),
    pattern: () => 'is not in the expected format',
    format: ({ format }: Params) => `must be ${FORMATS[String(format)] ?? `a valid ${format}`}`,
    minimum: bound,
    maximum: bound,
    exclusiveMinimum: bound,
    exclusiveMaximum: bound,
    minLength: ({ limit }: Params) => `must have at least ${limit} characters`,
    maxLength: ({ limit }: Params) => `must have at most ${limit} characters`,
    minItems: ({ limit }: Params) => `must have at least ${limit} items`,
    maxItems: ({ limit }: Params) => `must have at most ${limit} items`,
    uniqueItems: () => 'must not have an item twice',
    anyOf: notValid,
    oneOf: notValid,
    not: notValid,
    if: notValid,
  }),
)

// Every keyword that Ajv reports besides those above.
const OTHER_KEYWORDS = new Set([
  ...['multipleOf', 'minProperties', 'maxProperties', 'propertyNames', 'dependentRequired', 'unevaluatedProperties'],
  ...['items', 'additionalItems', 'unevaluatedItems', 'contains', 'discriminator'],
  ...['formatMinimum', 'formatMaximum', 'formatExclusiveMinimum', 'formatExclusiveMaximum'],
])

/** Ajv's failures are worded here. Those of zod and its like have keywords of their own, and bring whole sentences. */
export function isAjvFailure({ keyword = '', message }: SchemaFailure): boolean {
  return PROBLEMS.has(keyword) || OTHER_KEYWORDS.has(keyword) || !message
}

function pathOf({ instancePath = '', params = {} }: SchemaFailure): string {
  const steps = instancePath.split('/').slice(1)
  const path = steps.map((step) => step.replaceAll('~1', '/').replaceAll('~0', '~'))
  const child = params.missingProperty ?? params.additionalProperty
  return (typeof child === 'string' ? [...path, child] : path).join('.')
}

function problemOf({ keyword = '', params = {}, message = 'is not valid' }: SchemaFailure): string {
  return PROBLEMS.get(keyword)?.(params) ?? message.replace('must NOT', 'must not')
}

function byField(
  failures: SchemaFailure[],
  part: string,
  describe: (failure: SchemaFailure, field: string) => string,
): Record<string, string> {
  const described = new Map<string, string>()
  for (const failure of failures) {
    const field = pathOf(failure) || part
    if (!described.has(field)) described.set(field, describe(failure, field))
    if (described.size === MAX_FIELD_ERRORS) break
  }
  return Object.fromEntries(described)
}

/** For each field that Ajv refused, the end of a sentence, such as `is required`. `part` stands for the whole. */
export function fieldProblems(failures: SchemaFailure[], part: string): Record<string, string> {
  return byField(failures, part, problemOf)
}

/** One sentence for each bad field. `part`, such as `body`, stands for the whole. */
export function fieldErrors(failures: SchemaFailure[], part: string): Record<string, string> {
  return byField(failures, part, (failure, field) =>
    isAjvFailure(failure) ? `The field ${field} ${problemOf(failure)}` : String(failure.message),
  )
}
