import { Database } from '@pair/core/sql'
import { SchemaGenerator } from '@pair/openapi-schema'
import { describeModel, servesModel } from '@pair/openapi-schema/internal'
import type { FastifyInstance } from 'fastify'
import { OWNER } from '../errors.js'
import type { PairCrudOptions } from '../options.js'
import type { Executor } from '../sql.js'
import { checkCreatable, defineResource } from './define.js'
import { findInclude, findParents, type Resources } from './relations.js'
import type { Resource } from './resource.js'
import { readResourceSettings } from './settings.js'

const registrationsByServer = new WeakMap<object, Resources[]>()

/** A foreign key may point into a resource of another registration, earlier or later than its own. */
function linkParents(app: FastifyInstance, added: Resources): void {
  const registrations = [...(registrationsByServer.get(app.server) ?? []), added]
  registrationsByServer.set(app.server, registrations)
  const all = registrations.flatMap((resources) => [...resources.values()])
  for (const resources of registrations) {
    for (const resource of resources.values()) resource.parents = findParents(resource, resources, all)
  }
}

/** Reads the tables of a registration's resources. `modelName` is set where the model has a name of its own. */
export async function loadResources(
  app: FastifyInstance,
  options: PairCrudOptions,
): Promise<{ resource: Resource; modelName: string | undefined }[]> {
  const { db, models, bigint, decimal } = options
  const own = new SchemaGenerator({ db, models, bigint, decimal, onWarning: (message) => app.log.warn(message) })
  const database = new Database(db as Executor, OWNER)
  const shared = app.hasDecorator('schemaGenerator') ? app.schemaGenerator : undefined

  const declared = Object.entries(options.resources).map(
    ([name, given]) => [name, readResourceSettings(name, given, app.log)] as const,
  )
  const loaded = await Promise.all(
    declared.map(async ([name, settings]) => {
      const { model } = settings
      const isOwn = servesModel(own, model, db) === 'named'
      const byShared = shared && !isOwn ? servesModel(shared, model, db) : undefined
      const usesShared = byShared === 'named' || (byShared === 'readable' && !bigint && !decimal)
      if (byShared === 'named' && (bigint || decimal)) {
        app.log.warn(`@pair/crud: bigint and decimal have no effect on ${model}; give them to @pair/openapi-schema`)
      }
      const description = await describeModel(shared && usesShared ? shared : own, model)
      const resource = defineResource(name, settings, description, database)
      return { resource, modelName: isOwn || byShared === 'named' ? String(model) : undefined }
    }),
  )

  const resources = new Map(loaded.map(({ resource }) => [resource.name, resource]))
  for (const resource of resources.values()) {
    checkCreatable(resource)
    for (const [name, include] of resource.settings.includes) {
      resource.includes.set(name, findInclude(resource, resources, name, include))
    }
  }
  linkParents(app, resources)
  return loaded
}
