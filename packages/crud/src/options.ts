import type {
  DatabaseTables,
  Model,
  ModelDefinition,
  ModelType,
  ModelTypes,
  SchemaGeneratorOptions,
} from '@pair/openapi-schema'
import type { FastifyContextConfig, FastifyRequest, FastifyServerOptions } from 'fastify'
import type { Transaction } from 'kysely'

export const OPERATIONS = ['list', 'get', 'create', 'update', 'delete'] as const

export type Operation = 'list' | 'get' | 'create' | 'update' | 'delete'

/** `undefined` and `null` fail the request with a 500. */
export type ScopeValue = string | number | bigint | boolean | null | undefined

export type ScopeReader = (request: FastifyRequest) => ScopeValue | Promise<ScopeValue>

/** Any text. Unlike with `string`, `satisfies` keeps its literal type. */
type Literal = '' | (string & {})

type ByProperty<Of, Value> = string extends keyof Of
  ? Readonly<Record<string, Value>>
  : { readonly [Name in keyof Of]?: Value }
type Names<Of> = keyof Of & string
type TextNames<Row> = { [Name in keyof Row]: Row[Name] extends string | null | undefined ? Name : never }[keyof Row] &
  string
export type SortTerm<Name extends string> = Name | `-${Name}`
/** One name, several with commas, or an array. */
export type NameList<Name extends string> = Name | `${Name},${string}` | readonly Name[]

export interface IncludeOptions {
  /** Another resource of this registration, or this one. */
  resource: Literal
  /** The property that holds the foreign key, where the two tables have more than one between them. */
  by?: Literal | undefined
  /** Whether it is an array of the rows that point at this one. A table that refers to itself needs it. */
  many?: boolean | undefined
  /** The most rows that a to-many include gives for each row, and that a create may carry. Default: 100. */
  limit?: number | undefined
  /** Lets a create carry these children. They are stored with the row, or nothing is. */
  create?: boolean | undefined
}

/** `Row` is a stored row, `Input` also has the write-only properties, and `NewRow` is what a create starts with. */
export interface OptionsFor<ModelOption, Row, Input, NewRow> {
  /** A name among the models, a table's name, or a definition. */
  model: ModelOption
  /** The name in OpenAPI components and operation ids. Default: the model's name, else the resource's. */
  name?: string | undefined
  /** The operations that get a route. Default: `list` and `get`. */
  operations?: readonly Operation[] | undefined
  /** The properties that clients see. Default: the model's `binds`. `'all'` includes any column that is added later. */
  readable?: readonly Names<Row>[] | 'all' | undefined
  /** The properties that clients may send. Default: those that the model has rules for. */
  writable?: readonly Names<Input>[] | 'all' | undefined
  /** The properties that `filter[…]` may name, besides the key. */
  filterable?: readonly Names<Row>[] | undefined
  /** The properties that `sort` may name, besides the key. */
  sortable?: readonly Names<Row>[] | undefined
  /** The text properties in which `search` looks. */
  searchable?: readonly (string extends keyof Row ? string : TextNames<Row>)[] | undefined
  /** Such as `'-createdAt'`. Its properties must be sortable. Default: the key. */
  defaultSort?: NameList<SortTerm<Names<Row>>> | undefined
  /** Default: 20. */
  perPage?: number | undefined
  /** A larger `perPage` is lowered to this. Default: 100; at most 1,000. */
  maxPerPage?: number | undefined
  /** The most rows that `page` may skip. Default: 10,000. */
  maxOffset?: number | undefined
  /** `false` turns the `fields` parameter off, so that a generated client knows that every property is there. */
  fields?: boolean | undefined
  /** What `include` may name: other resources, joined by their foreign keys. */
  includes?: Readonly<Record<string, Literal | IncludeOptions>> | undefined
  /**
   * By property, the resource whose key it holds. For a foreign key that the database does not declare, as in a view,
   * and to choose among several resources on one table. `false` leaves the key to the database.
   */
  references?: ByProperty<Input, Literal | false> | undefined
  /**
   * By property, the value that every row of a request has. It narrows reads and writes, and fills creates. `false`
   * says that a table with the tenants' column is served to all of them.
   *
   * @example
   * scope: { ownerId: (request) => request.pair.requireAuth().id }
   */
  scope?: ByProperty<Input, ScopeReader> | false | undefined
  /** A nullable date-time, or a boolean, that a delete sets in place of removing the row. */
  softDelete?: Names<Input> | undefined
  /** An integer that each write raises. It is sent as `ETag`, and compared with `If-Match`. */
  version?: Names<Row> | undefined
  /** Answers an update or a delete with 428, unless it has `If-Match` or a version in its body. */
  requireIfMatch?: boolean | undefined
  /** Default: the plugin's `timeoutSeconds`. */
  timeoutSeconds?: number | undefined
  /** Runs before each operation, and before an include of this resource. Anything but `true` is a 403. */
  authorize?: ((request: FastifyRequest, operation: Operation) => boolean | Promise<boolean>) | undefined
  /** Run inside the transaction of a write. */
  hooks?: ResourceHooks<Row, Partial<Input>, NewRow> | undefined
  /**
   * Each operation's route config.
   *
   * @example
   * config: { list: { public: true }, create: { idempotent: true, throttle: { maxAttempts: 10 } } }
   */
  config?: { readonly [Name in Operation]?: FastifyContextConfig | undefined } | undefined
}

