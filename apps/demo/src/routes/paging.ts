import type { Page } from '../api-types.js'
import { exactly, listOf, rowId } from './schemas.js'

export interface PageQuery {
  cursor?: number
  perPage: number
}

export const pageQuery = {
  cursor: { ...rowId, description: "The previous page's `meta.nextCursor`" },
  perPage: { type: 'integer', minimum: 1, maximum: 200, default: 50 },
}

export function pageSchema(model: string): object {
  return exactly({ data: listOf(model), meta: exactly({ nextCursor: { type: ['integer', 'null'] } }) })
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
