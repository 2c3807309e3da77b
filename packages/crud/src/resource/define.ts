import type { Database } from '@pair/core/sql'
import type { ModelDescription } from '@pair/openapi-schema/internal'
import { precompiled } from '@pair/openapi-schema/internal'
import { sql } from 'kysely'
import { problemOf, refuseResource } from '../errors.js'
import { type Order, parseOrder } from '../query/order.js'
import type { Sql } from '../sql.js'
import { pick, readExposure } from './exposure.js'
import type { Property } from './property.js'
import { isComparable, toProperty } from './property.js'
import type { Resource } from './resource.js'
import type { ResourceSettings } from './settings.js'

const CREATED_AT = /^created[ _-]?at$/i
const UPDATED_AT = /^updated[ _-]?at$/i

type Requirement = [holds: (property: Property) => boolean, otherwise: string]

const COMPARABLE: Requirement = [isComparable, 'has a type that cannot be compared']
const STORED: Requirement = [({ generated }) => !generated, 'is computed by the database']
const TEXT: Requirement = [({ kind }) => kind === 'text', 'is not text']
const INTEGER: Requirement = [({ kind }) => kind === 'integer', 'is not an integer']
const MARKER: Requirement = [
  ({ kind, nullable }) => kind === 'boolean' || (nullable && (kind === 'datetime' || kind === 'date')),
  'is neither a nullable date-time nor a boolean',
]

function auditTimes(properties: Iterable<Property>, ...names: RegExp[]): Property[] {
  return [...properties].filter(
    ({ name, column, kind, generated }) =>
      !generated &&
      ['datetime', 'date', 'text'].includes(kind) &&
      names.some((pattern) => pattern.test(name) || pattern.test(column)),
  )
}

function notDeleted(marker: Property): Sql {
  const isNull = sql`${marker.reference} is null`
  if (marker.kind !== 'boolean') return isNull
  return marker.nullable ? sql`(${isNull} or not ${marker.reference})` : sql`${marker.reference} = false`
}

export function selectFrom({ table }: ModelDescription, properties: Iterable<Property>): Sql {
  return sql`select ${sql.join([...properties].map(({ selection }) => selection))} from ${table.identifier}`
}

