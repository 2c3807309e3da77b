import { precompiled } from '@pair/openapi-schema/internal'
import { sql } from 'kysely'
import { refuseResource } from '../errors.js'
import type { IncludeOptions } from '../options.js'
import type { ForeignKey, Include, Parent, Resource } from './resource.js'

const DEFAULT_INCLUDE_LIMIT = 100

/** The resources of one registration, by name. */
export type Resources = ReadonlyMap<string, Resource>

function resourceNamed(resources: Resources, owner: Resource, subject: string, name: string): Resource {
  const known = [...resources.keys()].join(', ')
  return resources.get(name) ?? refuseResource(owner.name, `${subject} names "${name}"; the resources are ${known}`)
}

function statedKey(resource: Resource, resources: Resources, name: string, targetName: string): ForeignKey {
  const subject = `references.${name}`
  const property = resource.properties.get(name) ?? refuseResource(resource.name, `${subject} is no property`)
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
function foreignKeysOf(resource: Resource, resources: Resources, others: readonly Resource[] = []): ForeignKey[] {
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
      return { ...key, properties: propertiesOf(resource, key.properties), targets }
    })
  return [...stated, ...declared]
}

export function findInclude(owner: Resource, resources: Resources, name: string, options: IncludeOptions): Include {
  const subject = `the include ${name}`
  if (owner.properties.has(name) || !/^[^\s,]+$/.test(name) || name === '__proto__') {
    refuseResource(owner.name, `${subject} needs a name that is no property's, without a comma or a space`)
  }
  const target = resourceNamed(resources, owner, subject, options.resource)
  const keys = (from: Resource, to: Resource, many: boolean): { key: ForeignKey; many: boolean }[] =>
    foreignKeysOf(from, resources)
      .filter(({ targets }) => targets.some(({ model }) => model.table.id === to.model.table.id))
      .filter(({ properties }) => options.by === undefined || properties.some((each) => each?.name === options.by))
      .map((key) => ({ key, many }))
  const found = [...keys(owner, target, false), ...keys(target, owner, true)].filter(
    ({ many }) => many === (options.many ?? many),
  )
  const tables = `${owner.model.table.name} and ${target.model.table.name}`
  if (found.length > 1)
    refuseResource(owner.name, `${subject} could join ${tables} in several ways; give it by or many`)
  const { key, many } =
    found[0] ?? refuseResource(owner.name, `${subject} finds no foreign key between ${tables}; name one in references`)
  if (!many && options.limit !== undefined) refuseResource(owner.name, `${subject} is one row, so it takes no limit`)

  const [ownerColumns, targetColumns] = many ? [key.references, key.columns] : [key.columns, key.references]
  return {
    name,
    target,
    limit: many ? (options.limit ?? DEFAULT_INCLUDE_LIMIT) : undefined,
    join: ownerColumns.map((ownerColumn, index) => ({ ownerColumn, targetColumn: targetColumns[index] as string })),
  }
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
