import type { Database } from '@pair/core/sql'
import type { ObjectSchema } from '@pair/openapi-schema'
import type { ModelDescription } from '@pair/openapi-schema/internal'
import type { FastifySchemaCompiler } from 'fastify'
import type { LimitFunction } from 'p-limit'
import type { ScopeReader } from '../options.js'
import type { Order } from '../query/order.js'
import type { Sql } from '../sql.js'
import type { Exposure, Write } from './exposure.js'
import type { Property } from './property.js'
import type { ResourceSettings } from './settings.js'

export type Validator = ReturnType<FastifySchemaCompiler<unknown>>

/** What the resources of one registration share. */
export interface Registration {
  readonly database: Database
  /** Searches wait here for their share of the pool. */
  readonly searches: LimitFunction
  /** The most characters that the router takes in one part of a key. */
  readonly maxKeyLength: number
  readonly validatorCompiler: FastifySchemaCompiler<unknown>
}

/** A resource's options, checked against its table. */
export interface Resource extends Registration, Omit<Exposure, 'readable'> {
  readonly name: string
  readonly settings: ResourceSettings
  readonly model: ModelDescription
  readonly properties: ReadonlyMap<string, Property>
  readonly readable: ReadonlyMap<string, Property>
  /** What an error may name: all that is readable or writable. */
  readonly named: ReadonlySet<string>
  readonly filterable: ReadonlyMap<string, Property>
  readonly sortable: ReadonlyMap<string, Property>
  readonly searchable: readonly Property[]
  /** What identifies a row within a scope: the model's key, without the parts that the scope fixes. */
  readonly key: readonly Property[]
  readonly scope: readonly { property: Property; read: ScopeReader }[]
  readonly version: Property | undefined
  readonly softDelete: Property | undefined
  /** The audit times that each write fills. */
  readonly auditTimes: Record<Write, readonly Property[]>
  /** The readable times that we or the database fill. An update's body may have any value for them. */
  readonly serverTimes: ReadonlySet<string>
  /** What only this package writes. */
  readonly managed: Record<Write, ReadonlySet<string>>
  readonly rowSchema: ObjectSchema
  /** The schemas of the writable properties. */
  readonly bodies: Record<Write, ObjectSchema>
  /** Checks the values in a body, and not which ones it has. It needs the app to be ready. */
  validator(write: Write): Validator
  readonly defaultOrder: Order
  /** Every readable property, as a select list. */
  readonly columns: Sql
  /** The same, with the private properties that a write needs. */
  readonly columnsForWrite: Sql
  /** What takes the place of the word `select`, where that makes the server end a query at the deadline. */
  readonly timedSelect: string | undefined
  /** Leaves out rows that are soft-deleted. */
  readonly notDeleted: readonly Sql[]
  /** Both are filled once all resources are known. */
  readonly includes: Map<string, Include>
  parents: readonly Parent[]
}

export interface Include {
  readonly name: string
  readonly target: Resource
  /** For a to-many include, the most rows for each owner. */
  readonly limit: number | undefined
  /** The columns that are equal: the owner's, and the target's. */
  readonly join: readonly { ownerColumn: string; targetColumn: string }[]
  /** The same as properties, where a create may carry the target's rows. */
  readonly links: readonly { owner: Property; child: Property }[] | undefined
}

/** A foreign key into a resource that hides some of its rows. */
export interface Parent {
  readonly target: Resource
  readonly parts: readonly { property: Property; reference: Sql }[]
}
