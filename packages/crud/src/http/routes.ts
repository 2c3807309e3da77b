import { ApiError, envelopeErrorHandler } from '@pair/core/errors'
import { announcesBody, JSON_MEDIA_TYPE } from '@pair/core/http'
import type {
  FastifyInstance,
  FastifyReply,
  FastifyRequest,
  FastifySchemaCompiler,
  preParsingHookHandler,
} from 'fastify'
import type { OperationSchema, RowKey } from '../crud.js'
import { authorize } from '../operations/access.js'
import { getRow, listRows, narrow } from '../operations/read.js'
import { etagOf } from '../operations/version.js'
import { createRow, deleteRow, type Target, updateRow, type Write } from '../operations/write.js'
import type { Operation, Values } from '../options.js'
import { parameterName, parseKey } from '../query/key.js'
import { parametersOf } from '../query/parameters.js'
import { parseQuery, type Query, TAKEN } from '../query/parse-query.js'
import type { Resource } from '../resource/resource.js'

/** A resource, with all that its routes and its `CrudResource` share. */
export interface Endpoint {
  resource: Resource
  name: string
  schema(operation: Operation): OperationSchema
  isIgnored(parameter: string): boolean
  /** Takes a body as it was sent. */
  validatorCompiler: FastifySchemaCompiler<unknown>
}

type Handler = (request: FastifyRequest, reply: FastifyReply) => Promise<unknown>

const ROUTES = [
  { operation: 'list', method: 'GET', verb: 'list', onRow: false },
  { operation: 'get', method: 'GET', verb: 'get', onRow: true },
  { operation: 'create', method: 'POST', verb: 'create', onRow: false },
  { operation: 'update', method: 'PUT', verb: 'update', onRow: true },
  { operation: 'update', method: 'PATCH', verb: 'patch', onRow: true },
  { operation: 'delete', method: 'DELETE', verb: 'delete', onRow: true },
] as const

/** The host may parse forms, which another site's page can send with the user's cookies. */
const takeOnlyJson: preParsingHookHandler = (request, _reply, payload, done) => {
  const type = request.headers['content-type']
  if (type === undefined || JSON_MEDIA_TYPE.test(type)) return done(null, payload)
  done(new ApiError('UNSUPPORTED_MEDIA_TYPE', { expected: 'application/json' }))
}

/** Many clients name JSON on every request, and Fastify refuses an empty JSON body. */
const takeEmptyBody: preParsingHookHandler = (request, _reply, payload, done) => {
  if (!announcesBody(request)) delete request.raw.headers['content-type']
  done(null, payload)
}

const PRE_PARSING: Partial<Record<Operation, preParsingHookHandler>> = {
  create: takeOnlyJson,
  update: takeOnlyJson,
  delete: takeEmptyBody,
}

function handlersOf({ resource, isIgnored }: Endpoint): Record<Operation, Handler> {
  const { database, version, key, settings } = resource
  const queryOf = (request: FastifyRequest, taken: readonly string[]): Query =>
    parseQuery(resource, parametersOf(request, isIgnored), taken)
  const targetOf = ({ params, headers }: FastifyRequest): Target => ({
    key: parseKey(resource, params as RowKey),
    ifMatch: headers['if-match'],
  })
  function writeOf(request: FastifyRequest): Write {
    queryOf(request, TAKEN.write)
    return { resource, request, db: resource.database.given }
  }
  function tagged(reply: FastifyReply, row: Values): Values {
    if (version) reply.header('etag', etagOf(version, row))
    return row
  }

  return {
    list: async (request) => listRows(resource, request, queryOf(request, TAKEN.list), database.plain),
    async get(request, reply) {
      const query = queryOf(request, TAKEN.get)
      const row = await getRow(resource, request, parseKey(resource, request.params as RowKey), query, database.plain)
      return narrow(tagged(reply, row), query)
    },
    async create(request, reply) {
      const row = await createRow(writeOf(request), request.body as Values)
      if (settings.operations.includes('get')) {
        const [path] = request.originalUrl.split(/\/?(?:\?|$)/)
        reply.header('location', [path, ...key.map(({ name }) => encodeURIComponent(String(row[name])))].join('/'))
      }
      return tagged(reply.code(201), row)
    },
    update: async (request, reply) =>
      tagged(reply, await updateRow(writeOf(request), targetOf(request), request.body as Values)),
    async delete(request, reply) {
      await deleteRow(writeOf(request), targetOf(request))
      return reply.code(204).send()
    },
  }
}

export function addRoutes(scope: FastifyInstance, endpoint: Endpoint): void {
  const { resource, name, validatorCompiler } = endpoint
  const { operations, config } = resource.settings
  const handlers = handlersOf(endpoint)
  const rowPath = resource.key.map((part) => `/:${parameterName(resource, part)}`).join('')

  for (const { operation, method, verb, onRow } of ROUTES) {
    if (!operations.includes(operation)) continue
    const schema = { operationId: `${verb}${name}`, ...endpoint.schema(operation) }
    scope.route({
      method,
      url: `/${resource.name}${onRow ? rowPath : ''}`,
      schema,
      config: { ...config[operation] },
      // The handler checks all but the body, by the types of the columns.
      validatorCompiler: (part) => (part.httpPart === 'body' ? validatorCompiler(part) : () => true),
      // The codec's rows have the schema's properties and no others.
      serializerCompiler: () => JSON.stringify,
      errorHandler: envelopeErrorHandler,
      preParsing: PRE_PARSING[operation] ?? [],
      // After the host's hooks, which authenticate, and before an idempotent handler replays a reply.
      preHandler: resource.settings.authorize ? (request) => authorize(resource, request, operation) : [],
      handler: handlers[operation],
    })
  }
}
