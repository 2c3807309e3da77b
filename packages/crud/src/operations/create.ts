import { isApiError, MAX_FIELD_ERRORS } from '@pair/core/errors'
import { type FieldProblem, isRecord } from '@pair/openapi-schema/internal'
import { sql } from 'kysely'
import { errorAt, refuseFields } from '../errors.js'
import type { Values } from '../options.js'
import { keyProblems, matchKey } from '../query/key.js'
import { parseOrder } from '../query/order.js'
import { selectList } from '../resource/define.js'
import { checkWritesAreSafe } from '../resource/load.js'
import { equals } from '../resource/property.js'
import type { Include, Resource } from '../resource/resource.js'
import { type Sql, where } from '../sql.js'
import { type Scope, scopeOf, scopeOfInclude } from './access.js'
import { type Call, execute, rowsOf } from './execute.js'
import { attachInclude } from './include.js'
import { type ParentCheck, prepareParentCheck } from './parents.js'
import {
  inInsertableRuns,
  insert,
  type NewRow,
  outsideResource,
  readBack,
  selectRows,
  toAssignments,
} from './statements.js'
import { inTransaction, runHook, type WriteCall, type WriteSession } from './transaction.js'
import { auditTimes, checkBody, checkUnmanaged, defined, only, readBody, shown } from './values.js'

/** One child in a body. `path` is such as `lines.2`. */
interface Item {
  readonly path: string
  readonly values: Values
}

/** The children that a body has under one include, and what the request may do with them. */
interface Children {
  readonly include: Include
  readonly items: Item[]
  readonly scope: Scope
  readonly checkParents: ParentCheck
}

/** Runs the hook. `fixed` are the values that no hook may change. */
async function prepareRow(session: WriteSession, body: Values, fixed: Values): Promise<NewRow> {
  const { resource } = session
  const changeable = { ...body, ...fixed }
  await runHook(session, 'beforeCreate', { values: changeable })
  checkUnmanaged(resource, 'create', defined(changeable), fixed)
  const values = { ...auditTimes(resource, 'create'), ...defined(changeable), ...fixed }
  refuseFields(keyProblems(resource, values))
  return { values, assignments: toAssignments(resource, values) }
}

function initialValues({ version, softDelete }: Resource, scope: Scope): Values {
  const values = { ...scope.values }
  if (version && !version.hasDefault) values[version.name] = 1
  if (softDelete) values[softDelete.name] = softDelete.kind === 'boolean' ? false : null
  return values
}

/** Adds what is wrong to `problems`. */
function readItems({ name, target, limit, links = [] }: Include, sent: unknown, problems: FieldProblem[]): Item[] {
  if (limit !== undefined && !(Array.isArray(sent) && sent.length <= limit)) {
    problems.push([name, `must be an array of at most ${limit} items`])
    return []
  }
  const linked = links.map(({ child }) => child.name)
  const bodies = limit === undefined ? [sent].filter((each) => each !== null) : (sent as unknown[])
  return bodies.map((body, index) => {
    const path = limit === undefined ? name : `${name}.${index}`
    if (!isRecord(body)) {
      problems.push([path, 'must be an object'])
      return { path, values: {} }
    }
    const checked = checkBody(target, 'create', defined(body), linked)
    for (const [field, problem] of checked.problems.slice(0, MAX_FIELD_ERRORS))
      problems.push([`${path}.${field}`, problem])
    return { path, values: checked.values }
  })
}

async function prepareChildren({ resource, request }: Call, include: Include, items: Item[]): Promise<Children> {
  const { target, links = [] } = include
  const scope = await scopeOfInclude(include, request, 'create')
  // Their key to the row that is being created needs no check.
  const others = target.parents.filter(
    (parent) =>
      parent.target !== resource || parent.parts.some(({ property }) => !links.some(({ child }) => child === property)),
  )
  return { include, items, scope, checkParents: await prepareParentCheck(target, request, scope, others) }
}

/** One statement for all. If the database refuses it, each row is tried alone, to tell which one is at fault. */
async function insertRun(session: WriteSession, rows: (NewRow & { path: string })[]): Promise<Values[]> {
  if (rows.length > 1) {
    // MySQL undoes only the statement that failed.
    const needsSavepoint = session.resource.database.dialect.name !== 'mysql'
    if (needsSavepoint) await execute(session, sql`savepoint pair_children`)
    try {
      return await insert(session, rows)
    } catch (error) {
      if (!isApiError(error) || error.statusCode >= 500) throw error
      if (needsSavepoint)
        await execute(session, sql`rollback to savepoint pair_children`).catch(() => Promise.reject(error))
    }
  }
  const keys: Values[] = []
  for (const row of rows) keys.push(...(await at(row.path, () => insert(session, [row]))))
  return keys
}

