import type { FastifyPluginAsync } from 'fastify'
import fp from 'fastify-plugin'
import type { PairCrudOptions } from './options.js'
import { pairCrud } from './plugin.js'

export type {
  CrudResource,
  ItemQuery,
  ListOptions,
  ListQuery,
  OperationOptions,
  OperationSchema,
  Page,
  PageMeta,
  RowKey,
  WriteOptions,
} from './crud.js'
export type { Crud, CrudResources, DeclaredResource, ResourceBody, ResourceRow } from './declared-resources.js'
export type {
  CrudTables,
  HookContext,
  IncludeOptions,
  Operation,
  PairCrudOptions,
  ResourceHooks,
  ResourceOptions,
  Resources,
  ScopeValue,
  Values,
} from './options.js'

/**
 * Serves tables as REST resources, and adds `app.crud`.
 *
 * @example
 * await app.register(pairCrud, { db, resources: { orders: { model: 'orders', readable: ['id', 'status'] } } })
 */
const plugin: FastifyPluginAsync<PairCrudOptions> = fp(pairCrud, { name: '@pair/crud', fastify: '5.x' })
export default plugin
