// The types of a resource's operations, worked out from its options and from the file of `pair-schema --types`.
import type { ModelTypes, ObjectSchema } from '@pair/openapi-schema'
import type { FastifyRequest } from 'fastify'
import type { CrudResource, ListQuery, OperationOptions, Page } from './crud.js'
import type { NameList, SortTerm, Values } from './options.js'

/**
 * Your resources by name. Once you add them, `app.crud.resource(name)` is typed.
 *
 * @example
 * const resources = { orders: { model: 'Order', readable: 'all' } } satisfies Resources
 * type Shop = typeof resources
 * declare module '@pair/crud' {
 *   interface CrudResources extends Shop {}
 * }
 */
// biome-ignore lint/suspicious/noEmptyInterface: apps add to it
export interface CrudResources {}

type Declared = keyof CrudResources & string
type Flat<Of> = { [Name in keyof Of]: Of[Name] } & {}
type Part<Of, Name extends string, Otherwise = never> = Of extends Record<Name, infer Value> ? Value : Otherwise

type Options<Name> = Part<CrudResources, Name & string>
type ModelOf<Name> = Options<Name> extends { model: infer Model extends keyof ModelTypes } ? ModelTypes[Model] : object
type Shape<Name, Which extends string> = Part<ModelOf<Name>, Which, Values>
type KeyNames<Name> = Part<ModelOf<Name>, 'key', string> & string

/** The names that an option lists. Under an annotation such as `ResourceOptions<'Order'>`, it may list any. */
type Listed<Name, Option extends string, All, Absent = All> =
  Options<Name> extends Record<Option, readonly (infer Member)[]>
    ? Member & All
    : Option extends keyof Options<Name>
      ? All
      : Absent

type Scoped<Name> = Options<Name> extends { scope: infer Scope extends object } ? keyof Scope : never
type Version<Name> = Part<Options<Name>, 'version'> & string
type Managed<Name> = Scoped<Name> | Version<Name> | (Part<Options<Name>, 'softDelete'> & string)
type Key<Name> = [Exclude<KeyNames<Name>, Scoped<Name>>] extends [never]
  ? KeyNames<Name>
  : Exclude<KeyNames<Name>, Scoped<Name>>

/** A row of a declared resource, as a client sees it. */
export type ResourceRow<Name extends Declared> = Row<Name>
type Row<Name> = Flat<Pick<Shape<Name, 'row'>, Listed<Name, 'readable', keyof Shape<Name, 'row'>>>>

/** A URL's parameter is text, whatever the column is. */
type KeyPart<Name, Property> = Extract<Part<Shape<Name, 'row'>, Property & string, number>, number> | string
type KeyOf<Name, All = Key<Name>> = string extends All
  ? Parameters<CrudResource['delete']>[1]
  :
      | { readonly [Property in All & string]: KeyPart<Name, Property> }
      | (All extends unknown ? ([Key<Name>] extends [All] ? KeyPart<Name, All> : never) : never)

// Includes

type Includes<Name> = Part<Options<Name>, 'includes', Record<never, never>>
type TargetOf<Include> = Include extends string ? Include : Part<Include, 'resource'>
type DeclaredKeys<Parents, Table> = Parents extends [Table, infer Properties] ? Properties : never
type StatedKeys<References, To> = {
  [Property in keyof References]: References[Property] extends To ? Property : never
}[keyof References]
/** The properties of `From` that refer to `To`. */
type KeysTo<From, To, Include> = Part<Include, 'by', string> &
  (
    | DeclaredKeys<Part<ModelOf<From>, 'parents'>, Part<ModelOf<To>, 'table'>>
    | StatedKeys<Part<Options<From>, 'references', object>, To>
  )
type UniqueWithin<Unique, Fixed> = Unique extends [Fixed] ? true : never
type IsOne<Name, Include, Target = TargetOf<Include>> = Include extends { many: infer Many }
  ? Many extends true
    ? false
    : true
  : [
        | KeysTo<Name, Target, Include>
        | UniqueWithin<Part<ModelOf<Target>, 'unique'>, KeysTo<Target, Name, Include> | Scoped<Target>>,
      ] extends [never]
    ? false
    : true
type OneOrMany<Name, Include, Item> = IsOne<Name, Include> extends true ? Item | null : Item[]
/** Without both models' types, the direction of an include is unknown. */
type Included<Name> = {
  [Each in keyof Includes<Name>]: string extends KeyNames<Name> | KeyNames<TargetOf<Includes<Name>[Each]>>
    ? unknown
    : OneOrMany<Name, Includes<Name>[Each], Row<TargetOf<Includes<Name>[Each]>>>
}
type IncludeNames<Name> = 'includes' extends keyof Options<Name>
  ? [keyof Includes<Name>] extends [never]
    ? string
    : keyof Includes<Name> & string
  : never
type Creatable<Name> = {
  [Each in keyof Includes<Name>]: Includes<Name>[Each] extends { create: true } ? Each : never
}[keyof Includes<Name>]

// Bodies

type Writable<Name, Body> = Omit<Pick<Body, Listed<Name, 'writable', keyof Body>>, Managed<Name>>
/** Under an annotation it is unknown which properties the resource fills itself. */
type OwnCreate<Name, Body = Writable<Name, Shape<Name, 'create'>>> = undefined extends Options<Name>['scope' &
  keyof Options<Name>]
  ? Partial<Body>
  : Body