export type ModelName = keyof ModelTypes & string
export type UntypedOptions = OptionsFor<Model, Values, Values, Values>

type RequiredNames<Of> = { [Name in keyof Of]-?: object extends Pick<Of, Name> ? never : Name }[keyof Of]
type NewRowOf<Input, Body> = Partial<Omit<Input, RequiredNames<Body>>> & Pick<Body, RequiredNames<Body>>

type TypedOptions<Name extends ModelName> = Name extends unknown
  ? OptionsFor<
      Name,
      ModelType<Name, 'row'>,
      ModelType<Name, 'input'>,
      NewRowOf<ModelType<Name, 'input'>, ModelType<Name, 'create'>>
    >
  : never

/** With the types file, a name must be a model's or a table's. Any `string` would let every mistake through. */
type AnyOptions = [ModelName] extends [never]
  ? UntypedOptions
  :
      | TypedOptions<ModelName>
      | OptionsFor<ModelDefinition | Exclude<keyof DatabaseTables, ModelName>, Values, Values, Values>

/**
 * A resource. With the file of `pair-schema --types` in the project, it is checked against its model.
 *
 * @example
 * const orders: ResourceOptions<'Order'> = { model: 'Order', readable: ['id', 'total'] }
 */
export type ResourceOptions<Name extends ModelName = never> = [Name] extends [never] ? AnyOptions : TypedOptions<Name>

/** Resources by name. Declare them with `satisfies Resources`, which keeps what `CrudResources` needs to know. */
export type Resources = Readonly<Record<string, ResourceOptions>>

/** `models`, `bigint` and `decimal` are for an app that does not register `@pair/openapi-schema` itself. */
export interface PairCrudOptions extends Pick<SchemaGeneratorOptions, 'models' | 'bigint' | 'decimal'> {
  /** The app's Kysely instance, on MySQL, MariaDB, PostgreSQL or SQLite. */
  db: { withoutPlugins(): object }
  /** Resources by name. Each is served at `/<name>` and `/<name>/:id`. */
  resources: Resources
  /** An operation that takes longer, with its wait for a connection, is rolled back and answers 503. Default: 30. */
  timeoutSeconds?: number | undefined
  /** How many searches may use `db` at once. The others wait. Default: 3, and 1 on SQLite. */
  maxConcurrentSearches?: number | undefined
  /** Query parameters that the app reads itself, such as `api_key`. Any other unknown one is a 400. */
  ignoredParameters?: readonly string[] | ((name: string) => boolean) | undefined
  /** The server's `ajv` option again, if a model's overrides need its keywords or formats. */
  ajv?: Omit<NonNullable<FastifyServerOptions['ajv']>, 'mode'> | undefined
}

/** A row or a body, by property. */
export type Values = Record<string, unknown>

/**
 * The tables of a hook's `trx`, if they are not the `DB` of `pair-schema --types`. With neither, any name compiles.
 *
 * @example
 * declare module '@pair/crud' {
 *   interface CrudTables extends Tables {}
 * }
 */
// biome-ignore lint/suspicious/noEmptyInterface: apps add to it
export interface CrudTables {}

type GeneratedTables = [keyof DatabaseTables] extends [never] ? Record<string, Values> : DatabaseTables

export interface HookContext {
  request: FastifyRequest
  /** The write's transaction. Query through it, and not through `db`. */
  trx: Transaction<keyof CrudTables extends never ? GeneratedTables : CrudTables>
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
export interface ResourceHooks<Row = Values, Changes = Values, NewRow = Changes> {
  beforeCreate?(context: HookContext & { values: NewRow }): unknown
  afterCreate?(context: HookContext & { row: Row }): unknown
  beforeUpdate?(context: HookContext & { row: Row; values: Changes }): unknown
  afterUpdate?(context: HookContext & { row: Row; previous: Row }): unknown
  beforeDelete?(context: HookContext & { row: Row }): unknown
  afterDelete?(context: HookContext & { row: Row }): unknown
}
