import type { Kysely, QueryResult } from 'kysely'

/** Runs SQL as it stands. This is `CompiledQuery.raw`, without importing Kysely. */
export function execute<DB>(
  db: Kysely<DB>,
  sql: string,
  parameters: readonly unknown[] = [],
): Promise<QueryResult<Record<string, unknown>>> {
  const query = { kind: 'RawNode', sqlFragments: [sql], parameters: [] } as const
  return db.executeQuery({ sql, parameters, query, queryId: { queryId: 'pair' } })
}

/** A `?` for each item, or `each` where an item is a row of values. */
export function placeholders(items: Iterable<unknown>, each = '?'): string {
  return Array.from(items, () => each).join(', ')
}