type Child<Name, Include, Target = TargetOf<Include>> = Flat<
  Omit<OwnCreate<Target>, KeysTo<Target, Name, Include> & string>
>
type CreateBody<Name> = OwnCreate<Name> & {
  [Each in Creatable<Name>]?: OneOrMany<Name, Includes<Name>[Each], Child<Name, Includes<Name>[Each]>>
}
type Changes<Name> = Omit<
  Writable<Name, Shape<Name, 'update'>>,
  KeyNames<Name> extends infer Names extends string ? (string extends Names ? never : Names) : never
> &
  Partial<Pick<Row<Name>, Version<Name> & keyof Row<Name>>>

/** The body of a declared resource's create or update, such as for a route's `Body`. */
export type ResourceBody<Name extends Declared, Write extends 'create' | 'update'> = Flat<
  Write extends 'create' ? CreateBody<Name> : Changes<Name>
>

type Trusted<Name> = Omit<Shape<Name, 'input'>, Managed<Name>>

// Queries

type Comparison = '>' | '>=' | '<' | '<='
type Condition<Value> = Value extends string | number | boolean
  ? string extends Value
    ? string
    :
        | Value
        | `${'' | '=' | '!' | '!='}${Value}`
        | `${'' | '!'}${Value},${string}`
        | (Value extends number ? `${Comparison}${Value}` : never)
  : Value extends null
    ? 'null' | '!null'
    : string | number | boolean
type Allowed<Name, Option extends string> = (Listed<Name, Option, keyof Row<Name>, never> | Key<Name>) &
  keyof Row<Name> &
  string
type Filters<Name> = {
  readonly [Property in Allowed<Name, 'filterable'>]?:
    | Condition<Row<Name>[Property]>
    | readonly Condition<Row<Name>[Property]>[]
    | undefined
}

interface Selection<Fields, Names> {
  fields?: Fields | readonly Fields[] | undefined
  include?: Names | readonly Names[] | undefined
}

interface Search<Name> extends Pick<ListQuery, 'search'> {
  filter?: Filters<Name> | undefined
  sort?: NameList<SortTerm<Allowed<Name, 'sortable'>>> | undefined
}

type Item<Name, Fields extends keyof Row<Name>, Names> = Flat<
  Pick<Row<Name>, Fields> & { [Each in Names & string]: Part<Included<Name>, Each, unknown> } & {
    _truncated?: IncludeNames<Name>[]
  }
>

/** `CrudResource`, for one of `CrudResources`. */
export interface DeclaredResource<Name extends Declared> extends Pick<CrudResource, 'schema' | 'rowSchema'> {
  list<Fields extends keyof Row<Name> = keyof Row<Name>, Names extends IncludeNames<Name> = never>(
    request: FastifyRequest,
    options?: OperationOptions & {
      query?: Selection<Fields, Names> & Search<Name> & Pick<ListQuery, 'page' | 'perPage' | 'cursor'>
    },
  ): Promise<Page<Item<Name, NoInfer<Fields>, NoInfer<Names>>>>
  all<Fields extends keyof Row<Name> = keyof Row<Name>, Names extends IncludeNames<Name> = never>(
    request: FastifyRequest,
    options?: OperationOptions & { query?: Selection<Fields, Names> & Search<Name> },
  ): Promise<Item<Name, NoInfer<Fields>, NoInfer<Names>>[]>
  get<Fields extends keyof Row<Name> = keyof Row<Name>, Names extends IncludeNames<Name> = never>(
    request: FastifyRequest,
    key: KeyOf<Name>,
    options?: OperationOptions & { query?: Selection<Fields, Names> },
  ): Promise<Item<Name, NoInfer<Fields>, NoInfer<Names>>>
  create<Given extends keyof Trusted<Name> = never>(
    request: FastifyRequest,
    body: NoInfer<Omit<CreateBody<Name>, Given>>,
    options?: OperationOptions & { values?: Pick<Trusted<Name>, Given> },
  ): Promise<Flat<Row<Name> & Partial<Pick<Included<Name>, Creatable<Name>>>>>
  update(
    request: FastifyRequest,
    key: KeyOf<Name>,
    body: Changes<Name>,
    options?: OperationOptions & { values?: Partial<Trusted<Name>>; ifMatch?: string | undefined },
  ): Promise<Row<Name>>
  delete(
    request: FastifyRequest,
    key: KeyOf<Name>,
    options?: OperationOptions & { ifMatch?: string | undefined },
  ): Promise<void>
  etag(row: Pick<Row<Name>, Version<Name> & keyof Row<Name>>): string
  bodySchema(
    operation: 'create' | 'update',
    options?: { omit?: readonly (keyof Shape<Name, 'input'> | Creatable<Name>)[] },
  ): ObjectSchema
}

export interface Crud {
  /**
   * The nearest resource of that name around this scope, or else the server's only one.
   *
   * @example
   * const faqs = app.crud.resource('faqs')
   * app.get('/all-faqs', (request) => faqs.all(request))
   */
  resource<Name extends Declared>(name: Name): DeclaredResource<Name>
  /** Without `CrudResources`. `Value` is your own type for its rows, which nothing checks. */
  resource<Value extends object = Values>(name: [Declared] extends [never] ? string : Declared): CrudResource<Value>
}

declare module 'fastify' {
  interface FastifyInstance {
    readonly crud: Crud
  }
}
