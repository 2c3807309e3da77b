import type { FieldProblem } from '@pair/openapi-schema/internal'
import type { FastifyRequest } from 'fastify'
import { sql } from 'kysely'
import type { Values } from '../options.js'
import type { Parent, Resource } from '../resource/resource.js'
import { inBatches, type Sql, where } from '../sql.js'
import { type Scope, scopeOf } from './access.js'
import { rowsOf, type Session } from './execute.js'

/**
 * For each of `rows`, its foreign keys that point at a row which the request cannot reach. `current` is the row before
 * an update.
 */
export type ParentCheck = (session: Session, rows: Values[], current?: Values) => Promise<FieldProblem[][]>

const LOOKUPS_IN_A_QUERY = 500

/** `undefined` for a part that the database will choose, or that is stored but write-only. */
function valuesOf({ parts }: Parent, written: Values, current: Values | undefined): unknown[] {
  return parts.map(({ property: { name, hasDefault, generated, schema } }) => {
    if (written[name] !== undefined) return written[name]
    if (current) return current[name]
    return hasDefault || generated ? schema.default : null
  })
}

function lookUp({ target, parts }: Parent, values: unknown[], scope: Scope): Sql {
  const links = parts.map(({ property, reference }, index) => sql`${reference} = ${property.toOperand(values[index])}`)
  // A plain read would start a snapshot, under which MariaDB refuses the insert if the parent has changed since.
  const lock = sql.raw(target.database.dialect.name === 'mysql' ? ' lock in share mode' : '')
  return sql`(select 1 from ${target.model.table.identifier}${where([...links, ...scope.conditions])} limit 1${lock})`
}

/** The ids of the lookups that find a row. */
async function findAll(session: Session, lookups: Map<string, Sql>): Promise<Set<string>> {
  const found = new Set<string>()
  for (const batch of inBatches([...lookups], LOOKUPS_IN_A_QUERY)) {
    const columns = batch.map(([, lookup], index) => sql`${lookup} as ${sql.raw(`found${index}`)}`)
    const [row] = await rowsOf(session, sql`select ${sql.join(columns)}`)
    for (const [index, [id]] of batch.entries()) if (row?.[`found${index}`]) found.add(id)
  }
  return found
}

/**
 * The parents' scopes are read now, since a scope that queries the database cannot run while the write holds its only
 * connection. One that fails matters only if the write turns out to need it.
 */
export async function prepareParentCheck(
  resource: Resource,
  request: FastifyRequest,
  own: Scope,
  parents = resource.parents,
): Promise<ParentCheck> {
  const scopes = await Promise.allSettled(
    parents.map(({ target }) => (target === resource ? own : scopeOf(target, request))),
  )

  function problemsOf({ parts }: Parent): FieldProblem[] {
    const sent = parts.map(({ property }) => property.name).filter((name) => !Object.hasOwn(own.values, name))
    const named = sent.filter((name) => resource.named.has(name))
    return (named.length > 0 ? named : ['body']).map((name) => [name, 'refers to a row that does not exist'])
  }

  return async function checkParents(session, rows, current) {
    const lookups = new Map<string, Sql>()
    const neededByRow = rows.map((written) =>
      parents.flatMap((parent, index) => {
        if (parent.parts.every(({ property }) => written[property.name] === undefined)) return []
        const values = valuesOf(parent, written, current && { ...current, ...own.values })
        // A key with a NULL in it points nowhere.
        if (values.includes(null)) return []
        const scope = scopes[index] as PromiseSettledResult<Scope>
        if (scope.status === 'rejected') throw scope.reason
        const id = JSON.stringify([index, values], (_key, value) => (typeof value === 'bigint' ? String(value) : value))
        // With a part unknown, the row that the key will point at is unknown too.
        if (values.includes(undefined)) return [{ parent, id: '' }]
        if (!lookups.has(id)) lookups.set(id, lookUp(parent, values, scope.value))
        return [{ parent, id }]
      }),
    )
    const found = await findAll(session, lookups)
    return neededByRow.map((needed) => needed.flatMap(({ parent, id }) => (found.has(id) ? [] : problemsOf(parent))))
  }
}
