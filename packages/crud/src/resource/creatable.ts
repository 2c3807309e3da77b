import { refuseResource } from '../errors.js'
import type { Property } from './property.js'
import type { Resource } from './resource.js'

/** Whether the driver's `insertId` is this part of the key. A view does not say which column counts up. */
export function takesInsertId({ model, key }: Resource, part: Property): boolean {
  return part.autoIncrement || (model.table.isView && key.length === 1 && part.kind === 'integer')
}

/** Stops the boot if the route for `create` could never succeed. A `beforeCreate` hook may fill anything. */
export function checkCreatable(resource: Resource): void {
  const { name, settings, model, bodies, managed, auditTimes } = resource
  if (!settings.operations.includes('create') || settings.hooks.beforeCreate) return
  const remedy = 'list it in writable or require it in createRules, or fill it in hooks.beforeCreate'
  const isFilled = (property: Property): boolean =>
    managed.create.has(property.name) || auditTimes.create.includes(property)

  for (const property of resource.properties.values()) {
    const isOptional = property.nullable || property.hasDefault || property.readOnly
    if (isOptional || isFilled(property) || property.name in bodies.create.properties) continue
    refuseResource(name, `nothing gives a new row its "${property.name}"; ${remedy}`)
  }
  if (model.dialect.returning) return
  for (const part of resource.key) {
    const isSent =
      bodies.create.required?.includes(part.name) || bodies.create.properties[part.name]?.default !== undefined
    if (isSent || isFilled(part) || takesInsertId(resource, part)) continue
    refuseResource(name, `this database does not tell which "${part.name}" it gave a new row; ${remedy}`)
  }
}
