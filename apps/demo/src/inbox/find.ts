import { ApiError } from '@pair/request'

/** The row with this id, or a 404. */
export async function find<Row>(store: { findAll(ids: number[]): Promise<Row[]> }, id: number): Promise<Row> {
  const [row] = await store.findAll([id])
  if (!row) throw new ApiError('NOT_FOUND')
  return row
}
