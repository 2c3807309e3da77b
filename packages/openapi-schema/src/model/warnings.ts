import type { BoundModel } from './bound-model.js'
import type { Field } from './field.js'

const LOST = 'the server shows "?" for an emoji'
const NOT_UTC = 'the database session is not in UTC, so the times that the server fills in or converts will be off'

function doubtAbout({ column, override }: Field): string | undefined {
  if (column.doubt === 'members' && !(override.items ?? override).enum) {
    return `${LOST} among its members, so the schema takes any emoji there; list the members in overrides`
  }
  if (column.doubt === 'default' && !('default' in override)) {
    return `${LOST} in its default, so the schema has no default; give one in overrides`
  }
  if (column.doubt === 'type' && override.type === undefined) {
    return 'its type is not supported, so the schema takes any value; give a type in overrides'
  }
  return undefined
}

/** Where a model's schemas or values are less exact than they should be. */
export function warningsAbout({ table, fields }: BoundModel): string[] {
  const warnings: string[] = []
  for (const field of fields.values()) {
    const doubt = doubtAbout(field)
    if (doubt) warnings.push(`${table.name}.${field.column.name}: ${doubt}`)
    if (field.column.zoneAdvice) warnings.push(`${NOT_UTC}; ${field.column.zoneAdvice}`)
  }
  return warnings
}
