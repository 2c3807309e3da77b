import type { ObjectSchema } from '@pair/openapi-schema'
import type { FastifyRequest } from 'fastify'
import type { Operation, Values } from './options.js'

/** A key's value, or its parts by property. */
export type RowKey = string | number | Readonly<Record<string, string | number>>

export interface ItemQuery {
  fields?: string | readonly string[] | undefined
  include?: string | readonly string[] | undefined
}

/** The parameters of a list, as they would stand in the URL. */
export interface ListQuery extends ItemQuery {
  /** Such as `{ status: 'paid', total: ['>=10', '<20'] }`. Put `=` before a user's text, to match it literally. */
  filter?:
    | Readonly<Record<string, string | number | boolean | readonly (string | number | boolean)[] | undefined>>
    | undefined
  sort?: string | readonly string[] | undefined
  search?: string | undefined
  page?: number | undefined
  perPage?: number | undefined
  cursor?: string | undefined
}

/** A page by number has `page`, `total` and `lastPage`. A page by cursor has `nextCursor`, `null` at the end. */
export interface PageMeta {
  perPage: number
  page?: number
  total?: number
  lastPage?: number
  nextCursor?: string | null
}

export interface Page<Row> {
  data: Row[]
  meta: PageMeta
}

export interface OperationOptions {
  /** A Kysely transaction to run in. Without it, a write has one of its own. */
  trx?: { readonly isTransaction: boolean; withoutPlugins(): object } | undefined
}

export interface ListOptions<Query = ListQuery> extends OperationOptions {
  /** Default: the request's own query string. */
  query?: Query | undefined
}

export interface WriteOptions extends OperationOptions {
  /** Values that the server decides, such as a line's `orderId`. They win over the body, and need no rule. */
  values?: Values | undefined
  /** The `If-Match` header to honour, such as `request.headers['if-match']`. */
  ifMatch?: string | undefined
}

/** A route's `schema`. It has no `operationId`, which must be unique. */
export interface OperationSchema {
  tags: string[]
  summary: string
  params?: object
  querystring?: object
  headers?: object
  body?: object
  response: Record<number, object>
}

/**
 * A resource's operations, for routes of your own, whether or not `operations` lists them. Each one runs `authorize`,
 * applies the scope, checks its input and runs the hooks. It throws an `ApiError` where the route would refuse.
 */
export interface CrudResource<Row extends object = Values> {
  list(request: FastifyRequest, options?: ListOptions): Promise<Page<Row>>
  /** Every row that matches, however many. */
  all(request: FastifyRequest, options?: ListOptions<Omit<ListQuery, 'page' | 'perPage' | 'cursor'>>): Promise<Row[]>
  get(request: FastifyRequest, key: RowKey, options?: ListOptions<ItemQuery>): Promise<Row>
  create(request: FastifyRequest, body: unknown, options?: Omit<WriteOptions, 'ifMatch'>): Promise<Row>
  update(request: FastifyRequest, key: RowKey, body: unknown, options?: WriteOptions): Promise<Row>
  delete(request: FastifyRequest, key: RowKey, options?: Omit<WriteOptions, 'values'>): Promise<void>
  /** The `ETag` header of a row. The resource must have `version`. */
  etag(row: Row): string
  /** A copy of an operation's route schema. */
  schema(operation: Operation): OperationSchema
  /** A copy of the schema of a body, without the properties in `omit`. */
  bodySchema(operation: 'create' | 'update', options?: { omit?: readonly string[] | undefined }): ObjectSchema
  /** A `$ref` to the schema of a whole row. */
  readonly rowSchema: { readonly $ref: string }
}
