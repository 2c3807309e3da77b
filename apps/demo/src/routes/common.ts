// What the routes share: parts of schemas, finding a row, and paging.
import { errorResponse } from '@pair/api/openapi'
import { ApiError } from '@pair/request'
import type { Page } from '../api-types.js'

export const rowId = { type: 'integer', minimum: 1, maximum: 2_147_483_647 }

export const idParams = { type: 'object', required: ['id'], properties: { id: rowId } }

export type ById = { Params: { id: number } }

export const noContent = { description: 'Done', type: 'null' }

export const listOf = (model: string): object => ({ type: 'array', items: { $ref: `${model}#` } })

/** An object that has all of these properties and no others. */
export function exactly(properties: Record<string, object>): object {
  return { type: 'object', required: Object.keys(properties), properties, additionalProperties: false }
}

export const NO_CONVERSATION = { 404: errorResponse('There is no such conversation') }

/** The row with this id, or a 404. */
export async function find<Row>(store: { findAll(ids: number[]): Promise<Row[]> }, id: number): Promise<Row> {
  const [row] = await store.findAll([id])
  if (!row) throw new ApiError('NOT_FOUND')
  return row
}

export interface PageQuery {
  cursor?: number
  perPage: number
}

export const pageQuery = {
  cursor: { ...rowId, description: "The previous page's `meta.nextCursor`" },
  perPage: { type: 'integer', minimum: 1, maximum: 200, default: 50 },
}

export function pageSchema(model: string, others: Record<string, object> = {}): object {
  const meta = exactly({ nextCursor: { type: ['integer', 'null'], description: '`null` on the last page' } })
  const properties = { data: listOf(model), meta, ...others }
  return { description: 'A page', ...exactly(properties), required: ['data', 'meta'] }
}

/** Reads one row more than the page holds, which tells whether there is another page. */
export async function readPage<Row>(
  perPage: number,
  read: (limit: number) => Promise<Row[]>,
  cursorOf: (row: Row) => number,
): Promise<Page<Row>> {
  const rows = await read(perPage + 1)
  const last = rows.length > perPage ? rows[perPage - 1] : undefined
  return { data: rows.slice(0, perPage), meta: { nextCursor: last ? cursorOf(last) : null } }
}
