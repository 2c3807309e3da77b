import { ApiError } from '@pair/core/errors'
import type { FastifyRequest } from 'fastify'
import { failure, invalidFields } from '../errors.js'
import type { HookContext, Values } from '../options.js'
import { matchKey } from '../query/key.js'
import type { Property } from '../resource/property.js'
import type { Resource } from '../resource/resource.js'
import type { Executor, Sql } from '../sql.js'
import { scopeOf } from './access.js'
import { prepareParentCheck } from './parents.js'
import { insert, lock, remove, toAssignments, update } from './statements.js'
import { checkIfMatch, nextVersion } from './version.js'

export interface Write {
  resource: Resource
  request: FastifyRequest
  /** With the app's plugins. It may be a transaction. */
  db: Executor
}

/** The row that an update or a delete is for. */
export interface Target {
  key: Sql[]
  ifMatch: string | undefined
}

function timeFor({ kind }: Property, now: Date): string {
  return kind === 'date' ? now.toISOString().slice(0, 10) : now.toISOString()
}

function auditTimes(resource: Resource, operation: 'create' | 'update', now = new Date()): Values {
  return Object.fromEntries(resource.auditTimes[operation].map((property) => [property.name, timeFor(property, now)]))
}

/** A client's body never has these, so one that is here came from the app's own code. */
function withoutManaged(resource: Resource, operation: 'create' | 'update', values: Values): Values {
  const given = Object.entries(values).filter(([, value]) => value !== undefined)
  const [managed] = given.find(([name]) => resource.managed[operation].has(name)) ?? []
  if (managed) throw failure(resource.name, `a hook or values gave "${managed}", which only the resource may write`)
  return Object.fromEntries(given)
}

function withNextVersion({ version }: Resource, row: Values, values: Values): Values {
  return version ? { ...values, [version.name]: nextVersion(version, row) } : values
}

async function lockTarget(resource: Resource, db: Executor, conditions: Sql[], { ifMatch }: Target): Promise<Values> {
  const row = await lock(resource, db, conditions)
  if (!row) throw new ApiError('NOT_FOUND')
  checkIfMatch(resource, row, ifMatch)
  return row
}

/** The row as the database stored it, with its defaults and what its triggers did. */
async function readBack(resource: Resource, db: Executor, conditions: Sql[]): Promise<Values> {
  const row = await lock(resource, db, conditions)
  // A view shows only some of its table's rows.
  if (!row) throw invalidFields({ body: 'With these values the row would not belong to this resource' })
  return row
}

function shown({ readable }: Resource, row: Values): Values {
  return Object.fromEntries([...readable.keys()].map((name) => [name, row[name]]))
}

/** Runs `write` in `db` if that is a transaction, and otherwise in a new one. */
async function inTransaction<Result>(
  resource: Resource,
  db: Executor,
  operation: 'delete' | undefined,
  write: (trx: Executor) => Promise<Result>,
): Promise<Result> {
  if (db.isTransaction) return write(db)
  let committing = false
  const transaction = resource.database.transaction(async (trx) => {
    const result = await write(trx)
    committing = true
    return result
  })
  // A deferred constraint fails at the commit. An error of a hook's own query is not the client's.
  return transaction.catch((error) => (committing ? resource.rethrow(error, operation) : Promise.reject(error)))
}

function contextOf(request: FastifyRequest, trx: Executor): HookContext {
  return { request, trx: trx as unknown as HookContext['trx'] }
}

export async function createRow({ resource, request, db }: Write, body: Values): Promise<Values> {
  const { version, softDelete, settings } = resource
  const scope = await scopeOf(resource, request)
  const checkParents = await prepareParentCheck(resource, request, scope)
  const initial: Values = { ...scope.values }
  if (version && !version.hasDefault) initial[version.name] = 1
  if (softDelete) initial[softDelete.name] = softDelete.kind === 'boolean' ? false : null

  return inTransaction(resource, db, undefined, async (trx) => {
    const plain = trx.withoutPlugins()
    const values = { ...body }
    await settings.hooks.beforeCreate?.({ ...contextOf(request, trx), values })
    const written = { ...auditTimes(resource, 'create'), ...withoutManaged(resource, 'create', values), ...initial }
    const assignments = toAssignments(resource, written)
    await checkParents(plain, written, undefined)
    const key = await insert(resource, plain, written, assignments)
    const row = await readBack(resource, plain, [...matchKey(resource, key), ...scope.conditions])
    await settings.hooks.afterCreate?.({ ...contextOf(request, trx), row: { ...row } })
    return shown(resource, row)
  })
}

export async function updateRow({ resource, request, db }: Write, target: Target, body: Values): Promise<Values> {
  const { hooks } = resource.settings
  const scope = await scopeOf(resource, request)
  const checkParents = await prepareParentCheck(resource, request, scope)
  const conditions = [...target.key, ...scope.conditions]

  return inTransaction(resource, db, undefined, async (trx) => {
    const plain = trx.withoutPlugins()
    const previous = await lockTarget(resource, plain, conditions, target)
    const values = { ...body }
    await hooks.beforeUpdate?.({ ...contextOf(request, trx), row: { ...previous }, values })
    const changes = withoutManaged(resource, 'update', values)
    if (Object.keys(changes).length === 0) return shown(resource, previous)

    const written = withNextVersion(resource, previous, { ...auditTimes(resource, 'update'), ...changes })
    const assignments = toAssignments(resource, written)
    await checkParents(plain, written, previous)
    await update(resource, plain, conditions, assignments)
    const row = await readBack(resource, plain, conditions)
    await hooks.afterUpdate?.({ ...contextOf(request, trx), row: { ...row }, previous })
    return shown(resource, row)
  })
}

export async function deleteRow({ resource, request, db }: Write, target: Target): Promise<void> {
  const { softDelete, settings } = resource
  const conditions = [...target.key, ...(await scopeOf(resource, request)).conditions]

  await inTransaction(resource, db, 'delete', async (trx) => {
    const plain = trx.withoutPlugins()
    const row = await lockTarget(resource, plain, conditions, target)
    await settings.hooks.beforeDelete?.({ ...contextOf(request, trx), row: { ...row } })
    if (softDelete) {
      const now = new Date()
      const mark = softDelete.kind === 'boolean' ? true : timeFor(softDelete, now)
      const written = withNextVersion(resource, row, {
        ...auditTimes(resource, 'update', now),
        [softDelete.name]: mark,
      })
      await update(resource, plain, conditions, toAssignments(resource, written))
    } else {
      await remove(resource, plain, conditions)
    }
    await settings.hooks.afterDelete?.({ ...contextOf(request, trx), row })
  })
}
