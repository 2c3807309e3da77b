import type { FastifyRequest } from 'fastify'
import { sql } from 'kysely'
import { invalidFields } from '../errors.js'
import type { Values } from '../options.js'
import type { Parent, Resource } from '../resource/resource.js'
import { type Executor, rowsOf, where } from '../sql.js'
import { type Scope, scopeOf } from './access.js'

/** Refuses a write whose foreign keys point at rows that the request cannot reach. `current` is the row before it. */
export type ParentCheck = (db: Executor, written: Values, current: Values | undefined) => Promise<void>

/** `undefined` for a part that the database will choose, or that is stored but write-only. */
function valuesOf({ parts }: Parent, written: Values, current: Values | undefined): unknown[] {
  return parts.map(({ property: { name, hasDefault, generated, schema } }) => {
    if (written[name] !== undefined) return written[name]
    if (current) return current[name]
    return hasDefault || generated ? schema.default : null
  })
}

async function isReachable(db: Executor, { target, parts }: Parent, values: unknown[], scope: Scope): Promise<boolean> {
  // With a part unknown, the row that the key will point at is unknown too.
  if (values.includes(undefined)) return false
  const links = parts.map(({ property, reference }, index) => sql`${reference} = ${property.toOperand(values[index])}`)
  const filter = where([...links, ...scope.conditions])
  return (await rowsOf(db, sql`select 1 as found from ${target.model.table.identifier}${filter} limit 1`)).length > 0
}

/**
 * The parents' scopes are read now, since a scope that queries the database cannot run while the write holds its only
 * connection. One that fails matters only if the write turns out to need it.
 */
export async function prepareParentCheck(
  resource: Resource,
  request: FastifyRequest,
  own: Scope,
): Promise<ParentCheck> {
  const { parents } = resource
  const scopes = await Promise.allSettled(
    parents.map(({ target }) => (target === resource ? own : scopeOf(target, request))),
  )

  return async function checkParents(db, written, current) {
    const errors: Record<string, string> = {}
    for (const [index, parent] of parents.entries()) {
      const names = parent.parts.map(({ property }) => property.name)
      if (!names.some((name) => written[name] !== undefined && written[name] !== current?.[name])) continue
      const values = valuesOf(parent, written, current && { ...current, ...own.values })
      // A key with a NULL in it points nowhere.
      if (values.includes(null)) continue
      const scope = scopes[index] as PromiseSettledResult<Scope>
      if (scope.status === 'rejected') throw scope.reason
      if (await isReachable(db, parent, values, scope.value).catch((error) => resource.rethrow(error))) continue
      const sent = names.filter((name) => !Object.hasOwn(own.values, name) && resource.named.has(name))
      for (const name of sent.length > 0 ? sent : ['body']) {
        errors[name] = `The field ${name} refers to a row that does not exist`
      }
    }
    if (Object.keys(errors).length > 0) throw invalidFields(errors)
  }
}
