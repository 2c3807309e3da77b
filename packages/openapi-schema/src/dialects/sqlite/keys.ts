import { type Kysely, sql } from 'kysely'
import {
  byTable,
  columnsIn,
  type ForeignKey,
  type ForeignKeyRow,
  groupBy,
  toForeignKeys,
  type UniqueKey,
} from '../../catalog/table.js'
import type { Sql } from '../../mappings/mapping.js'

/** One column of a unique index. An expression has no name. */
interface IndexRow {
  tableName: string
  name: string
  origin: string
  partial: number | bigint
  columnName: string | null
  source: string | null
}

interface Keys {
  uniqueKeys: UniqueKey[]
  foreignKeys: ForeignKey[]
  hasKeyIndex: boolean
}

type Columns = { name: string }[]

function toUniqueKey(name: string, parts: IndexRow[], columns: Columns): UniqueKey {
  const { source, partial } = parts[0] as IndexRow
  const named = parts.flatMap((part) => part.columnName ?? [])
  if (named.length === parts.length) return { name, columns: named, identifiesRow: !Number(partial) }
  const expressions = source?.slice(source.indexOf('(')).split(/\)\s*where\b/i)[0]
  return { name, columns: columnsIn(expressions ?? '', columns), identifiesRow: false }
}

/** Reads the keys of the tables for which `chosen`, a condition on `sqlite_master t`, holds. */
export async function readKeys(db: Kysely<unknown>, chosen: Sql): Promise<(table: string, columns: Columns) => Keys> {
  const indexes = await sql<IndexRow>`
    select t.name as tableName, i.name as name, i.origin as origin, i.partial as partial, c.name as columnName,
      case when c.name is null then (select sql from sqlite_master where type = 'index' and name = i.name) end as source
    from sqlite_master t cross join pragma_index_list(t.name) i cross join pragma_index_info(i.name) c
    where ${chosen} and i."unique" order by i.seq desc, c.seqno`.execute(db)
  // A key keeps the other table's names as they were typed, and names no column when it means the primary key.
  const foreignKeys = await sql<ForeignKeyRow>`
    select t.name as tableName, cast(f.id as text) as name, f."from" as columnName,
      coalesce((select name from sqlite_master where type = 'table' and name = f."table" collate nocase), f."table")
        as otherTable,
      (select name from pragma_table_xinfo(f."table")
        where case when f."to" is null then pk = f.seq + 1 else name = f."to" collate nocase end) as otherColumn
    from sqlite_master t cross join pragma_foreign_key_list(t.name) f
    where ${chosen} order by f.id desc, f.seq`.execute(db)

  const indexesOf = byTable(indexes.rows)
  const foreignKeysOf = byTable(foreignKeys.rows)
  return (table, columns) => {
    const indexRows = indexesOf(table)
    return {
      uniqueKeys: [...groupBy(indexRows, (row) => row.name)].map(([name, parts]) => toUniqueKey(name, parts, columns)),
      foreignKeys: toForeignKeys(foreignKeysOf(table)),
      hasKeyIndex: indexRows.some((row) => row.origin === 'pk'),
    }
  }
}
