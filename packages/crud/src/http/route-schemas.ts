import { errorResponse } from '@pair/core/errors'
import type { JsonSchema, ObjectSchema } from '@pair/openapi-schema'
import type { FastifyInstance } from 'fastify'
import type { OperationSchema } from '../crud.js'
import { refuseResource } from '../errors.js'
import { isPublic, operationOf } from '../operations/access.js'
import type { Operation } from '../options.js'
import { pick, type Write } from '../resource/exposure.js'
import { TRUNCATED } from '../resource/relations.js'
import type { Include, Resource } from '../resource/resource.js'
import { type Reference, share } from './components.js'
import type { Use } from './parameter-schemas.js'
import { IF_MATCH, itemQuerySchema, listQuerySchema, pathSchema } from './parameter-schemas.js'

const PAGE_META: JsonSchema = {
  description: 'A page by number has page, total and lastPage. A page by cursor has nextCursor, null at the end.',
  type: 'object',
  required: ['perPage'],
  properties: {
    page: { type: 'integer' },
    perPage: { type: 'integer' },
    total: { type: 'integer' },
    lastPage: { type: 'integer' },
    nextCursor: { type: ['string', 'null'] },
  },
}
const ETAG = { ETag: { type: 'string', description: "The row's version, for If-Match" } }
const LOCATION = { Location: { type: 'string', description: "The new row's address" } }

/** A resource, with all that its routes and its `CrudResource` share. */
export interface Endpoint {
  readonly resource: Resource
  /** Such as `Order`. */
  readonly name: string
  /** Such as `one order`, for a summary. */
  readonly oneRow: string
  readonly prefix: string
  /** The names of the other resources of its registration. */
  readonly names: ReadonlyMap<Resource, string>
  isIgnored(parameter: string): boolean
}

/** The shared schema of a whole row. */
export function shareRow(app: FastifyInstance, { names }: Endpoint, resource: Resource): Reference {
  const name = names.get(resource) as string
  return share(app, [name, `${name}Row`], resource.rowSchema)
}

function includedSchema(
  app: FastifyInstance,
  endpoint: Endpoint,
  { target, limit }: Include,
  when: string,
): JsonSchema {
  const row = shareRow(app, endpoint, target)
  if (limit === undefined) return { description: when, anyOf: [{ type: 'null' }, row] }
  return {
    description: `${when}: the first ${limit}. If there are more, ${TRUNCATED} names it`,
    type: 'array',
    items: { ...row },
  }
}

/** The writable properties. A create may also carry children, and an update the rest of the record. */
export function bodySchema(resource: Resource, write: Write): ObjectSchema {
  const { unstated, bodies, includes, version } = resource
  if (unstated[write]) refuseResource(resource.name, unstated[write])
  const schema = structuredClone(bodies[write])
  if (write === 'update') {
    // Under `false`, Fastify would strip a changed property before the resource could refuse it.
    delete schema.additionalProperties
    schema.description = 'The properties to change. The rest of a record that was read may come along, unchanged'
    if (!version) return schema
    const { type } = version.schema
    const examples = [[type].flat().includes('string') ? '1' : 1]
    schema.properties[version.name] = { type, description: 'Counts as If-Match', examples }
    return schema
  }
  for (const { name, target, limit, links } of includes.values()) {
    if (!links) continue
    const item = pick(target.bodies.create, (each) => !links.some(({ child }) => child.name === each))
    schema.properties[name] =
      limit === undefined ? { ...item, type: ['object', 'null'] } : { type: 'array', maxItems: limit, items: item }
  }
  return schema
}

/** A new row, with the children that its body had. */
function shareCreated(app: FastifyInstance, endpoint: Endpoint): Reference {
  const { resource, name } = endpoint
  const nested = [...resource.includes.values()].filter(({ links }) => links)
  if (nested.length === 0) return shareRow(app, endpoint, resource)
  const schema = structuredClone(resource.rowSchema)
  for (const include of nested)
    schema.properties[include.name] = includedSchema(app, endpoint, include, 'If the body had it')
  return share(app, [`${name}Created`], schema)
}

/** A row as a read gives it: `fields` may leave out any property, and `include` adds some. */
function shareItem(app: FastifyInstance, endpoint: Endpoint): Reference {
  const { resource, name } = endpoint
  const { settings, includes } = resource
  if (!settings.fields && includes.size === 0) return shareRow(app, endpoint, resource)
  const { required, properties, ...keywords } = structuredClone(resource.rowSchema)
  for (const include of includes.values()) {
    properties[include.name] = includedSchema(app, endpoint, include, `With include=${include.name}`)
  }
  const arrays = [...includes.values()].filter(({ limit }) => limit !== undefined).map((include) => include.name)
  if (arrays.length > 0) {
    const description = 'The includes that have more rows than are shown. It is absent if there are none'
    properties[TRUNCATED] = { description, type: 'array', items: { type: 'string', enum: arrays } }
  }
  return share(app, [`${name}Item`], { ...keywords, properties, ...(!settings.fields && required && { required }) })
}