/** Checks a resource's options against its table. */
export function defineResource(
  name: string,
  settings: ResourceSettings,
  model: ModelDescription,
  database: Database,
): Resource {
  const byName = (list: Property[]): Map<string, Property> => new Map(list.map((each) => [each.name, each]))
  const properties = byName(
    [...model.properties.values()].map((each) => toProperty(database.plain, database.dialect, each)),
  )
  const marks = [settings.version, settings.softDelete].filter((each) => each !== undefined)
  const fixed = [...Object.keys(settings.scope), ...model.key]
  const twice = marks.find((each) => fixed.includes(each))
  if (twice) refuseResource(name, `"${twice}" is in the key or the scope, so it cannot be version or softDelete`)
  const managed = { create: new Set([...Object.keys(settings.scope), ...marks]), update: new Set([...fixed, ...marks]) }
  const { writable, unstated, ...exposure } = readExposure(name, settings, model, managed)
  const readable = byName([...properties.values()].filter((each) => exposure.readable.has(each.name)))
  const READABLE: Requirement = [(each) => readable.has(each.name), 'is not readable']
  const named = new Set([...readable.keys(), ...writable.create, ...writable.update])

  function find(option: string, propertyName: string, ...requirements: Requirement[]): Property {
    const subject = `"${propertyName}" in ${option}`
    const property =
      properties.get(propertyName) ??
      refuseResource(name, `${subject} is unknown; the properties are ${[...properties.keys()].join(', ')}`)
    for (const [holds, otherwise] of requirements) if (!holds(property)) refuseResource(name, `${subject} ${otherwise}`)
    return property
  }
  const listed = (option: 'filterable' | 'sortable' | 'searchable', requirement: Requirement): Property[] =>
    settings[option].map((each) => find(option, each, READABLE, requirement))
  const chosen = (option: 'version' | 'softDelete', ...requirements: Requirement[]): Property | undefined =>
    settings[option] === undefined ? undefined : find(option, settings[option], STORED, ...requirements)

  const scope = Object.entries(settings.scope).map(([each, read]) => ({
    property: find('scope', each, COMPARABLE, ...(settings.operations.includes('create') ? [STORED] : [])),
    read,
  }))
  if (model.key.length === 0) refuseResource(name, `${model.table.name} has no key with binds; give its model a key`)
  const unscopedKey = model.key.filter((part) => !Object.hasOwn(settings.scope, part))
  const key = (unscopedKey.length > 0 ? unscopedKey : model.key).map((part) =>
    find('the key', part, READABLE, COMPARABLE),
  )
  const version = chosen('version', READABLE, INTEGER)
  const softDelete = chosen('softDelete', MARKER)

  const sortable = byName(listed('sortable', COMPARABLE))
  let defaultOrder: Order
  try {
    defaultOrder = parseOrder({ sortable, key }, settings.defaultSort)
  } catch (error) {
    refuseResource(name, `defaultSort ${problemOf(error)}`)
  }

  // A role may have no right to read a private column, so one is selected only for a hook or a foreign key.
  const isNeededInWrite = ({ name, writeOnly }: Property): boolean =>
    !writeOnly &&
    (named.has(name) ||
      Object.keys(settings.hooks).length > 0 ||
      model.foreignKeys.some((each) => each.columns.length > 1 && each.properties.includes(name)))

  return {
    name,
    settings,
    model,
    database,
    properties,
    readable,
    filterable: byName(listed('filterable', COMPARABLE)),
    sortable,
    searchable: listed('searchable', TEXT),
    key,
    scope,
    version,
    softDelete,
    auditTimes: {
      create: auditTimes(properties.values(), CREATED_AT, UPDATED_AT),
      update: auditTimes(properties.values(), UPDATED_AT).filter((each) => !managed.update.has(each.name)),
    },
    managed,
    writable,
    unstated,
    named,
    rowSchema: pick(model.schemas.row, (each) => readable.has(each)),
    bodies: {
      create: pick(model.schemas.create, (each) => writable.create.has(each)),
      update: pick(model.schemas.update, (each) => writable.update.has(each)),
    },
    rethrow: (error, operation) => model.rethrow(error, named, operation),
    defaultOrder,
    selectAll: precompiled(database.plain, selectFrom(model, readable.values())),
    selectForWrite: precompiled(database.plain, selectFrom(model, [...properties.values()].filter(isNeededInWrite))),
    notDeleted: softDelete ? [precompiled(database.plain, notDeleted(softDelete))] : [],
    includes: new Map(),
    parents: [],
  }
}

/** Whether the driver's `insertId` is this part of the key. A view does not say which column counts up. */
export function takesInsertId({ model, key }: Resource, part: Property): boolean {
  return part.autoIncrement || (model.table.isView && key.length === 1 && part.kind === 'integer')
}

/** Stops the boot if the route for `create` could never succeed. A `beforeCreate` hook may fill anything. */
export function checkCreatable(resource: Resource): void {
  const { name, settings, database, bodies, managed, auditTimes } = resource
  if (!settings.operations.includes('create') || settings.hooks.beforeCreate) return
  const remedy = 'list it in writable or require it in createRules, or fill it in hooks.beforeCreate'
  const isFilled = (property: Property): boolean =>
    managed.create.has(property.name) || auditTimes.create.includes(property)

  for (const property of resource.properties.values()) {
    const isOptional = property.nullable || property.hasDefault || property.readOnly
    if (isOptional || isFilled(property) || property.name in bodies.create.properties) continue
    refuseResource(name, `nothing gives a new row its "${property.name}"; ${remedy}`)
  }
  if (database.dialect.returning) return
  for (const part of resource.key) {
    const isSent =
      bodies.create.required?.includes(part.name) || bodies.create.properties[part.name]?.default !== undefined
    if (isSent || isFilled(part) || takesInsertId(resource, part)) continue
    refuseResource(name, `this database does not tell which "${part.name}" it gave a new row; ${remedy}`)
  }
}
