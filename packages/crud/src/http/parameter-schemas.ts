import type { JsonSchema } from '@pair/openapi-schema'
import { MAX_LIST_MEMBERS, MAX_SEARCH_LENGTH } from '../query/filter.js'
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

function filterSchema({ kind, schema, nullable }: Property): JsonSchema {
  const members = schema.enum?.filter((member) => member !== null).join(', ')
  const isOrdered = kind !== 'boolean' && kind !== 'enum'
  const forms = ['`v`', `\`a,b\` (up to ${MAX_LIST_MEMBERS})`, '`!v`']
  if (isOrdered) forms.push('`>v`', '`>=v`', '`<v`', '`<=v`')
  if (nullable) forms.push('`null`', '`!null`')
  if (kind === 'text') forms.push('`=v` for any text as it is')
  const description = `${members ? `One of ${members}` : `Type: ${kind}`}. Takes ${forms.join(', ')}. Repeat it to combine conditions.`
  return { description, anyOf: [TEXT, { type: 'array', items: TEXT }] }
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

export function listQuerySchema(resource: Resource): JsonSchema {
  const { filterable, sortable, searchable, settings } = resource
  const sorts = [...sortable.keys()].flatMap((name) => [name, `-${name}`])
  const defaultSort = settings.defaultSort.join(',') || 'the key'
  const searched = searchable.map(({ name }) => name).join(', ')
  return objectOf({
    ...Object.fromEntries([...filterable].map(([name, property]) => [`filter[${name}]`, filterSchema(property)])),
    ...(sorts.length > 0 && { sort: nameList(sorts, `A leading "-" is descending. Default: ${defaultSort}`) }),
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
  'if-match': { ...TEXT, description: 'The ETag that the row must still have. Without it, the write goes ahead' },
})
