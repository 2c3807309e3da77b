import { errorResponse } from '@pair/core/errors'
import type { JsonSchema } from '@pair/openapi-schema'
import type { FastifyInstance } from 'fastify'
import type { OperationSchema } from '../crud.js'
import { isPublic, operationOf } from '../operations/access.js'
import type { Operation } from '../options.js'
import type { Resource } from '../resource/resource.js'
import { type Reference, share } from './components.js'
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

/** A resource among the others of its registration. */
export interface Described {
  resource: Resource
  name: string
  /** The shared schema of a whole row. */
  rowOf(resource: Resource): Reference
}

/** A row as a read gives it: `fields` may leave out any property, and `include` adds some. */
function shareItem(app: FastifyInstance, { resource, name, rowOf }: Described): Reference {
  const { settings, includes } = resource
  if (!settings.fields && includes.size === 0) return rowOf(resource)
  const { required, properties, ...keywords } = structuredClone(resource.rowSchema)
  for (const { name, target, limit } of includes.values()) {
    properties[name] =
      limit === undefined
        ? { description: `With include=${name}`, anyOf: [{ type: 'null' }, rowOf(target)] }
        : { description: `With include=${name}: the first ${limit}`, type: 'array', items: { ...rowOf(target) } }
  }
  return share(app, [`${name}Item`], { ...keywords, properties, ...(!settings.fields && required && { required }) })
}

function errorsOf(resource: Resource, operation: Operation): Record<number, object> {
  const { authorize, config } = resource.settings
  const isRead = operation === 'list' || operation === 'get'
  const takesBody = operation === 'create' || operation === 'update'
  const changesRow = operation === 'update' || operation === 'delete'
  const includes = isRead ? [...resource.includes.values()] : []
  const hasPrivateInclude = includes.some((each) => !isPublic(each.target.settings.config[operationOf(each)]))
  const candidates: [applies: unknown, status: number, cause: string][] = [
    [true, 400, takesBody ? 'A field or a parameter is not valid' : 'A parameter is not valid'],
    [isPublic(config[operation]) && hasPrivateInclude, 401, 'An include needs a user'],
    [authorize || includes.some(({ target }) => target.settings.authorize), 403, 'The caller may not do this'],
    [operation === 'get' || changesRow, 404, 'There is no such row'],
    [takesBody, 409, 'A unique value is taken'],
    [operation === 'delete' && !resource.softDelete, 409, 'Other rows still refer to this one'],
    [changesRow, 412, 'The row does not match If-Match'],
    [takesBody, 413, 'The body is too large'],
    [takesBody, 415, 'The body is not JSON'],
    [true, 500, 'The server failed'],
  ]
  return Object.fromEntries(
    candidates.filter(([applies]) => applies).map(([, status, cause]) => [status, errorResponse(cause)]),
  )
}

function ownParts(app: FastifyInstance, described: Described, operation: Operation): Omit<OperationSchema, 'tags'> {
  const { resource, name, rowOf } = described
  const etag = resource.version && ETAG
  const ifMatch = resource.version && { headers: IF_MATCH }
  const reply = (description: string, schema: Reference, headers?: object): object => ({
    description,
    ...schema,
    ...(headers && { headers }),
  })
  // The model's own request schema is used where the resource takes nothing out of it.
  const body = (purpose: 'create' | 'update', suffix: string): Reference =>
    share(app, [`${name}${suffix}`, `${name}${suffix}Body`], resource.bodies[purpose])

  switch (operation) {
    case 'list': {
      const data: JsonSchema = { type: 'array', items: { ...shareItem(app, described) } }
      const properties = { data, meta: share(app, ['PageMeta'], PAGE_META) }
      const page = share(app, [`${name}Page`], { type: 'object', required: ['data', 'meta'], properties })
      const response = { 200: reply('A page of rows', page) }
      return { summary: `List ${resource.name}`, querystring: listQuerySchema(resource), response }
    }
    case 'get': {
      const response = { 200: reply('The row', shareItem(app, described), etag) }
      return { summary: `Get one of ${resource.name}`, querystring: itemQuerySchema(resource), response }
    }
    case 'create': {
      const location = resource.settings.operations.includes('get') && LOCATION
      const response = { 201: reply('The new row', rowOf(resource), { ...etag, ...location }) }
      return { summary: `Add to ${resource.name}`, body: body('create', 'Create'), response }
    }
    case 'update': {
      const response = { 200: reply('The changed row', rowOf(resource), etag) }
      return { summary: `Change one of ${resource.name}`, ...ifMatch, body: body('update', 'Update'), response }
    }
    case 'delete': {
      const response = { 204: { description: 'The row is deleted', type: 'null' } }
      return { summary: `Delete one of ${resource.name}`, ...ifMatch, response }
    }
  }
}

/** An operation's schema. It adds the shared schemas that it refers to. */
export function operationSchema(
  app: FastifyInstance,
  described: Described,
  operation: Operation,
  prefix: string,
): OperationSchema {
  const { resource } = described
  const params = pathSchema(resource, prefix, operation !== 'list' && operation !== 'create')
  const parts = ownParts(app, described, operation)
  const response = { ...parts.response, ...errorsOf(resource, operation) }
  return structuredClone({ tags: [resource.name], ...(params && { params }), ...parts, response })
}
