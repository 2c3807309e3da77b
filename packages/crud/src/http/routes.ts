import type { KeyedReply } from '@pair/core/claims'
import { envelopeErrorHandler } from '@pair/core/errors'
import { stringifyExactly } from '@pair/openapi-schema/internal'
import type { FastifyInstance, FastifyReply, FastifyRequest, preParsingHookHandler } from 'fastify'
import type { RowKey } from '../crud.js'
import { authorize, scopeOf } from '../operations/access.js'
import { deleteRow, type Target, updateRow } from '../operations/change.js'
import { createRow } from '../operations/create.js'
import { Deadline } from '../operations/deadline.js'
import { getRow, listRows, narrow } from '../operations/read.js'
import type { WriteCall } from '../operations/transaction.js'
import { etagOf } from '../operations/version.js'
import type { Operation, Values } from '../options.js'
import { parameterName, parseKey } from '../query/key.js'
import { parametersOf } from '../query/parameters.js'
import { parseQuery, type Query, TAKEN } from '../query/parse-query.js'
import type { Resource } from '../resource/resource.js'
import { bodyOf, isMergePatch, takeEmptyBody, takeOnlyJson } from './body.js'
import { type Endpoint, operationSchema } from './route-schemas.js'

type Handler = (request: FastifyRequest, reply: FastifyReply) => Promise<unknown>
type Head = Omit<KeyedReply, 'body'>

const JSON_TYPE = { 'content-type': 'application/json; charset=utf-8' }

const ROUTES = [
  { operation: 'list', method: 'GET', verb: 'list', onRow: false },
  { operation: 'get', method: 'GET', verb: 'get', onRow: true },
  { operation: 'create', method: 'POST', verb: 'create', onRow: false },
  { operation: 'update', method: 'PUT', verb: 'update', onRow: true },
  { operation: 'update', method: 'PATCH', verb: 'patch', onRow: true },
  { operation: 'delete', method: 'DELETE', verb: 'delete', onRow: true },
] as const

const PRE_PARSING: Partial<Record<Operation, preParsingHookHandler>> = {
  create: takeOnlyJson,
  update: takeOnlyJson,
  delete: takeEmptyBody,
}

function handlersOf({ resource, isIgnored }: Endpoint): Record<Operation, Handler> {
  const { version, key, settings } = resource
  const queryOf = (request: FastifyRequest, taken: readonly string[]): Query =>
    parseQuery(resource, parametersOf(request, isIgnored), taken)
  const targetOf = ({ params, headers }: FastifyRequest): Target => ({
    key: parseKey(resource, params as RowKey),
    ifMatch: headers['if-match'],
  })
  const rowHeaders = (row: Values): Head['headers'] => ({
    ...JSON_TYPE,
    ...(version && { etag: etagOf(version, row) }),
  })

  function locationOf(request: FastifyRequest, row: Values): Head['headers'] {
    if (!settings.operations.includes('get')) return {}
    const [path] = request.originalUrl.split(/\/?(?:\?|$)/)
    return { location: [path, ...key.map(({ name }) => encodeURIComponent(String(row[name])))].join('/') }
  }

  async function write<Result>(
    reply: FastifyReply,
    headOf: (result: Result) => Head,
    work: (call: WriteCall<Result>) => Promise<Result>,
  ): Promise<FastifyReply> {
    const { request } = reply
    queryOf(request, TAKEN.write)
    const replyOf = (result: Result): KeyedReply => ({ ...headOf(result), body: stringifyExactly(result) ?? '' })
    const result = await Deadline.run(resource, request, (deadline) => work({ resource, request, deadline, replyOf }))
    const { status, headers } = headOf(result)
    return reply.code(status).headers(headers).send(result)
  }

  return {
    list: async function listResource(request) {
      const query = queryOf(request, TAKEN.list)
      return Deadline.run(resource, request, (deadline) => listRows({ resource, request, deadline }, query))
    },
    get: async function getResource(request, reply) {
      const query = queryOf(request, TAKEN.get)
      const conditions = parseKey(resource, request.params as RowKey)
      const row = await Deadline.run(resource, request, (deadline) =>
        getRow({ resource, request, deadline }, conditions, query),
      )
      if (version) reply.header('etag', etagOf(version, row))
      return narrow(row, query)
    },
    create: function createResource(request, reply) {
      const headOf = (row: Values): Head => ({
        status: 201,
        headers: { ...rowHeaders(row), ...locationOf(request, row) },
      })
      return write(reply, headOf, (call) => createRow(call, bodyOf(resource, request)))
    },
    update: function updateResource(request, reply) {
      const headOf = (row: Values): Head => ({ status: 200, headers: rowHeaders(row) })
      const options = { isMergePatch: isMergePatch(request) }
      return write(reply, headOf, async (call) =>
        updateRow(call, targetOf(request), bodyOf(resource, request), options),
      )
    },
    delete: function deleteResource(request, reply) {
      const headOf = (): Head => ({ status: 204, headers: {} })
      return write<void>(reply, headOf, async (call) => deleteRow(call, targetOf(request), request.body))
    },
  }
}

/** One user may be in two tenants. The same key and body in each are then two requests, and not a repeat. */
function configOf(resource: Resource, operation: Operation): object {
  const config: { idempotencyScope?: (request: FastifyRequest) => unknown } = { ...resource.settings.config[operation] }
  const own = config.idempotencyScope
  const scoped = [
    resource,
    ...[...resource.includes.values()].flatMap(({ links, target }) => (links ? [target] : [])),
  ].find(({ scope }) => scope.length > 0)
  if (!scoped || operation === 'list' || operation === 'get') return config
  async function idempotencyScope(request: FastifyRequest): Promise<unknown> {
    const { values } = await Deadline.run(resource, request, () => scopeOf(scoped as Resource, request))
    return [Object.values(values).map(String), await own?.(request)]
  }
  return { ...config, idempotencyScope }
}

export function addRoutes(host: FastifyInstance, scope: FastifyInstance, endpoint: Endpoint): void {
  const { resource, name } = endpoint
  const handlers = handlersOf(endpoint)
  const rowPath = resource.key.map((part) => `/:${parameterName(resource, part)}`).join('')

  for (const { operation, method, verb, onRow } of ROUTES) {
    if (!resource.settings.operations.includes(operation)) continue
    function authorizeOperation(request: FastifyRequest): Promise<void> {
      return Deadline.run(resource, request, () => authorize(resource, request, operation))
    }
    scope.route({
      method,
      url: `/${resource.name}${onRow ? rowPath : ''}`,
      schema: { operationId: `${verb}${name}`, ...operationSchema(host, endpoint, operation, 'described') },
      config: configOf(resource, operation),
      // The operations check their input: a parameter by its column's type, and a body against the stored row.
      validatorCompiler: () => () => true,
      // The codec's rows have the schema's properties and no others.
      serializerCompiler: () => (body) => stringifyExactly(body),
      errorHandler: envelopeErrorHandler,
      preParsing: PRE_PARSING[operation] ?? [],
      // After the host's hooks, which authenticate, and before an idempotent handler replays a reply.
      preHandler: resource.settings.authorize ? authorizeOperation : [],
      handler: handlers[operation],
    })
  }
}
