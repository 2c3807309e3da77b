import type { ForeignKeyDescription } from '@pair/openapi-schema/internal'
import { precompiled } from '@pair/openapi-schema/internal'
import { sql } from 'kysely'
import { refuseResource } from '../errors.js'
import type { IncludeOptions } from '../options.js'
import { checkCreatable } from './define.js'
import type { Property } from './property.js'
import type { Include, Parent, Resource } from './resource.js'

const DEFAULT_INCLUDE_LIMIT = 100

/** The property in which a row lists the includes that have more rows than it shows. */
export const TRUNCATED = '_truncated'

/** A foreign key, from the side of the resource that holds it. */
export interface ForeignKey {
  readonly columns: readonly string[]
  /** `undefined` for a column without a bind. */
  readonly properties: readonly (Property | undefined)[]
  /** The columns of the other table. */
  readonly references: readonly string[]
  /** The resources on the other table. */
  readonly targets: readonly Resource[]
  /** Absent for a key that `references` states. */
  readonly declared?: ForeignKeyDescription
}

/** The resources of one registration, by name. */
export type Resources = ReadonlyMap<string, Resource>

function resourceNamed(resources: Resources, owner: Resource, subject: string, name: string): Resource {
  const known = [...resources.keys()].join(', ')
  return resources.get(name) ?? refuseResource(owner.name, `${subject} names "${name}"; the resources are ${known}`)
}

function statedKey(resource: Resource, resources: Resources, name: string, targetName: string | false): ForeignKey {
  const subject = `references.${name}`
  const property = resource.properties.get(name) ?? refuseResource(resource.name, `${subject} is no property`)
  if (targetName === false) return { columns: [property.column], properties: [property], references: [], targets: [] }
  const target = resourceNamed(resources, resource, subject, targetName)
  const declared = resource.model.foreignKeys.find(
    ({ tableId, columns }) => tableId === target.model.table.id && columns.includes(property.column),
  )
  if (declared) return { ...declared, properties: propertiesOf(resource, declared.properties), targets: [target] }
  if (target.key.length > 1) refuseResource(resource.name, `${subject}: the key of ${targetName} has several parts`)
  const references = target.key.map(({ column }) => column)
  return { columns: [property.column], properties: [property], references, targets: [target] }
}

function propertiesOf(resource: Resource, names: readonly (string | undefined)[]): ForeignKey['properties'] {
  return names.map((name) => (name === undefined ? undefined : resource.properties.get(name)))
}

/** `others` are the resources of other registrations. They count for a table that has no resource in this one. */
export function foreignKeysOf(
  resource: Resource,
  resources: Resources,
  others: readonly Resource[] = [],
): ForeignKey[] {
  const stated = Object.entries(resource.settings.references).map(([name, target]) =>
    statedKey(resource, resources, name, target),
  )
  const declared = resource.model.foreignKeys
    .filter(({ columns }) => !stated.some((key) => key.columns.join('\0') === columns.join('\0')))
    .map((key) => {
      const isOnTable = ({ database, model }: Resource): boolean =>
        database.given === resource.database.given && model.table.id === key.tableId
      const own = [...resources.values()].filter(isOnTable)
      const targets = own.length > 0 ? own : others.filter(isOnTable)
      return { ...key, properties: propertiesOf(resource, key.properties), targets, declared: key }
    })
  return [...stated, ...declared]
}

/** Whether a parent has at most one row of `holder` within a scope. */
function isUnique({ model, scope }: Resource, key: ForeignKey): boolean {
  const fixed = [...key.columns, ...scope.map(({ property }) => property.column)]
  return model.uniqueKeys.some((columns) => columns.every((column) => fixed.includes(column)))
}

/** Checks that `target` can take new rows from `owner`. */
function linksOf(owner: Resource, target: Resource, join: Include['join']): Include['links'] {
  const propertyOf = ({ name, properties }: Resource, column: string): Property =>
    [...properties.values()].find((each) => each.column === column) ??
    refuseResource(name, `${column} needs a bind, so that ${target.name} can be created with ${owner.name}`)
  const links = join.map((each) => ({
    owner: propertyOf(owner, each.ownerColumn),
    child: propertyOf(target, each.targetColumn),
  }))
  if (target.unstated.create) refuseResource(target.name, target.unstated.create)
  checkCreatable(
    target,
    links.map(({ child }) => child),
  )
  return links
}

export function findInclude(owner: Resource, resources: Resources, name: string, options: IncludeOptions): Include {
  const subject = `the include ${name}`
  if (owner.properties.has(name) || !/^[^\s,]+$/.test(name) || ['__proto__', TRUNCATED].includes(name)) {
    refuseResource(owner.name, `${subject} needs a name that is no property's, without a comma or a space`)
  }
  const target = resourceNamed(resources, owner, subject, options.resource)
  const keys = (from: Resource, to: Resource): ForeignKey[] =>
    foreignKeysOf(from, resources)
      .filter(({ targets }) => targets.some(({ model }) => model.table.id === to.model.table.id))
      .filter(({ properties }) => options.by === undefined || properties.some((each) => each?.name === options.by))
  const toParent = options.many ? [] : keys(owner, target)
  // Where a table refers to itself, `many: false` means the parent.
  const toChildren = keys(target, owner).filter(
    (key) => options.many !== false || (toParent.length === 0 && isUnique(target, key)),
  )
  const tables = `${owner.model.table.name} and ${target.model.table.name}`
  const [key, another] = [...toParent, ...toChildren]
  if (another) refuseResource(owner.name, `${subject} could join ${tables} in several ways; give it by or many`)
  if (!key) refuseResource(owner.name, `${subject} finds no foreign key between ${tables}; name one in references`)
  const isParent = toParent.length > 0
  const many = options.many ?? !(isParent || isUnique(target, key))
  if (!many && options.limit !== undefined) {
    refuseResource(
      owner.name,
      `${subject} is one row, so it takes no limit${isParent ? '' : '; many: true gives an array'}`,
    )
  }
  if (options.create && isParent)
    refuseResource(owner.name, `${subject} is a parent; only children can be created with a row`)

  const [ownerColumns, targetColumns] = isParent ? [key.columns, key.references] : [key.references, key.columns]
  const join = ownerColumns.map((ownerColumn, index) => ({ ownerColumn, targetColumn: targetColumns[index] as string }))
  const limit = many ? (options.limit ?? DEFAULT_INCLUDE_LIMIT) : undefined
  return { name, target, limit, join, links: options.create ? linksOf(owner, target, join) : undefined }
}

/** The foreign keys that the database's own check does not suffice for. */
export function findParents(resource: Resource, resources: Resources, others: readonly Resource[]): Parent[] {
  return foreignKeysOf(resource, resources, others).flatMap(({ columns, properties, references, targets }) => {
    // Without a bind, no request writes it.
    if (properties.every((property) => property === undefined)) return []
    const hiding = targets.filter(({ scope, softDelete }) => scope.length > 0 || softDelete)
    return hiding.map((target) => ({
      target,
      parts: properties.map((property, index) => {
        if (!property) {
          refuseResource(resource.name, `its foreign key into ${target.name} needs a bind for ${columns[index]}`)
        }
        const reference = sql.id(...target.model.table.path, references[index] as string)
        return { property, reference: precompiled(target.database.plain, reference) }
      }),
    }))
  })
}
