import { ApiError } from '@pair/core/errors'
import type { FastifyRequest } from 'fastify'
import { sql } from 'kysely'
import type { Page } from '../crud.js'
import type { Values } from '../options.js'
import { decodeCursor, encodeCursor } from '../query/cursor.js'
import { rangesAfter } from '../query/keyset.js'
import type { Query } from '../query/parse-query.js'
import { selectFrom } from '../resource/define.js'
import type { Resource } from '../resource/resource.js'
import { type Executor, rowsOf, type Sql, where } from '../sql.js'
import { type Scope, scopeOf, scopeOfInclude } from './access.js'
import { attachInclude } from './include.js'

/** One read, once its scopes are known. */
interface Read {
  resource: Resource
  db: Executor
  query: Query
  scope: Scope
  includeScopes: Scope[]
}

async function prepare(resource: Resource, request: FastifyRequest, query: Query, db: Executor): Promise<Read> {
  const scope = await scopeOf(resource, request)
  // Before any row is read, so that a refusal does not depend on what there is.
  const includeScopes: Scope[] = []
  for (const include of query.includes) includeScopes.push(await scopeOfInclude(include, request))
  return { resource, db, query, scope, includeScopes }
}

/** What `fields` asks for, and what the cursor, the includes and the ETag need. */
function selectOf({ resource, query: { fields, order } }: Read): Sql {
  if (!fields) return resource.selectAll
  const needed = [...order.terms.map(({ property }) => property), ...(resource.version ? [resource.version] : [])]
  return selectFrom(resource.model, new Set([...fields, ...needed]))
}

/** The server may refuse a filter's value, such as an emoji for a Latin-1 column. That is a 400 too. */
function fetchRows({ resource, db }: Read, query: Sql): Promise<Values[]> {
  return rowsOf(db, query).catch((error) => resource.rethrow(error))
}

async function withIncludes(read: Read, stored: Values[]): Promise<Values[]> {
  const { resource, db, query, scope, includeScopes } = read
  const rows = stored.map(resource.model.codec.fromRow)
  if (rows.length === 0) return rows
  for (const [index, include] of query.includes.entries()) {
    await attachInclude(db, { resource, scope, rows }, include, includeScopes[index] as Scope)
  }
  return rows
}

/** A row with only the properties that were asked for. */
export function narrow(row: Values, { fields, includes }: Query): Values {
  return fields ? Object.fromEntries([...fields, ...includes].map(({ name }) => [name, row[name]])) : row
}

async function finish(read: Read, stored: Values[]): Promise<Values[]> {
  const rows = await withIncludes(read, stored)
  return read.query.fields ? rows.map((row) => narrow(row, read.query)) : rows
}

async function pageByNumber(read: Read, page: number): Promise<Page<Values>> {
  const { order, perPage, conditions } = read.query
  const filter = where([...read.scope.conditions, ...conditions])
  const limits = sql.raw(`limit ${perPage} offset ${(page - 1) * perPage}`)
  const [stored, [counted]] = await Promise.all([
    fetchRows(read, sql`${selectOf(read)}${filter} order by ${order.clause} ${limits}`),
    fetchRows(read, sql`select count(*) as total from ${read.resource.model.table.identifier}${filter}`),
  ])
  const total = Number(counted?.total)
  return { data: await finish(read, stored), meta: { page, perPage, total, lastPage: Math.ceil(total / perPage) } }
}

async function pageByCursor(read: Read): Promise<Page<Values>> {
  const { resource, scope, query } = read
  const { order, perPage, after } = query
  const stored: Values[] = []
  for (const { conditions, orderBy } of rangesAfter(order, after, resource.database.dialect)) {
    // One row more than the page tells whether there is another.
    const wanted = perPage + 1 - stored.length
    if (wanted === 0) break
    const filter = where([...scope.conditions, ...query.conditions, ...conditions])
    const select = sql`${selectOf(read)}${filter} order by ${orderBy} ${sql.raw(`limit ${wanted}`)}`
    stored.push(...(await fetchRows(read, select)))
  }
  const nextCursor = stored.length > perPage ? encodeCursor(resource, order, stored[perPage - 1] as Values) : null
  return { data: await finish(read, stored.slice(0, perPage)), meta: { perPage, nextCursor } }
}

export async function listRows(
  resource: Resource,
  request: FastifyRequest,
  query: Query,
  db: Executor,
): Promise<Page<Values>> {
  const read = await prepare(resource, request, query, db)
  return query.page === undefined ? pageByCursor(read) : pageByNumber(read, query.page)
}

const BATCH = 1000

export async function allRows(
  resource: Resource,
  request: FastifyRequest,
  query: Query,
  db: Executor,
): Promise<Values[]> {
  const read = await prepare(resource, request, { ...query, perPage: BATCH }, db)
  const rows: Values[] = []
  for (;;) {
    const { data, meta } = await pageByCursor(read)
    rows.push(...data)
    if (!meta.nextCursor) return rows
    read.query.after = decodeCursor(resource, query.order, meta.nextCursor)
  }
}

/** The row is not narrowed, so that the caller can still read its version. */
export async function getRow(
  resource: Resource,
  request: FastifyRequest,
  key: Sql[],
  query: Query,
  db: Executor,
): Promise<Values> {
  const read = await prepare(resource, request, query, db)
  const stored = await fetchRows(read, sql`${selectOf(read)}${where([...key, ...read.scope.conditions])}`)
  const [row] = await withIncludes(read, stored)
  if (!row) throw new ApiError('NOT_FOUND')
  return row
}
