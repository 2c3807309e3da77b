import type { FastifyRequest } from 'fastify'
import type { Transaction } from 'kysely'

/** A row or a body, by property. */
export type Values = Record<string, unknown>

/**
 * The tables of a hook's `trx`. Any name compiles until you add yours.
 *
 * @example
 * declare module '@pair/crud' {
 *   interface CrudTables extends Tables {}
 * }
 */
// biome-ignore lint/suspicious/noEmptyInterface: apps add to it
export interface CrudTables {}

export interface HookContext {
  request: FastifyRequest
  /** The write's transaction. Query through it, and not through `db`. */
  trx: Transaction<keyof CrudTables extends never ? Record<string, Values> : CrudTables>
}

/**
 * A hook that throws undoes the write. `values` is what will be written, and a hook may change it: even a property
 * that no client may send. What a hook returns is awaited and then ignored.
 *
 * @example
 * hooks: {
 *   beforeCreate({ request, values }) {
 *     values.createdBy = request.pair.requireAuth().id
 *   },
 * }
 */
export interface ResourceHooks {
  beforeCreate?(context: HookContext & { values: Values }): unknown
  afterCreate?(context: HookContext & { row: Values }): unknown
  beforeUpdate?(context: HookContext & { row: Values; values: Values }): unknown
  afterUpdate?(context: HookContext & { row: Values; previous: Values }): unknown
  beforeDelete?(context: HookContext & { row: Values }): unknown
  afterDelete?(context: HookContext & { row: Values }): unknown
}
