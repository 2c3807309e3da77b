import { refuse } from '@pair/openapi-schema/internal'
import { sql } from 'kysely'
import { equals, fromText, type Property } from '../resource/property.js'
import type { Resource } from '../resource/resource.js'
import { anyOf, NEVER, type Sql } from '../sql.js'

export const MAX_CONDITIONS = 20
export const MAX_LIST_MEMBERS = 100
export const MAX_SEARCH_LENGTH = 200

const OPERATOR = /^(?:!=|>=|<=|[=!><])?/
const COMPARISONS = { '>': sql.raw('>'), '>=': sql.raw('>='), '<': sql.raw('<'), '<=': sql.raw('<=') }

type Comparison = keyof typeof COMPARISONS

function fractionOf(value: unknown): string {
  return /\.(\d*[1-9])/.exec(String(value))?.[1] ?? ''
}

/** Whether a time lies between two that its column can hold. The codec then gives the earlier one. */
function isBetweenSteps(property: Property, value: unknown): boolean {
  return property.kind === 'datetime' && fractionOf(property.toSql(value)) !== fractionOf(value)
}

function readValue(property: Property, text: string): unknown {
  const value = fromText(property, text)
  const members = property.schema.enum
  // SQLite's enums are text under a CHECK, which a comparison does not apply.
  if (property.kind === 'text' && members && !members.includes(value)) {
    refuse(`must be one of ${members.filter((member) => member !== null).join(', ')}`)
  }
  return value
}

function oneOf(property: Property, texts: string[]): Sql {
  if (texts.length > MAX_LIST_MEMBERS) refuse(`must list at most ${MAX_LIST_MEMBERS} values`)
  const values = texts.map((text) => readValue(property, text)).filter((value) => !isBetweenSteps(property, value))
  if (values.length === 0) return NEVER
  if (values.length === 1) return equals(property, values[0])
  if (property.kind === 'boolean') return anyOf(values.map((value) => equals(property, value)))
  return sql`${property.comparable} in (${sql.join(values.map(property.operand))})`
}

function compare(property: Property, comparison: Comparison, text: string): Sql {
  if (property.kind === 'boolean' || property.kind === 'enum') refuse(`takes no ${comparison}`)
  const value = fromText(property, text)
  const rounded = comparison.startsWith('>') ? '>' : '<='
  const operator = COMPARISONS[isBetweenSteps(property, value) ? rounded : comparison]
  return sql`${property.comparable} ${operator} ${property.operand(value)}`
}

/** One value of `filter[property]`. */
export function parseFilter(property: Property, given: string): Sql {
  const text = property.kind === 'text' ? given : given.trim()
  if (text === 'null') return sql`${property.reference} is null`
  if (text === '!null') return sql`${property.reference} is not null`
  const [operator = ''] = OPERATOR.exec(text) ?? []
  const rest = text.slice(operator.length)
  switch (operator) {
    case '':
      return oneOf(property, rest.split(','))
    case '=':
      return oneOf(property, [rest])
    case '!':
    case '!=':
      return sql`(${property.reference} is not null and not (${oneOf(property, [rest])}))`
    default:
      return compare(property, operator as Comparison, rest)
  }
}

/** `undefined` for a blank search, which is what an empty search box sends. */
export function parseSearch({ searchable, database }: Resource, given: string): Sql | undefined {
  const text = given.trim()
  if (text === '') return undefined
  if (searchable.length === 0) refuse('is not allowed on this resource')
  if ([...text].length > MAX_SEARCH_LENGTH) refuse(`must have at most ${MAX_SEARCH_LENGTH} characters`)
  // SQLite would end the pattern there, and PostgreSQL refuses it.
  if (text.includes('\0')) refuse('must not hold a NUL character')
  const pattern = `%${text.replace(/[!%_]/g, '!$&')}%`
  const like = sql.raw(database.dialect.like)
  return anyOf(searchable.map(({ reference }) => sql`${reference} ${like} ${pattern} escape '!'`))
}
