import type { JsonSchema } from '@pair/openapi-schema'
import { MAX_SEARCH_LENGTH, maxListMembers } from '../query/filter.js'
import { parameterName } from '../query/key.js'
import type { Property } from '../resource/property.js'
import type { Resource } from '../resource/resource.js'

// These describe the parameters, and the parser checks them. They forbid no other name, since a route of the app's own
// would then drop a mistyped filter before the parser could name it.

type Schemas = Record<string, JsonSchema>

const TEXT: JsonSchema = { type: 'string' }

function objectOf(properties: Schemas): JsonSchema {
  return { type: 'object', properties }
}

/** Either `a,b`, or the parameter repeated. */
function nameList(names: string[], description: string): JsonSchema {
  return { description, anyOf: [TEXT, { type: 'array', items: { type: 'string', enum: names } }] }
}

/**
 * A resource's own routes only describe their parameters, so the types can be as exact as a generated client needs.
 * Fastify checks those of the app's routes, which must then let a list such as `a,b` through.
 */
export type Use = 'described' | 'checked'

function oneOrMore(alternatives: JsonSchema[], description: string): JsonSchema {
  const items = alternatives.length === 1 ? alternatives[0] : { anyOf: alternatives }
  return { description, anyOf: [...alternatives, { type: 'array', items }] }
}

function filterValues({ kind, schema, nullable }: Property): JsonSchema[] {
  const nulls = nullable ? ['null', '!null'] : []
  const members = schema.enum?.filter((member) => typeof member === 'string') ?? []
  if (kind === 'boolean') return [{ type: 'boolean' }, ...(nullable ? [{ ...TEXT, enum: nulls }] : [])]
  if (members.length > 0) {
    // A member with a comma, or one that starts like an operator, needs `=`.
    const forms = members.flatMap((each) =>
      /^(?:[=!<>]|null$)|,/.test(each) ? [`=${each}`, `!=${each}`] : [each, `!${each}`],
    )
    return [{ ...TEXT, enum: [...forms, ...nulls] }]
  }
  return [schema.type].flat().some((type) => type === 'integer' || type === 'number')
    ? [{ type: 'number' }, TEXT]
    : [TEXT]
}

function filterSchema(resource: Resource, property: Property, use: Use): JsonSchema {
  const { kind, schema, nullable } = property
  const members = schema.enum?.filter((member) => member !== null).join(', ')
  const forms = ['`v`', `\`a,b\` (up to ${maxListMembers(resource, property)})`, '`!v`', '`!a,b`']
  if (kind !== 'boolean' && kind !== 'enum') forms.push('`>v`', '`>=v`', '`<v`', '`<=v`')
  if (nullable) forms.push('`null`', '`!null`')
  if (kind === 'text') forms.push('`=v` for any text as it is')
  const repeated = 'Repeat it to list plain values, or to combine conditions.'
  const description = `${members ? `One of ${members}` : `Type: ${kind}`}. Takes ${forms.join(', ')}. ${repeated}`
  return oneOrMore(use === 'checked' ? [TEXT] : filterValues(property), description)
}

function itemParameters({ settings, readable, includes }: Resource): Schemas {
  return {
    ...(settings.fields && { fields: nameList([...readable.keys()], 'The only properties to send') }),
    ...(includes.size > 0 && { include: nameList([...includes.keys()], 'Related rows to add') }),
  }
}

export function itemQuerySchema(resource: Resource): JsonSchema {
  return objectOf(itemParameters(resource))
}

export function listQuerySchema(resource: Resource, use: Use): JsonSchema {
  const { filterable, sortable, searchable, settings } = resource
  const sorts = [...sortable.keys()].flatMap((name) => [name, `-${name}`])
  const sorting = `A leading "-" is descending. Default: ${settings.defaultSort.join(',') || 'the key'}`
  const searched = searchable.map(({ name }) => name).join(', ')
  return objectOf({
    ...Object.fromEntries(
      [...filterable].map(([name, property]) => [`filter[${name}]`, filterSchema(resource, property, use)]),
    ),
    sort: use === 'checked' ? nameList(sorts, sorting) : oneOrMore([{ ...TEXT, enum: sorts }], sorting),
    ...(searched && { search: { ...TEXT, maxLength: MAX_SEARCH_LENGTH, description: `Text to find in ${searched}` } }),
    ...itemParameters(resource),
    page: { type: 'integer', minimum: 1, description: `Default: 1. It may skip at most ${settings.maxOffset} rows` },
    perPage: {
      type: 'integer',
      minimum: 1,
      description: `Default: ${settings.perPage}. More than ${settings.maxPerPage} counts as ${settings.maxPerPage}`,
    },
    cursor: { ...TEXT, description: 'In place of page: empty for the first page, then the last meta.nextCursor' },
  })
}

/** The parameters of the prefix, and with `withKey` those of a row. `undefined` if there are none. */
export function pathSchema(resource: Resource, prefix: string, withKey: boolean): JsonSchema | undefined {
  const properties: Schemas = Object.fromEntries([...prefix.matchAll(/:(\w+)/g)].map(([, name]) => [name, TEXT]))
  for (const part of withKey ? resource.key : []) {
    const { type = 'string', format } = part.schema
    properties[parameterName(resource, part)] = { type: [type].flat()[0], ...(format && { format }) }
  }
  const required = Object.keys(properties)
  return required.length > 0 ? { ...objectOf(properties), required } : undefined
}

export const IF_MATCH: JsonSchema = objectOf({
  'if-match': { ...TEXT, description: 'The ETag that the row must still have' },
})
