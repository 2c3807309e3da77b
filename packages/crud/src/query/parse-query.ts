import { refuse } from '@pair/openapi-schema/internal'
import { invalidFields, problemOf } from '../errors.js'
import type { Property } from '../resource/property.js'
import type { Include, Resource } from '../resource/resource.js'
import type { Sql } from '../sql.js'
import { decodeCursor, type Position } from './cursor.js'
import { MAX_CONDITIONS, parseFilter, parseSearch } from './filter.js'
import { type Order, parseOrder } from './order.js'
import type { Parameters } from './parameters.js'
import { allowedNames, lookUp, namesIn, shorten } from './parameters.js'

export interface Query {
  /** `undefined` for all. */
  fields: Property[] | undefined
  includes: Include[]
  conditions: Sql[]
  isSearch: boolean
  /** How many keys a filter lists. A page holds all of those rows. */
  keys: number
  order: Order
  perPage: number
  /** `undefined` for a page by cursor. */
  page: number | undefined
  after: Position | undefined
}

/** The parameters that each kind of call takes. `filter` stands for every `filter[…]`. */
export const TAKEN = {
  list: ['filter', 'sort', 'search', 'fields', 'include', 'page', 'perPage', 'cursor'],
  all: ['filter', 'sort', 'search', 'fields', 'include'],
  get: ['fields', 'include'],
  write: [],
} as const satisfies Record<string, readonly string[]>

const FILTER = /^filter\[(.*)\]$/s
const MAX_ERRORS = 20

function single(values: readonly string[]): string {
  return values.length > 1 ? refuse('must be given only once') : (values[0] ?? '')
}

function positive(values: readonly string[]): number | undefined {
  const text = single(values).trim()
  if (text === '') return undefined
  return /^0*[1-9]\d*$/.test(text) ? Number(text) : refuse('must be a whole number of at least 1')
}

function readFilter(resource: Resource, query: Query, name: string, values: readonly string[]): void {
  const { filterable, key } = resource
  const property = filterable.get(name) ?? refuse(`names no filter; ${allowedNames(filterable)}`)
  const { conditions, listed } = parseFilter(resource, property, values)
  if (query.conditions.length + conditions.length > MAX_CONDITIONS)
    refuse(`is past the limit of ${MAX_CONDITIONS} filters`)
  query.conditions.push(...conditions)
  if (key.length > 1 || key[0] !== property) return
  query.keys = listed
  query.perPage = Math.max(query.perPage, listed)
}

type Reader = (resource: Resource, query: Query, values: readonly string[]) => void

// In the order in which they run, after the filters: `page` needs `perPage`, and `cursor` needs `sort`.
const READERS = Object.entries<Reader>({
  search(resource, query, values) {
    const condition = parseSearch(resource, single(values))
    if (condition) query.conditions.push(condition)
    query.isSearch = condition !== undefined
  },
  fields({ readable, settings }, query, values) {
    if (!settings.fields) refuse('is not allowed on this resource')
    const names = namesIn(values)
    if (names.length > 0) query.fields = names.map((name) => lookUp(readable, name))
  },
  include({ includes }, query, values) {
    query.includes = namesIn(values).map((name) => lookUp(includes, name))
  },
  sort(resource, query, values) {
    const names = namesIn(values)
    if (names.length > 0) query.order = parseOrder(resource, names)
  },
  perPage({ settings }, query, values) {
    query.perPage = Math.min(positive(values) ?? query.perPage, Math.max(settings.maxPerPage, query.keys))
  },
  cursor(resource, query, values) {
    const cursor = single(values).trim()
    query.page = undefined
    if (cursor !== '') query.after = decodeCursor(resource, query.order, cursor)
  },
  page({ settings }, query, values) {
    const page = positive(values)
    if (page === undefined) return
    if (query.page === undefined) refuse('cannot be used with cursor')
    const last = Math.floor(settings.maxOffset / query.perPage) + 1
    query.page = page <= last ? page : refuse(`must be at most ${last}; use cursor to go further`)
  },
})

/** Throws one `INVALID_FIELDS` that names each bad parameter. */
export function parseQuery(resource: Resource, parameters: Parameters, taken: readonly string[]): Query {
  const query: Query = {
    fields: undefined,
    includes: [],
    conditions: [],
    isSearch: false,
    keys: 0,
    order: resource.defaultOrder,
    perPage: resource.settings.perPage,
    page: 1,
    after: undefined,
  }
  if (parameters.size === 0) return query

  const errors: [name: string, sentence: string][] = []
  function attempt(name: string, read: () => void): void {
    try {
      if (errors.length < MAX_ERRORS) read()
    } catch (error) {
      errors.push([shorten(name), `The parameter ${shorten(name)} ${problemOf(error)}`])
    }
  }
  for (const [name, values] of parameters) {
    if (name !== 'filter' && taken.includes(name)) continue
    attempt(name, () => {
      const property = taken.includes('filter') ? FILTER.exec(name)?.[1] : undefined
      if (property !== undefined) return readFilter(resource, query, property, values)
      refuse(`is unknown; use ${taken.join(', ').replace('filter', 'filter[property]') || 'none here'}`)
    })
  }
  for (const [name, read] of READERS) {
    const values = parameters.get(name)
    if (values && taken.includes(name)) attempt(name, () => read(resource, query, values))
  }
  if (errors.length > 0) throw invalidFields(Object.fromEntries(errors))
  return query
}
