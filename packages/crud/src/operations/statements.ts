import { isDeepStrictEqual } from 'node:util'
import { ApiError } from '@pair/core/errors'
import { FieldErrors, type FieldProblem } from '@pair/openapi-schema/internal'
import { sql } from 'kysely'
import { failure, invalidFields, problemOf } from '../errors.js'
import type { Values } from '../options.js'
import { takesInsertId } from '../resource/define.js'
import type { Property } from '../resource/property.js'
import type { Resource } from '../resource/resource.js'
import { type Sql, where } from '../sql.js'
import { execute, rowsOf, type Session } from './execute.js'

/** The value to write, by property. */
export type Assignments = Map<Property, Sql>

export interface NewRow {
  readonly values: Values
  readonly assignments: Assignments
}

/** Row security or a trigger kept the statement from doing anything, without an error. */
export function skipped(): ApiError {
  return new ApiError('FORBIDDEN', {}, { message: 'The database does not allow this change' })
}

/** Throws one `INVALID_FIELDS` for all the values that their columns would refuse or round. */
export function toAssignments(resource: Resource, values: Values): Assignments {
  const assignments: Assignments = new Map()
  const problems: FieldProblem[] = []
  for (const [name, value] of Object.entries(values)) {
    const property = resource.properties.get(name)
    if (!property) throw failure(resource.name, `a hook or values gave "${name}", which is no property`)
    try {
      assignments.set(property, sql.val(property.toSql(value)))
    } catch (error) {
      problems.push([name, problemOf(error)])
    }
  }
  if (problems.length === 0) return assignments
  const named = problems.filter(([name]) => resource.named.has(name))
  const cause = new FieldErrors('INVALID_FIELDS', problems)
  throw new FieldErrors('INVALID_FIELDS', named, { message: 'A value does not fit its field', cause })
}

/** The rows that one INSERT can hold. SQLite has no DEFAULT in a list of values, and only NULL can stand for it. */
export function inInsertableRuns<Row extends NewRow>({ database, model }: Resource, rows: Row[]): Row[][] {
  const shapeOf = ({ assignments }: NewRow): string[] =>
    [...assignments.keys()]
      .filter((each) => each.hasDefault || model.table.isView)
      .map((each) => each.name)
      .sort()
  const runs: Row[][] = []
  for (const row of rows) {
    const run = runs.at(-1)
    const fits =
      run &&
      row.assignments.size > 0 &&
      (run[0] as Row).assignments.size > 0 &&
      (database.dialect.name !== 'sqlite' || isDeepStrictEqual(shapeOf(run[0] as Row), shapeOf(row)))
    if (fits) run.push(row)
    else runs.push([row])
  }
  return runs
}

/** Gives the new rows' keys. MySQL tells only the first number that it chose, so the other keys may lack a part. */
export async function insert(session: Session, rows: NewRow[]): Promise<Values[]> {
  const { resource } = session
  const { database, model, key } = resource
  const columns = [...new Set(rows.flatMap(({ assignments }) => [...assignments.keys()]))]
  const absent = sql.raw(database.dialect.name === 'sqlite' ? 'null' : 'default')
  const tuples = rows.map(
    ({ assignments }) => sql`(${sql.join(columns.map((each) => assignments.get(each) ?? absent))})`,
  )
  const isBare = columns.length === 0 && database.dialect.defaultValues
  const content = isBare
    ? sql`default values`
    : sql`(${sql.join(columns.map(({ target }) => target))}) values ${sql.join(tuples)}`
  const statement = sql`insert into ${model.table.identifier} ${content}`

  if (database.dialect.returning) {
    const stored = await rowsOf(session, sql`${statement} returning ${sql.join(key.map(({ selection }) => selection))}`)
    if (stored.length < rows.length) throw skipped()
    return stored.map(model.codec.fromRow)
  }
  const { insertId } = await execute(session, statement)
  function partOf(part: Property, values: Values, index: number): unknown {
    if (values[part.name] !== undefined) return values[part.name]
    if (!takesInsertId(resource, part) || insertId === undefined) {
      throw failure(resource.name, `a new row's "${part.name}" is unknown; fill it in a hook`)
    }
    return index === 0 ? model.codec.fromRow({ [part.alias]: String(insertId) })[part.name] : undefined
  }
  return rows.map(({ values }, index) =>
    Object.fromEntries(key.map((part) => [part.name, partOf(part, values, index)])),
  )
}

/** Whether the database counted a row. It counts none for an SQLite view, or one that a trigger handles itself. */
export async function update(session: Session, conditions: Sql[], assignments: Assignments): Promise<boolean> {
  const { model, database } = session.resource
  const changes = sql.join([...assignments].map(([{ target }, value]) => sql`${target} = ${value}`))
  const result = await execute(session, sql`update ${model.table.identifier} set ${changes}${where(conditions)}`)
  // MySQL cannot skip a row in silence.
  return database.dialect.name === 'mysql' || Number(result.numAffectedRows) > 0
}

export async function selectRows(session: Session, conditions: Sql[], ending: Sql): Promise<Values[]> {
  const { model, columnsForWrite } = session.resource
  const query = sql`select ${columnsForWrite} from ${model.table.identifier}${where(conditions)} ${ending}`
  return (await rowsOf(session, query)).map(model.codec.fromRow)
}

export async function selectRow(session: Session, conditions: Sql[], lock = false): Promise<Values | undefined> {
  const [row, another] = await selectRows(session, conditions, sql.raw(lock ? 'limit 2 for update' : 'limit 2'))
  if (another) throw failure(session.resource.name, "its model's key matches more than one row, so nothing was written")
  return row
}

/** The row as the database stored it, with its defaults and what its triggers did. */
export async function readBack(session: Session, conditions: Sql[], lock = false): Promise<Values> {
  const row = await selectRow(session, conditions, lock)
  if (!row) throw outsideResource()
  return row
}

/** A view shows only some of its table's rows. */
export function outsideResource(): ApiError {
  return invalidFields({ body: 'With these values the row would not belong to this resource' })
}

/**
 * Reads a row as it is now, and keeps other writers from it until the transaction ends. On PostgreSQL that takes the
 * right to update the row. Without it, `isLocked` is false, and only the writes of this package wait.
 */
export async function lockRow(session: Session, conditions: Sql[]): Promise<{ row: Values; isLocked: boolean }> {
  const { database, model, key } = session.resource
  const locked = model.table.refusesLocks ? undefined : await selectRow(session, conditions, database.dialect.rowLocks)
  if (locked) return { row: locked, isLocked: true }

  const seen = database.dialect.name === 'postgres' && (await selectRow(session, conditions))
  if (!seen) throw new ApiError('NOT_FOUND')
  const id = JSON.stringify([model.table.id, ...key.map(({ name }) => seen[name])])
  await execute(session, sql`select pg_advisory_xact_lock(hashtextextended(${id}, 0))`)
  const row = await selectRow(session, conditions)
  if (!row) throw new ApiError('NOT_FOUND')
  return { row, isLocked: false }
}
