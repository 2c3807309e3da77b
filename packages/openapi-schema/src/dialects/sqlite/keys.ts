import { type Kysely, sql } from 'kysely'
import { columnsIn } from '../../catalog/columns-in.js'
import { type ForeignKey, groupBy, type UniqueKey } from '../../catalog/table.js'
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

/** One column of a foreign key. */
interface ForeignKeyRow {
  tableName: string
  id: number | bigint
  columnName: string
  otherTable: string
  otherColumn: string | null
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

function toForeignKey(name: string, parts: ForeignKeyRow[]): ForeignKey {
  return {
    name,
    columns: parts.map((part) => part.columnName),
    table: (parts[0] as ForeignKeyRow).otherTable,
    references: parts.flatMap((part) => part.otherColumn ?? []),
  }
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
    select t.name as tableName, f.id as id, f."from" as columnName,
      coalesce((select name from sqlite_master where type = 'table' and name = f."table" collate nocase), f."table")
        as otherTable,
      (select name from pragma_table_xinfo(f."table")
        where case when f."to" is null then pk = f.seq + 1 else name = f."to" collate nocase end) as otherColumn
    from sqlite_master t cross join pragma_foreign_key_list(t.name) f
    where ${chosen} order by f.id desc, f.seq`.execute(db)

  const indexesOf = groupBy(indexes.rows, (row) => row.tableName)
  const foreignKeysOf = groupBy(foreignKeys.rows, (row) => row.tableName)
  return (table, columns) => {
    const indexRows = indexesOf.get(table) ?? []
    const foreignKeyParts = groupBy(foreignKeysOf.get(table) ?? [], (row) => String(row.id))
    return {
      uniqueKeys: [...groupBy(indexRows, (row) => row.name)].map(([name, parts]) => toUniqueKey(name, parts, columns)),
      foreignKeys: [...foreignKeyParts].map(([name, parts]) => toForeignKey(name, parts)),
      hasKeyIndex: indexRows.some((row) => row.origin === 'pk'),
    }
  }
}
