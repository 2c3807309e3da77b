// Updates and deletes.
import { isDeepStrictEqual } from 'node:util'
import { ApiError } from '@pair/core/errors'
import { isRecord } from '@pair/openapi-schema/internal'
import { sql } from 'kysely'
import { refuseFields } from '../errors.js'
import type { Values } from '../options.js'
import { checkWritesAreSafe } from '../resource/load.js'
import type { Include } from '../resource/resource.js'
import { type Sql, where } from '../sql.js'
import { type Scope, scopeOf, scopeOfInclude } from './access.js'
import { execute, type Session } from './execute.js'
import { attachInclude } from './include.js'
import { prepareParentCheck } from './parents.js'
import { lockRow, readBack, selectRow, skipped, toAssignments, update } from './statements.js'
import { inTransaction, runHook, type WriteCall } from './transaction.js'
import {
  auditTimes,
  changesIn,
  checkBody,
  checkUnmanaged,
  defined,
  only,
  readBody,
  shown,
  timeFor,
  withMergedJson,
} from './values.js'
import { checkPreconditions, readPreconditions, withNextVersion } from './version.js'

/** The row that an update or a delete is for. */
export interface Target {
  key: Sql[]
  ifMatch: string | undefined
}

export interface UpdateOptions {
  /** The values that the app's own code decides. */
  trusted?: Values
  isMergePatch?: boolean
}

export async function updateRow(
  call: WriteCall<Values>,
  target: Target,
  body: unknown,
  { trusted = {}, isMergePatch = false }: UpdateOptions,
): Promise<Values> {
  const { resource, request } = call
  checkWritesAreSafe(resource)
  const sent = readBody(body, trusted)
  const preconditions = readPreconditions(resource, target.ifMatch, sent)
  const scope = await scopeOf(resource, request)
  const checkParents = await prepareParentCheck(resource, request, scope)
  const conditions = [...target.key, ...scope.conditions]
  // A record that was read with includes comes back with them.
  const includeScopes = new Map<Include, Scope>()
  for (const include of resource.includes.values()) {
    if (Object.hasOwn(sent, include.name)) includeScopes.set(include, await scopeOfInclude(include, request))
  }

  return inTransaction(call, undefined, async (session) => {
    const { row: previous, isLocked } = await lockRow(session, conditions)
    checkPreconditions(resource, previous, preconditions)
    const stored = shown(resource, previous)
    for (const [include, its] of includeScopes) await attachInclude(session, { scope, rows: [stored] }, include, its)
    const changed = changesIn(resource, isMergePatch ? withMergedJson(resource, sent, previous) : sent, stored)
    const checked = checkBody(resource, 'update', changed, [])
    refuseFields(checked.problems)

    const values = { ...checked.values, ...trusted }
    await runHook(session, 'beforeUpdate', { row: { ...previous }, values })
    const changes = defined(values)
    checkUnmanaged(resource, 'update', changes)
    if (Object.keys(changes).length === 0) return shown(resource, previous)

    const written = withNextVersion(resource, previous, { ...auditTimes(resource, 'update'), ...changes })
    const assignments = toAssignments(resource, written)
    // A key that stays is not checked: its parent may have been soft-deleted since.
    const moved = only(written, (name, value) => value !== stored[name])
    refuseFields((await checkParents(session, [moved], previous)).flat())
    const isCounted = await update(session, conditions, assignments)
    // Where nothing changed, a plain read on MySQL could still see an older snapshot.
    const row = await readBack(session, conditions, isLocked && resource.database.dialect.name === 'mysql')
    if (!isCounted && isDeepStrictEqual(row, previous) && !isUncountable(session, moved)) throw skipped()
    await runHook(session, 'afterUpdate', { row: { ...row }, previous })
    return shown(resource, row)
  })
}

/** SQLite counts no row of a view, so a change to write-only properties alone cannot be seen. */
function isUncountable({ resource: { database, model, properties } }: Session, moved: Values): boolean {
  const isSqliteView = database.dialect.name === 'sqlite' && model.table.isView
  return isSqliteView && Object.keys(moved).every((name) => properties.get(name)?.writeOnly)
}

/** `expected` is the row that was checked, if another writer could have changed it since. */
async function remove(session: Session, conditions: Sql[], expected: Values | undefined): Promise<boolean> {
  const { model, columnsForWrite } = session.resource
  const returning = expected ? sql` returning ${columnsForWrite}` : sql``
  const statement = sql`delete from ${model.table.identifier}${where(conditions)}${returning}`
  const { rows, numAffectedRows } = await execute(session, statement, 'delete')
  if (rows[0] && !isDeepStrictEqual(model.codec.fromRow(rows[0]), expected)) throw new ApiError('PRECONDITION_FAILED')
  return Number(numAffectedRows) > 0
}

/** A body counts only for its version. */
export async function deleteRow(call: WriteCall<void>, target: Target, body?: unknown): Promise<void> {
  const { resource, request } = call
  const { softDelete, settings, model } = resource
  const preconditions = readPreconditions(resource, target.ifMatch, isRecord(body) ? body : {})
  const conditions = [...target.key, ...(await scopeOf(resource, request)).conditions]
  const checksRow = preconditions.length > 0 || settings.hooks.beforeDelete !== undefined

  await inTransaction(call, 'delete', async (session) => {
    const { row, isLocked } = await lockRow(session, conditions)
    checkPreconditions(resource, row, preconditions)
    await runHook(session, 'beforeDelete', { row: { ...row } })
    let isCounted: boolean
    if (softDelete) {
      const now = new Date()
      const mark = softDelete.kind === 'boolean' ? true : timeFor(softDelete, now)
      const written = withNextVersion(resource, row, {
        ...auditTimes(resource, 'update', now),
        [softDelete.name]: mark,
      })
      isCounted = await update(session, conditions, toAssignments(resource, written))
    } else {
      isCounted = await remove(session, conditions, checksRow && !isLocked && !model.table.isView ? row : undefined)
    }
    if (!isCounted && (await selectRow(session, conditions))) throw skipped()
    await runHook(session, 'afterDelete', { row })
  })
}
