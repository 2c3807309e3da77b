import { ApiError } from '@pair/core/errors'
import { verifiedUserId } from '@pair/core/user'
import type { FastifyContextConfig, FastifyRequest } from 'fastify'
import { failure, problemOf } from '../errors.js'
import type { Operation, Values } from '../options.js'
import { equals, type Property } from '../resource/property.js'
import type { Include, Resource } from '../resource/resource.js'
import type { Sql } from '../sql.js'

/** The rows of a resource that one request may reach. */
export interface Scope {
  readonly values: Values
  /** They also leave out what is soft-deleted. */
  readonly conditions: Sql[]
}

export function isPublic(config: FastifyContextConfig | undefined): boolean {
  return (config as { public?: unknown } | undefined)?.public === true
}

export async function authorize(resource: Resource, request: FastifyRequest, operation: Operation): Promise<void> {
  const check = resource.settings.authorize
  if (check && (await check(request, operation)) !== true) throw new ApiError('FORBIDDEN')
}

/** A collation may take `acme`, `ACME` and `acme ` for one text. They are three tenants. */
function needsSameText({ database }: Resource, { kind }: Property): boolean {
  // Only SQLite keeps a UUID as text.
  return kind === 'text' || kind === 'enum' || (kind === 'uuid' && database.dialect.name === 'sqlite')
}

export async function scopeOf(resource: Resource, request: FastifyRequest): Promise<Scope> {
  const values: Values = {}
  const conditions = [...resource.notDeleted]
  for (const { property, read } of resource.scope) {
    const given = await read(request)
    if (given === undefined || given === null) throw failure(resource.name, `scope.${property.name} gave ${given}`)
    // A user's id may be a number where the column is text.
    const isNumber = typeof given === 'bigint' || Number.isFinite(given)
    const value = isNumber && property.kind === 'text' ? String(given) : given
    try {
      conditions.push(equals(property, value))
      if (needsSameText(resource, property)) conditions.push(property.sameText(value as string))
    } catch (error) {
      throw failure(resource.name, `the value of scope.${property.name} ${problemOf(error)}`)
    }
    values[property.name] = value
  }
  return { values, conditions }
}

/** The operation of the included resource that an include stands for. */
export function operationOf({ limit }: Include): Operation {
  return limit === undefined ? 'get' : 'list'
}

/** An include does no more than the included resource's own route would do for this request. */
export async function scopeOfInclude(
  include: Include,
  request: FastifyRequest,
  operation = operationOf(include),
): Promise<Scope> {
  const { target } = include
  const needsUser = isPublic(request.routeOptions.config) && !isPublic(target.settings.config[operation])
  if (needsUser && verifiedUserId(request) === null) throw new ApiError('UNAUTHORIZED')
  await authorize(target, request, operation)
  return scopeOf(target, request)
}
