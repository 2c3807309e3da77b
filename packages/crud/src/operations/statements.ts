import { fieldErrors } from '@pair/openapi-schema/internal'
import { sql } from 'kysely'
import { failure, problemOf } from '../errors.js'
import type { Values } from '../options.js'
import { takesInsertId } from '../resource/define.js'
import type { Resource } from '../resource/resource.js'
import { type Executor, rowsOf, type Sql, where } from '../sql.js'

/** Each column to write, with its value. */
export type Assignments = [column: Sql, value: Sql][]

/** Throws one `INVALID_FIELDS` for all the values that their columns would refuse or round. */
export function toAssignments(resource: Resource, values: Values): Assignments {
  const assignments: Assignments = []
  const problems: [string, string][] = []
  for (const [name, value] of Object.entries(values)) {
    if (value === undefined) continue
    const property = resource.properties.get(name)
    if (!property) throw failure(resource.name, `a hook or values gave "${name}", which is no property`)
    try {
      assignments.push([property.target, sql.val(property.toSql(value))])
    } catch (error) {
      problems.push([name, problemOf(error)])
    }
  }
  if (problems.length > 0) throw fieldErrors('INVALID_FIELDS', problems)
  return assignments
}

/** Gives the new row's key. */
export async function insert(
  resource: Resource,
  db: Executor,
  values: Values,
  assignments: Assignments,
): Promise<Values> {
  const { database, model, key } = resource
  const list = (side: 0 | 1): Sql => sql.join(assignments.map((assignment) => assignment[side]))
  const isBare = assignments.length === 0 && database.dialect.defaultValues
  const content = isBare ? sql`default values` : sql`(${list(0)}) values (${list(1)})`
  const statement = sql`insert into ${model.table.identifier} ${content}`
  const rethrow = (error: unknown): never => resource.rethrow(error)

  if (database.dialect.returning) {
    const returning = sql.join(key.map(({ selection }) => selection))
    const [stored] = await rowsOf(db, sql`${statement} returning ${returning}`).catch(rethrow)
    if (!stored) throw failure(resource.name, 'the database ignored an insert')
    return model.codec.fromRow(stored)
  }
  const { insertId } = await statement.execute(db).catch(rethrow)
  return Object.fromEntries(
    key.map((part) => {
      const value = values[part.name] ?? (takesInsertId(resource, part) ? insertId : undefined)
      if (value === undefined) throw failure(resource.name, `a new row's "${part.name}" is unknown; fill it in a hook`)
      return [part.name, value]
    }),
  )
}

export async function update(
  resource: Resource,
  db: Executor,
  conditions: Sql[],
  assignments: Assignments,
): Promise<void> {
  const { model } = resource
  const changes = sql.join(assignments.map(([column, value]) => sql`${column} = ${value}`))
  const statement = sql`update ${model.table.identifier} set ${changes}${where(conditions)}`
  await statement.execute(db).catch((error) => resource.rethrow(error))
}

export async function remove(resource: Resource, db: Executor, conditions: Sql[]): Promise<void> {
  const statement = sql`delete from ${resource.model.table.identifier}${where(conditions)}`
  await statement.execute(db).catch((error) => resource.rethrow(error, 'delete'))
}

/** Reads a row as it is now, and keeps other writers from it until the transaction ends. */
export async function lock(resource: Resource, db: Executor, conditions: Sql[]): Promise<Values | undefined> {
  const { database, model, selectForWrite, name } = resource
  const query = sql`${selectForWrite}${where(conditions)} limit 2${sql.raw(database.dialect.rowLocks ? ' for update' : '')}`
  const [stored, another] = await rowsOf(db, query).catch((error) => resource.rethrow(error))
  if (another) throw failure(name, "its model's key matches more than one row, so nothing was written")
  return stored && model.codec.fromRow(stored)
}
