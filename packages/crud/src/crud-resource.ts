import { fieldErrors } from '@pair/core/errors'
import type { FastifyRequest, FastifySchemaCompiler } from 'fastify'
import type { CrudResource, ListOptions, OperationOptions } from './crud.js'
import { failure, invalidFields, refuseResource } from './errors.js'
import type { Reference } from './http/components.js'
import type { Endpoint } from './http/routes.js'
import { authorize } from './operations/access.js'
import { allRows, getRow, listRows, narrow } from './operations/read.js'
import { etagOf } from './operations/version.js'
import { createRow, deleteRow, updateRow } from './operations/write.js'
import type { Values } from './options.js'
import { parseKey } from './query/key.js'
import { parametersFrom, parametersOf } from './query/parameters.js'
import { parseQuery, type Query, TAKEN } from './query/parse-query.js'
import { pick } from './resource/exposure.js'
import type { Executor } from './sql.js'

type Validator = ReturnType<FastifySchemaCompiler<unknown>>
type BodyCheck = (body: unknown, trusted?: Values) => Values

/** The app's route may have a laxer schema than the resource's own, or none. */
function bodyCheck({ resource, validatorCompiler }: Endpoint, operation: 'create' | 'update'): BodyCheck {
  // By the names of the trusted values, which the body need not have.
  const validators = new Map<string, Validator>()
  return (body, trusted = {}) => {
    if (typeof body !== 'object' || body === null || Array.isArray(body)) {
      throw invalidFields({ body: 'The body must be an object' })
    }
    const decided = Object.entries(trusted).filter(([, value]) => value !== undefined)
    const names = new Set(decided.map(([name]) => name))
    const id = JSON.stringify([...names].sort())
    const validate =
      validators.get(id) ??
      validatorCompiler({
        schema: pick(resource.bodies[operation], (name) => !names.has(name)),
        method: 'POST',
        url: resource.name,
        httpPart: 'body',
      })
    validators.set(id, validate)
    const sent = Object.fromEntries(Object.entries(body).filter(([name]) => !names.has(name)))
    if (validate(sent) !== true) throw invalidFields(fieldErrors(validate.errors ?? [], 'body'))
    return { ...sent, ...Object.fromEntries(decided) }
  }
}

/** A resource's operations, for the app's own routes. */
export function createCrudResource(endpoint: Endpoint, rowSchema: () => Reference): CrudResource {
  const { resource, isIgnored } = endpoint
  const checkCreate = bodyCheck(endpoint, 'create')
  const checkUpdate = bodyCheck(endpoint, 'update')
  const dbOf = ({ trx }: OperationOptions): Executor => (trx as Executor | undefined) ?? resource.database.given
  const queryOf = (request: FastifyRequest, { query }: ListOptions, taken: readonly string[]): Query =>
    parseQuery(resource, query ? parametersFrom(query) : parametersOf(request, isIgnored), taken)

  return {
    async list(request, options = {}) {
      await authorize(resource, request, 'list')
      return listRows(resource, request, queryOf(request, options, TAKEN.list), dbOf(options).withoutPlugins())
    },
    async all(request, options = {}) {
      await authorize(resource, request, 'list')
      return allRows(resource, request, queryOf(request, options, TAKEN.all), dbOf(options).withoutPlugins())
    },
    async get(request, key, options = {}) {
      await authorize(resource, request, 'get')
      const query = queryOf(request, options, TAKEN.get)
      const row = await getRow(resource, request, parseKey(resource, key), query, dbOf(options).withoutPlugins())
      return narrow(row, query)
    },
    async create(request, body, options = {}) {
      await authorize(resource, request, 'create')
      return createRow({ resource, request, db: dbOf(options) }, checkCreate(body, options.values))
    },
    async update(request, key, body, options = {}) {
      await authorize(resource, request, 'update')
      const target = { key: parseKey(resource, key), ifMatch: options.ifMatch }
      return updateRow({ resource, request, db: dbOf(options) }, target, checkUpdate(body, options.values))
    },
    async delete(request, key, options = {}) {
      await authorize(resource, request, 'delete')
      const target = { key: parseKey(resource, key), ifMatch: options.ifMatch }
      return deleteRow({ resource, request, db: dbOf(options) }, target)
    },
    etag(row) {
      const { version } = resource
      if (!version || row[version.name] === undefined) throw failure(resource.name, 'etag needs a row with its version')
      return etagOf(version, row)
    },
    schema: endpoint.schema,
    bodySchema(operation, { omit = [] } = {}) {
      const unknown = omit.find((name) => !resource.properties.has(name))
      if (unknown !== undefined) refuseResource(resource.name, `"${unknown}" in omit is no property`)
      return pick(resource.bodies[operation], (name) => !omit.includes(name))
    },
    get rowSchema() {
      return rowSchema()
    },
  }
}