async function at<T>(path: string, work: () => Promise<T>): Promise<T> {
  try {
    return await work()
  } catch (error) {
    throw errorAt(path, error)
  }
}

/** `owner` has the values that the children refer to. */
async function createChildren(ownSession: WriteSession, owner: Values, children: Children): Promise<void> {
  const { include, items, scope, checkParents } = children
  const { target, links = [] } = include
  const session = { ...ownSession, resource: target }
  const linked = Object.fromEntries(links.map((link) => [link.child.name, owner[link.owner.name]]))
  const fixed = { ...linked, ...initialValues(target, scope) }

  const rows: (NewRow & { path: string })[] = []
  for (const { path, values } of items)
    rows.push({ path, ...(await at(path, () => prepareRow(session, values, fixed))) })
  const problems = await checkParents(
    session,
    rows.map(({ values }) => values),
  )
  refuseFields(
    rows.flatMap(({ path }, index) =>
      (problems[index] ?? []).map(([name, problem]): FieldProblem => [`${path}.${name}`, problem]),
    ),
  )
  const keys: Values[] = []
  for (const run of inInsertableRuns(target, rows)) keys.push(...(await insertRun(session, run)))

  if (!target.settings.hooks.afterCreate || rows.length === 0) return
  const conditions = [...links.map(({ child }) => equals(child, fixed[child.name])), ...scope.conditions]
  const stored = await selectRows(session, conditions, sql`order by ${parseOrder(target, []).clause}`)
  for (const [position, row] of stored.entries()) {
    // A key that MySQL did not tell counts up, so its row comes in its item's place.
    const index = keys.findIndex((key) => target.key.every(({ name }) => key[name] === row[name]))
    await at(rows[index < 0 ? position : index]?.path ?? include.name, () => runHook(session, 'afterCreate', { row }))
  }
}

/** `trusted` are the values that the app's own code decides. */
export async function createRow(call: WriteCall<Values>, body: unknown, trusted: Values = {}): Promise<Values> {
  const { resource, request } = call
  checkWritesAreSafe(resource)
  checkUnmanaged(resource, 'create', trusted)
  const sent = readBody(body, trusted)
  const nested = [...resource.includes.values()].filter(({ name, links }) => links && Object.hasOwn(sent, name))
  const own = only(sent, (name) => !nested.some((include) => include.name === name))
  const { values, problems } = checkBody(resource, 'create', own, Object.keys(trusted))
  const items = nested.map((include) => readItems(include, sent[include.name], problems))
  refuseFields(problems)

  const scope = await scopeOf(resource, request)
  const checkParents = await prepareParentCheck(resource, request, scope)
  const allChildren: Children[] = []
  for (const [index, include] of nested.entries())
    allChildren.push(await prepareChildren(call, include, items[index] ?? []))

  return inTransaction(call, undefined, async (session) => {
    const written = await prepareRow(session, { ...values, ...trusted }, initialValues(resource, scope))
    refuseFields((await checkParents(session, [written.values])).flat())
    const [key = {}] = await insert(session, [written])
    const conditions = [...matchKey(resource, key), ...scope.conditions]

    const included = { ...key }
    for (const children of allChildren) {
      await createChildren(
        session,
        await linkedValues(session, children.include, { ...written.values, ...key }, conditions),
        children,
      )
      await attachInclude(session, { scope, rows: [included] }, children.include, children.scope)
      if ([included[children.include.name] ?? []].flat().length < children.items.length) {
        throw errorAt(children.include.name, outsideResource())
      }
    }
    // After the children, whose triggers or hooks may have changed it.
    const row = await readBack(session, conditions)
    await runHook(session, 'afterCreate', { row: { ...row } })
    return { ...shown(resource, row), ...only(included, (name) => !Object.hasOwn(key, name)) }
  })
}

/** What the children refer to is nearly always the key. Anything else may have come from the database. */
async function linkedValues(
  session: WriteSession,
  { links = [] }: Include,
  known: Values,
  conditions: Sql[],
): Promise<Values> {
  if (links.every(({ owner }) => known[owner.name] !== undefined)) return known
  const { model } = session.resource
  const list = selectList(links.map(({ owner }) => owner))
  const [stored] = await rowsOf(session, sql`select ${list} from ${model.table.identifier}${where(conditions)}`)
  if (!stored) throw outsideResource()
  return model.codec.fromRow(stored)
}
