import { sql } from 'kysely'
import type { Values } from '../options.js'
import type { Include, Resource } from '../resource/resource.js'
import { allOf, type Executor, rowsOf, type Sql, where } from '../sql.js'
import type { Scope } from './access.js'

const OWNERS = sql.raw('pair_owners')
const numbered = (prefix: string, index: number): Sql => sql.raw(`${prefix}${index}`)

function keyIsAmong({ key }: Resource, rows: Values[]): Sql {
  const tuple = (parts: Sql[]): Sql => (parts.length === 1 ? (parts[0] as Sql) : sql`(${sql.join(parts)})`)
  const keys = rows.map((row) => tuple(key.map((part) => part.operand(row[part.name]))))
  return sql`${tuple(key.map(({ comparable }) => comparable))} in (${sql.join(keys)})`
}

/**
 * The target's rows, each with its owner's key as `owner0`, `owner1`, …. The database joins them, since only it knows
 * which texts its collation takes for equal, and since a foreign key need not have a bind.
 */
function includeQuery(owner: Resource, ownerConditions: Sql[], { target, limit, join }: Include, scope: Scope): Sql {
  const column = ({ model }: Resource, name: string): Sql => sql.id(...model.table.path, name)
  const ownerColumns = [
    ...owner.key.map(({ selection }, index) => sql`${selection.expression} as ${numbered('owner', index)}`),
    ...join.map(({ ownerColumn }, index) => sql`${column(owner, ownerColumn)} as ${numbered('link', index)}`),
  ]
  const owners = sql`select ${sql.join(ownerColumns)} from ${owner.model.table.identifier}${where(ownerConditions)}`
  const links = join.map(
    ({ targetColumn }, index) => sql`${column(target, targetColumn)} = ${OWNERS}.${numbered('link', index)}`,
  )
  const ownerKey = sql.join(owner.key.map((_, index) => sql`${OWNERS}.${numbered('owner', index)}`))
  const columns = sql`${sql.join([...target.readable.values()].map(({ selection }) => selection))}, ${ownerKey}`
  const joined = sql`(${owners}) as ${OWNERS} join ${target.model.table.identifier} on ${allOf(links)}`
  const source = sql`${joined}${where(scope.conditions)}`
  if (limit === undefined) return sql`select ${columns} from ${source}`

  const place = sql`row_number() over (partition by ${ownerKey} order by ${target.defaultOrder.clause})`
  const ranked = sql`select ${columns}, ${place} as place from ${source}`
  return sql`select * from (${ranked}) as pair_ranked where place <= ${sql.lit(limit)} order by place`
}

/** Adds an include to each of `rows`, which have their key, in one query. */
export async function attachInclude(
  db: Executor,
  owner: { resource: Resource; scope: Scope; rows: Values[] },
  include: Include,
  scope: Scope,
): Promise<void> {
  const { resource, rows } = owner
  const identify = (row: Values): string => JSON.stringify(resource.key.map(({ name }) => row[name]))
  const query = includeQuery(resource, [...owner.scope.conditions, keyIsAmong(resource, rows)], include, scope)

  const groups = new Map(rows.map((row) => [identify(row), [] as Values[]]))
  for (const stored of await rowsOf(db, query)) {
    const storedKey = Object.fromEntries(resource.key.map(({ alias }, index) => [alias, stored[`owner${index}`]]))
    const storedRow = Object.fromEntries(
      [...include.target.readable.values()].map(({ alias }) => [alias, stored[alias]]),
    )
    groups.get(identify(resource.model.codec.fromRow(storedKey)))?.push(include.target.model.codec.fromRow(storedRow))
  }
  for (const row of rows) {
    const found = groups.get(identify(row)) as Values[]
    row[include.name] = include.limit === undefined ? (found[0] ?? null) : found
  }
}