function errorsOf(resource: Resource, operation: Operation): Record<number, object> {
  const { authorize, config, requireIfMatch } = resource.settings
  const isRead = operation === 'list' || operation === 'get'
  const takesBody = operation === 'create' || operation === 'update'
  const changesRow = operation === 'update' || operation === 'delete'
  const includes = isRead ? [...resource.includes.values()] : []
  const hasPrivateInclude = includes.some((each) => !isPublic(each.target.settings.config[operationOf(each)]))
  const candidates: [applies: unknown, status: number, cause: string][] = [
    [true, 400, takesBody ? 'A field or a parameter is not valid' : 'A parameter is not valid'],
    [isPublic(config[operation]) && hasPrivateInclude, 401, 'An include needs a user'],
    [
      !isRead || authorize || includes.some(({ target }) => target.settings.authorize),
      403,
      'The caller may not do this',
    ],
    [operation === 'get' || changesRow, 404, 'There is no such row'],
    [takesBody, 409, 'A unique value is taken'],
    [operation === 'delete' && !resource.softDelete, 409, 'Other rows still refer to this one'],
    [changesRow, 412, 'The row has changed since it was read'],
    [changesRow && requireIfMatch, 428, 'The request has neither If-Match nor a version'],
    [takesBody, 413, 'The body is too large'],
    [takesBody, 415, 'The body is not JSON'],
    [true, 500, 'The server failed'],
    [true, 503, 'The database is too slow or too busy, and nothing was written'],
  ]
  return Object.fromEntries(
    candidates.filter(([applies]) => applies).map(([, status, cause]) => [status, errorResponse(cause)]),
  )
}

function ownParts(
  app: FastifyInstance,
  endpoint: Endpoint,
  operation: Operation,
  use: Use,
): Omit<OperationSchema, 'tags'> {
  const { resource, name, oneRow } = endpoint
  const etag = resource.version && ETAG
  const ifMatch = resource.version && { headers: IF_MATCH }
  const reply = (description: string, schema: Reference, headers?: object): object => ({
    description,
    ...schema,
    ...(headers && { headers }),
  })
  // The model's own request schema is used where the resource's is the same.
  const body = (purpose: 'create' | 'update', suffix: string): Reference =>
    share(app, [`${name}${suffix}`, `${name}${suffix}Body`], bodySchema(resource, purpose))

  switch (operation) {
    case 'list': {
      const data: JsonSchema = { type: 'array', items: { ...shareItem(app, endpoint) } }
      const properties = { data, meta: share(app, ['PageMeta'], PAGE_META) }
      const page = share(app, [`${name}Page`], { type: 'object', required: ['data', 'meta'], properties })
      const response = { 200: reply('A page of rows', page) }
      return { summary: `List ${resource.name}`, querystring: listQuerySchema(resource, use), response }
    }
    case 'get': {
      const response = { 200: reply('The row', shareItem(app, endpoint), etag) }
      return { summary: `Get ${oneRow}`, querystring: itemQuerySchema(resource), response }
    }
    case 'create': {
      const location = resource.settings.operations.includes('get') && LOCATION
      const response = { 201: reply('The new row', shareCreated(app, endpoint), { ...etag, ...location }) }
      return { summary: `Add ${oneRow}`, body: body('create', 'Create'), response }
    }
    case 'update': {
      const response = { 200: reply('The changed row', shareRow(app, endpoint, resource), etag) }
      return { summary: `Change ${oneRow}`, ...ifMatch, body: body('update', 'Update'), response }
    }
    case 'delete': {
      const response = { 204: { description: 'The row is deleted', type: 'null' } }
      return { summary: `Delete ${oneRow}`, ...ifMatch, response }
    }
  }
}

/** An operation's schema. It adds the shared schemas that it refers to. */
export function operationSchema(
  app: FastifyInstance,
  endpoint: Endpoint,
  operation: Operation,
  use: Use,
): OperationSchema {
  const { resource, prefix } = endpoint
  const params = pathSchema(resource, prefix, operation !== 'list' && operation !== 'create')
  const parts = ownParts(app, endpoint, operation, use)
  const response = { ...parts.response, ...errorsOf(resource, operation) }
  return structuredClone({ tags: [resource.name], ...(params && { params }), ...parts, response })
}
