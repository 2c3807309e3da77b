// Where one resource is scoped by a column, any other table with that column belongs to tenants too.
import { refuseResource } from '../errors.js'
import { type ForeignKey, foreignKeysOf, type Resources } from './relations.js'
import type { Resource } from './resource.js'

const has = (columns: readonly string[], column: string): boolean =>
  columns.some((each) => each.toLowerCase() === column.toLowerCase())
const isOnly = (columns: readonly string[], column: string): boolean => columns.length === 1 && has(columns, column)

/** A scope on the key, such as a user's own row, says nothing about other tables: most have an `id`. */
function tenantColumnsOf({ scope, model }: Resource): string[] {
  const onKey = (name: string): boolean => model.key.length === 1 && model.key[0] === name
  return scope.filter(({ property }) => !onKey(property.name)).map(({ property }) => property.column)
}

function parentTableOf({ model }: Resource, column: string): string | undefined {
  return model.foreignKeys.find(({ columns }) => isOnly(columns, column))?.tableId
}

/** It is where the column points. Without such a foreign key, it is a table whose own key is that column. */
function isTenantsTable(other: Resource, scoped: Resource, column: string): boolean {
  const { id, primaryKey } = other.model.table
  const parent = parentTableOf(scoped, column)
  return parent === undefined ? isOnly(primaryKey, column) && !parentTableOf(other, column) : parent === id
}

/** `all` are the server's resources so far. */
export function checkServedTables(all: readonly Resource[]): void {
  const unscoped = all.filter(({ scope, settings }) => scope.length === 0 && !settings.isShared)
  for (const scoped of all) {
    for (const column of tenantColumnsOf(scoped)) {
      for (const other of unscoped) {
        const isBeside = other.database.given === scoped.database.given
        if (!isBeside || !has(other.model.table.columns, column) || isTenantsTable(other, scoped, column)) continue
        const problem = `its table has ${column}, by which ${scoped.name} is scoped`
        refuseResource(other.name, `${problem}; give it a scope too, or scope: false to serve every tenant's rows`)
      }
    }
  }
}

async function checkForeignKey(scoped: Resource, { properties, declared }: ForeignKey, column: string): Promise<void> {
  if (!declared || declared.tableId === parentTableOf(scoped, column) || isOnly(declared.references, column)) return
  const { table } = declared
  const columns = await declared.readColumns()
  if (columns && has(columns, column)) {
    const resource = `{ model: '${table}', operations: [], readable: 'all', scope }`
    const problem = `it refers to ${table}, which also has ${column}, so a row could point at another tenant's`
    refuseResource(scoped.name, `${problem}; add the resource ${resource}, or the same with scope: false`)
  }
  const { create, update } = scoped.writable
  const sent = properties.find((each) => each && (create.has(each.name) || update.has(each.name)))
  if (columns || !sent) return
  const problem = `it refers to ${table}, which this user may not read, and which may belong to tenants`
  refuseResource(scoped.name, `${problem}; grant SELECT on it, or write references: { ${sent.name}: false }`)
}

/** For when the app is ready, since a later registration may bring the resource on a parent's table. */
export async function checkReachedTables(own: Resources, all: readonly Resource[]): Promise<void> {
  const checks = [...own.values()].flatMap((resource) =>
    foreignKeysOf(resource, own, all)
      .filter(({ targets }) => targets.length === 0)
      .flatMap((key) => tenantColumnsOf(resource).map((column) => checkForeignKey(resource, key, column))),
  )
  await Promise.all(checks)
}
