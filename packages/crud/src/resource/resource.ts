import type { Database } from '@pair/core/sql'
import type { ObjectSchema } from '@pair/openapi-schema'
import type { ModelDescription } from '@pair/openapi-schema/internal'
import type { FastifyRequest } from 'fastify'
import type { Order } from '../query/order.js'
import type { Sql } from '../sql.js'
import type { Exposure } from './exposure.js'
import type { Property } from './property.js'
import type { ResourceSettings } from './settings.js'

/** A resource's options, checked against its table. */
export interface Resource {
  readonly name: string
  readonly settings: ResourceSettings
  readonly model: ModelDescription
  readonly database: Database
  readonly properties: ReadonlyMap<string, Property>
  readonly readable: ReadonlyMap<string, Property>
  readonly writable: Exposure['writable']
  readonly unstated: Exposure['unstated']
  /** What an error may name: all that is readable or writable. */
  readonly named: ReadonlySet<string>
  readonly rowSchema: ObjectSchema
  /** Throws a driver's error, as an `ApiError` if the client is at fault. */
  rethrow(error: unknown, operation?: 'delete'): never
  readonly filterable: ReadonlyMap<string, Property>
  readonly sortable: ReadonlyMap<string, Property>
  readonly searchable: readonly Property[]
  /** What identifies a row within a scope: the model's key, without the parts that the scope fixes. */
  readonly key: readonly Property[]
  readonly scope: readonly { property: Property; read(request: FastifyRequest): unknown }[]
  readonly version: Property | undefined
  readonly softDelete: Property | undefined
  /** The audit times that each write fills. */
  readonly auditTimes: Record<'create' | 'update', readonly Property[]>
  /** What only this package writes. */
  readonly managed: Record<'create' | 'update', ReadonlySet<string>>
  readonly bodies: Record<'create' | 'update', ObjectSchema>
  readonly defaultOrder: Order
  /** `select <every readable property> from <table>`. */
  readonly selectAll: Sql
  /** The same, with the private properties that a write needs. */
  readonly selectForWrite: Sql
  /** Leaves out rows that are soft-deleted. */
  readonly notDeleted: readonly Sql[]
  /** Both are filled once all resources are known. */
  readonly includes: Map<string, Include>
  parents: readonly Parent[]
}

/** A foreign key, from the side of the resource that holds it. */
export interface ForeignKey {
  readonly columns: readonly string[]
  /** `undefined` for a column without a bind. */
  readonly properties: readonly (Property | undefined)[]
  /** The columns of the other table. */
  readonly references: readonly string[]
  /** The resources on the other table. */
  readonly targets: readonly Resource[]
}

export interface Include {
  readonly name: string
  readonly target: Resource
  /** For a to-many include, the most rows for each owner. */
  readonly limit: number | undefined
  /** The columns that are equal: the owner's, and the target's. */
  readonly join: readonly { ownerColumn: string; targetColumn: string }[]
}

/** A foreign key into a resource that hides some of its rows. */
export interface Parent {
  readonly target: Resource
  readonly parts: readonly { property: Property; reference: Sql }[]
}
