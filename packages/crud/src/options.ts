import type { Model, SchemaGeneratorOptions } from '@pair/openapi-schema'
import type { FastifyContextConfig, FastifyRequest, FastifyServerOptions } from 'fastify'
import type { Transaction } from 'kysely'

export const OPERATIONS = ['list', 'get', 'create', 'update', 'delete'] as const

export type Operation = 'list' | 'get' | 'create' | 'update' | 'delete'

/** `undefined` and `null` fail the request with a 500. */
export type ScopeValue = string | number | bigint | boolean | null | undefined

export interface IncludeOptions {
  /** Another resource of this registration, or this one. */
  resource: string
  /** The property that holds the foreign key, where the two tables have more than one between them. */
  by?: string | undefined
  /** Whether the other resource's rows point at this one. Only a table that refers to itself needs it. */
  many?: boolean | undefined
  /** The most rows that a to-many include gives for each row. Default: 100. */
  limit?: number | undefined
}

export interface ResourceOptions {
  /** A name among the models, a table's name, or a definition. */
  model: Model
  /** The name in OpenAPI components and operation ids. Default: the model's name, else the resource's. */
  name?: string | undefined
  /** The operations that get a route. Default: `list` and `get`. */
  operations?: readonly Operation[] | undefined
  /** The properties that clients see. Default: the model's `binds`. `'all'` includes any column that is added later. */
  readable?: readonly string[] | 'all' | undefined
  /** The properties that clients may send. Default: those that the model has rules for. */
  writable?: readonly string[] | 'all' | undefined
  /** The properties that `filter[…]` may name. */
  filterable?: readonly string[] | undefined
  /** The properties that `sort` may name. */
  sortable?: readonly string[] | undefined
  /** The text properties in which `search` looks. */
  searchable?: readonly string[] | undefined
  /** Such as `'-createdAt'`. Its properties must be sortable. Default: the key. */
  defaultSort?: string | readonly string[] | undefined
  /** Default: 20. */
  perPage?: number | undefined
  /** A larger `perPage` is lowered to this. Default: 100; at most 1,000. */
  maxPerPage?: number | undefined
  /** The most rows that `page` may skip. Default: 10,000. */
  maxOffset?: number | undefined
  /** `false` turns the `fields` parameter off, so that a generated client knows that every property is there. */
  fields?: boolean | undefined
  /** What `include` may name: other resources, joined by their foreign keys. */
  includes?: Readonly<Record<string, string | IncludeOptions>> | undefined
  /**
   * By property, the resource whose key it holds. For a foreign key that the database does not declare, as in a view,
   * and to choose among several resources on one table.
   */
  references?: Readonly<Record<string, string>> | undefined
  /**
   * By property, the value that every row of a request has. It narrows reads and writes, and fills creates.
   *
   * @example
   * scope: { ownerId: (request) => request.pair.requireAuth().id }
   */
  scope?: Readonly<Record<string, (request: FastifyRequest) => ScopeValue | Promise<ScopeValue>>> | undefined
  /** A nullable date-time, or a boolean, that a delete sets in place of removing the row. */
  softDelete?: string | undefined
  /** An integer that each write raises. It is sent as `ETag`, and compared with `If-Match`. */
  version?: string | undefined
  /** Runs before each operation, and before an include of this resource. Anything but `true` is a 403. */
  authorize?: ((request: FastifyRequest, operation: Operation) => boolean | Promise<boolean>) | undefined
  /** Run inside the transaction of a write. */
  hooks?: ResourceHooks | undefined
  /**
   * Each operation's route config.
   *
   * @example
   * config: { list: { public: true }, create: { idempotent: true, throttle: { maxAttempts: 10 } } }
   */
  config?: { readonly [Name in Operation]?: FastifyContextConfig | undefined } | undefined
}

/** `models`, `bigint` and `decimal` are for an app that does not register `@pair/openapi-schema` itself. */
export interface PairCrudOptions extends Pick<SchemaGeneratorOptions, 'models' | 'bigint' | 'decimal'> {
  /** The app's Kysely instance, on MySQL, MariaDB, PostgreSQL or SQLite. */
  db: { withoutPlugins(): object }
  /** Resources by name. Each is served at `/<name>` and `/<name>/:id`. */
  resources: Readonly<Record<string, ResourceOptions>>
  /** Query parameters that the app reads itself, such as `api_key`. Any other unknown one is a 400. */
  ignoredParameters?: readonly string[] | ((name: string) => boolean) | undefined
  /** The server's `ajv` option again, if a model's overrides need its keywords or formats. */
  ajv?: Omit<NonNullable<FastifyServerOptions['ajv']>, 'mode'> | undefined
}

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
