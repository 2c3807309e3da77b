import type { ModelDescription } from '@pair/openapi-schema/internal'
import { precompiled } from '@pair/openapi-schema/internal'
import { sql } from 'kysely'
import { problemOf, refuseResource } from '../errors.js'
import { type Order, parseOrder } from '../query/order.js'
import type { Sql } from '../sql.js'
import { pick, readExposure, type Write } from './exposure.js'
import type { Property } from './property.js'
import { isComparable, toProperty } from './property.js'
import type { Registration, Resource, Validator } from './resource.js'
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

function isTimeNamed({ name, column, kind }: Property, ...names: RegExp[]): boolean {
  return ['datetime', 'date', 'text'].includes(kind) && names.some((each) => each.test(name) || each.test(column))
}

/** One that is read-only and has a default is left to the database. */
function auditTimes(properties: Property[], ...names: RegExp[]): Property[] {
  return properties.filter(
    (each) => isTimeNamed(each, ...names) && !each.generated && !(each.readOnly && each.hasDefault),
  )
}

function notDeleted(marker: Property): Sql {
  const isNull = sql`${marker.reference} is null`
  if (marker.kind !== 'boolean') return isNull
  return marker.nullable ? sql`(${isNull} or not ${marker.reference})` : sql`${marker.reference} = false`
}

export function selectList(properties: Iterable<Property>): Sql {
  return sql.join([...properties].map(({ selection }) => selection))
}

/** Checks a resource's options against its table. */
export function defineResource(
  name: string,
  settings: ResourceSettings,
  model: ModelDescription,
  registration: Registration,
): Resource {
  const { database } = registration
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

  if (settings.requireIfMatch && !version) refuseResource(name, 'requireIfMatch needs version')

  const sortable = byName([...listed('sortable', COMPARABLE), ...key])
  let defaultOrder: Order
  try {
    defaultOrder = parseOrder({ sortable, key }, settings.defaultSort)
  } catch (error) {
    refuseResource(name, `defaultSort ${problemOf(error)}`)
  }

  // A role may have no right to read a private column, so one is selected only for a merge patch, a hook or a key.
  const isNeededInWrite = ({ name, kind, writeOnly }: Property): boolean =>
    !writeOnly &&
    (readable.has(name) ||
      (kind === 'json' && writable.update.has(name)) ||
      Object.keys(settings.hooks).length > 0 ||
      model.key.includes(name) ||
      model.foreignKeys.some((each) => each.columns.length > 1 && each.properties.includes(name)))

  const all = [...properties.values()]
  const isServerTime = (each: Property): boolean =>
    (isTimeNamed(each, CREATED_AT, UPDATED_AT) || (each.readOnly && each.kind === 'datetime')) &&
    readable.has(each.name) &&
    !writable.update.has(each.name)
  const bodies = {
    create: pick(model.schemas.create, (each) => writable.create.has(each)),
    update: pick(model.schemas.update, (each) => writable.update.has(each)),
  }
  const validators: Partial<Record<Write, Validator>> = {}

  return {
    ...registration,
    name,
    settings,
    model,
    properties,
    readable,
    writable,
    unstated,
    named,
    filterable: byName([...listed('filterable', COMPARABLE), ...key]),
    sortable,
    searchable: listed('searchable', TEXT),
    key,
    scope,
    version,
    softDelete,
    auditTimes: {
      create: auditTimes(all, CREATED_AT, UPDATED_AT),
      update: auditTimes(all, UPDATED_AT).filter((each) => !managed.update.has(each.name)),
    },
    serverTimes: new Set(all.filter(isServerTime).map((each) => each.name)),
    managed,
    rowSchema: pick(model.schemas.row, (each) => readable.has(each)),
    bodies,
    validator(write) {
      const { required: _, ...schema } = bodies[write]
      validators[write] ??= registration.validatorCompiler({ schema, method: 'POST', url: name, httpPart: 'body' })
      return validators[write]
    },
    defaultOrder,
    columns: precompiled(database.plain, selectList(readable.values())),
    columnsForWrite: precompiled(database.plain, selectList(all.filter(isNeededInWrite))),
    timedSelect: model.timedSelect(settings.timeoutMs),
    notDeleted: softDelete ? [precompiled(database.plain, notDeleted(softDelete))] : [],
    includes: new Map(),
    parents: [],
  }
}

/** Whether the driver's `insertId` is this part of the key. A view does not say which column counts up. */
export function takesInsertId({ model, key }: Resource, part: Property): boolean {
  return part.autoIncrement || (model.table.isView && key.length === 1 && part.kind === 'integer')
}

/** Stops the boot if a create could never succeed. `linked` is what a parent gives, and a hook may fill anything. */
export function checkCreatable(resource: Resource, linked: readonly Property[] = []): void {
  const { name, settings, database, bodies, writable, managed, auditTimes } = resource
  if (settings.hooks.beforeCreate) return
  const remedy = 'list it in writable or require it in createRules, or fill it in hooks.beforeCreate'
  const isFilled = (property: Property): boolean =>
    managed.create.has(property.name) || auditTimes.create.includes(property) || linked.includes(property)

  for (const property of resource.properties.values()) {
    const isOptional = property.nullable || property.hasDefault || property.readOnly
    if (isOptional || isFilled(property) || writable.create.has(property.name)) continue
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
