import { refuse } from '@pair/openapi-schema/internal'
import { sql } from 'kysely'
import { equals, fromText, type Property } from '../resource/property.js'
import type { Resource } from '../resource/resource.js'
import { anyOf, NEVER, type Sql } from '../sql.js'

export const MAX_CONDITIONS = 20
export const MAX_SEARCH_LENGTH = 200

const OPERATOR = /^(?:!=|>=|<=|[=!><])?/
const COMPARISONS = { '>': sql.raw('>'), '>=': sql.raw('>='), '<': sql.raw('<'), '<=': sql.raw('<=') }

type Comparison = keyof typeof COMPARISONS

export function maxListMembers({ key }: Resource, property: Property): number {
  return key.includes(property) ? 1000 : 100
}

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

function noneOf(property: Property, texts: string[]): Sql {
  return sql`(${property.reference} is not null and not (${oneOf(property, texts)}))`
}

export interface Filter {
  conditions: Sql[]
  /** How many values were listed, of which a row must have one. */
  listed: number
}

/** The values of one `filter[property]`. Those without an operator make one list, and all others must hold too. */
export function parseFilter(resource: Resource, property: Property, given: readonly string[]): Filter {
  const max = maxListMembers(resource, property)
  const limited = (texts: string[]): string[] =>
    texts.length > max ? refuse(`must list at most ${max} values`) : texts
  const conditions: Sql[] = []
  const lists: string[] = []
  for (const each of given) {
    const text = property.kind === 'text' ? each : each.trim()
    const [operator = ''] = OPERATOR.exec(text) ?? []
    const rest = text.slice(operator.length)
    if (text === 'null') conditions.push(sql`${property.reference} is null`)
    else if (text === '!null') conditions.push(sql`${property.reference} is not null`)
    else if (operator === '') lists.push(rest)
    else if (operator === '=') conditions.push(oneOf(property, [rest]))
    else if (operator === '!') conditions.push(noneOf(property, limited(rest.split(','))))
    else if (operator === '!=') conditions.push(noneOf(property, [rest]))
    else conditions.push(compare(property, operator as Comparison, rest))
  }
  const listed = limited(lists.flatMap((list) => list.split(',')))
  // An empty array, which only the app's own code can give, matches no row.
  if (listed.length > 0 || given.length === 0) conditions.push(oneOf(property, listed))
  return { conditions, listed: listed.length }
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
  return anyOf(searchable.map(({ searched }) => sql`${searched} ${like} ${pattern} escape '!'`))
}
