import type { FastifyInstance, FastifyRequest } from 'fastify'
import type { CrudResource, ListOptions, OperationOptions } from './crud.js'
import { failure, refuseResource } from './errors.js'
import { bodySchema, type Endpoint, operationSchema, shareRow } from './http/route-schemas.js'
import { authorize } from './operations/access.js'
import { deleteRow, updateRow } from './operations/change.js'
import { createRow } from './operations/create.js'
import { Deadline } from './operations/deadline.js'
import type { Call } from './operations/execute.js'
import { allRows, getRow, listRows, narrow } from './operations/read.js'
import { defined } from './operations/values.js'
import { etagOf } from './operations/version.js'
import type { Operation } from './options.js'
import { parseKey } from './query/key.js'
import { parametersFrom, parametersOf } from './query/parameters.js'
import { parseQuery, type Query, TAKEN } from './query/parse-query.js'
import { pick } from './resource/exposure.js'
import type { Executor } from './sql.js'

/** A resource's operations, for the app's own routes. The shared schemas that those ask for are added to `scope`. */
export function createCrudResource(scope: FastifyInstance, endpoint: Endpoint): CrudResource {
  const { resource, isIgnored } = endpoint
  const queryOf = (request: FastifyRequest, { query }: ListOptions, taken: readonly string[]): Query =>
    parseQuery(resource, query ? parametersFrom(query) : parametersOf(request, isIgnored), taken)

  function run<T>(
    operation: Operation,
    request: FastifyRequest,
    { trx }: OperationOptions,
    work: (call: Call) => Promise<T>,
  ): Promise<T> {
    return Deadline.run(resource, request, async (deadline) => {
      await authorize(resource, request, operation)
      return work({ resource, request, deadline, trx: trx as Executor | undefined })
    })
  }

  return {
    list: (request, options = {}) =>
      run('list', request, options, (call) => listRows(call, queryOf(request, options, TAKEN.list))),
    all: (request, options = {}) =>
      run('list', request, options, (call) => allRows(call, queryOf(request, options, TAKEN.all))),
    get: (request, key, options = {}) =>
      run('get', request, options, async (call) => {
        const query = queryOf(request, options, TAKEN.get)
        return narrow(await getRow(call, parseKey(resource, key), query), query)
      }),
    create: (request, body, options = {}) =>
      run('create', request, options, (call) => createRow(call, body, defined(options.values))),
    update: (request, key, body, { ifMatch, values, ...options } = {}) =>
      run('update', request, options, (call) =>
        updateRow(call, { key: parseKey(resource, key), ifMatch }, body, { trusted: defined(values) }),
      ),
    delete: (request, key, { ifMatch, ...options } = {}) =>
      run('delete', request, options, (call) => deleteRow(call, { key: parseKey(resource, key), ifMatch })),
    etag(row) {
      const { version } = resource
      if (!version || row[version.name] === undefined) throw failure(resource.name, 'etag needs a row with its version')
      return etagOf(version, row)
    },
    schema: (operation) => operationSchema(scope, endpoint, operation, 'checked'),
    bodySchema(operation, { omit = [] } = {}) {
      const unknown = omit.find((name) => !resource.properties.has(name) && !resource.includes.has(name))
      if (unknown !== undefined) refuseResource(resource.name, `"${unknown}" in omit is no property`)
      const schema = pick(bodySchema(resource, operation), (name) => !omit.includes(name))
      // What a route leaves out, no client may send through it.
      return omit.length > 0 ? { ...schema, additionalProperties: false } : schema
    },
    get rowSchema() {
      return shareRow(scope, endpoint, resource)
    },
  }
}
