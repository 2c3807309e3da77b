import { sql } from 'kysely'
import type { Values } from '../options.js'
import { matchKey } from '../query/key.js'
import { TRUNCATED } from '../resource/relations.js'
import type { Include, Resource } from '../resource/resource.js'
import { allOf, inBatches, type Sql, where } from '../sql.js'
import type { Scope } from './access.js'
import { rowsOf, type Session } from './execute.js'

/** Rows of the session's resource. Each has its key. */
export interface Owners {
  readonly scope: Scope
  readonly rows: Values[]
}

// SQLite takes at most 500 parts in a UNION.
const OWNERS_IN_A_QUERY = 250
const OWNERS = sql.raw('pair_owners')
const UNION = sql.raw(' union all ')

const numbered = (prefix: string, index: number): Sql => sql.raw(`${prefix}${index}`)
const columnOf = ({ model }: Resource, name: string): Sql => sql.id(...model.table.path, name)

function keyIsAmong({ key }: Resource, rows: Values[]): Sql {
  const tuple = (parts: Sql[]): Sql => (parts.length === 1 ? (parts[0] as Sql) : sql`(${sql.join(parts)})`)
  const keys = rows.map((row) => tuple(key.map((part) => part.operand(row[part.name]))))
  return sql`${tuple(key.map(({ comparable }) => comparable))} in (${sql.join(keys)})`
}

/** By its aliases only: `fromRow` would take any other column for a bare one. */
function readTarget({ readable, model }: Resource, stored: Values): Values {
  return model.codec.fromRow(Object.fromEntries([...readable.values()].map(({ alias }) => [alias, stored[alias]])))
}

/** The database joins the rows, since only it knows which texts its collation takes for equal. */
async function attachOne(
  session: Session,
  owners: Owners,
  { name, target, join }: Include,
  scope: Scope,
): Promise<void> {
  const { resource } = session
  const ownerColumns = [
    ...resource.key.map(({ selection }, index) => sql`${selection.expression} as ${numbered('owner', index)}`),
    ...join.map(({ ownerColumn }, index) => sql`${columnOf(resource, ownerColumn)} as ${numbered('link', index)}`),
  ]
  const chosen = where([...owners.scope.conditions, keyIsAmong(resource, owners.rows)])
  const source = sql`(select ${sql.join(ownerColumns)} from ${resource.model.table.identifier}${chosen}) as ${OWNERS}`
  const links = join.map(
    ({ targetColumn }, index) => sql`${columnOf(target, targetColumn)} = ${OWNERS}.${numbered('link', index)}`,
  )
  const ownerKey = sql.join(resource.key.map((_, index) => sql`${OWNERS}.${numbered('owner', index)}`))
  const joined = sql`${source} join ${target.model.table.identifier} on ${allOf(links)}`

  const identify = (row: Values): string => JSON.stringify(resource.key.map((part) => row[part.name]))
  const found = new Map<string, Values>()
  for (const stored of await rowsOf(
    session,
    sql`select ${target.columns}, ${ownerKey} from ${joined}${where(scope.conditions)}`,
  )) {
    const key = Object.fromEntries(resource.key.map(({ alias }, index) => [alias, stored[`owner${index}`]]))
    found.set(identify(resource.model.codec.fromRow(key)), readTarget(target, stored))
  }
  for (const row of owners.rows) row[name] = found.get(identify(row)) ?? null
}

/** An owner's column that its children refer to. One outside the key need not be readable, or have a bind. */
function linkOf(owner: Resource, scope: Scope, row: Values, column: string): Sql {
  const part = owner.key.find((each) => each.column === column)
  if (part && part.kind !== 'enum') return part.toOperand(row[part.name])
  const chosen = where([...matchKey(owner, row), ...scope.conditions])
  return sql`(select ${columnOf(owner, column)} from ${owner.model.table.identifier}${chosen} limit 1)`
}

/** Each owner has a subquery with its own LIMIT. A window function would read all the children to number them. */
async function attachMany(session: Session, owners: Owners, include: Include, scope: Scope): Promise<void> {
  const { name, target, join, limit = 0 } = include
  function childrenOf(row: Values, index: number): Sql {
    const links = join.map(
      ({ ownerColumn, targetColumn }) =>
        sql`${columnOf(target, targetColumn)} = ${linkOf(session.resource, owners.scope, row, ownerColumn)}`,
    )
    const source = sql`${target.model.table.identifier}${where([...links, ...scope.conditions])}`
    // One row more than the limit tells whether there are others.
    const page = sql`order by ${target.defaultOrder.clause} limit ${sql.lit(limit + 1)}`
    return sql`select * from (select ${target.columns}, ${sql.lit(index)} as pair_owner from ${source} ${page}) as ${numbered('children', index)}`
  }

  for (const rows of inBatches(owners.rows, OWNERS_IN_A_QUERY)) {
    for (const row of rows) row[name] = []
    for (const stored of await rowsOf(session, sql.join(rows.map(childrenOf), UNION))) {
      const row = rows[Number(stored.pair_owner)] as Values
      const children = row[name] as Values[]
      if (children.length < limit) children.push(readTarget(target, stored))
      else row[TRUNCATED] = [...((row[TRUNCATED] as string[] | undefined) ?? []), name]
    }
  }
}

/** Adds an include to each of the owners' rows. `scope` is the included resource's. */
export function attachInclude(session: Session, owners: Owners, include: Include, scope: Scope): Promise<void> {
  return (include.limit === undefined ? attachOne : attachMany)(session, owners, include, scope)
}
