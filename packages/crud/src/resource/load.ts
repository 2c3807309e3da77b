import { UnsupportedDatabaseError } from '@pair/core/errors'
import { SchemaGenerator } from '@pair/openapi-schema'
import { describeModel, servesModel } from '@pair/openapi-schema/internal'
import type { FastifyInstance } from 'fastify'
import { OWNER } from '../errors.js'
import type { PairCrudOptions, UntypedOptions } from '../options.js'
import { checkCreatable, defineResource } from './define.js'
import { findInclude, findParents, type Resources } from './relations.js'
import type { Registration, Resource } from './resource.js'
import { readResourceSettings } from './settings.js'
import { checkReachedTables, checkServedTables } from './tenants.js'

const registrationsByServer = new WeakMap<object, Resources[]>()

function resourcesOf(app: FastifyInstance): Resource[] {
  return (registrationsByServer.get(app.server) ?? []).flatMap((resources) => [...resources.values()])
}

/** A foreign key may point into a resource of another registration, earlier or later than its own. */
function linkParents(app: FastifyInstance, added: Resources): void {
  const registrations = [...(registrationsByServer.get(app.server) ?? []), added]
  registrationsByServer.set(app.server, registrations)
  const all = resourcesOf(app)
  for (const resources of registrations) {
    for (const resource of resources.values()) resource.parents = findParents(resource, resources, all)
  }
}

export function checkWritesAreSafe({ name, model }: Resource): void {
  if (model.unsafeWrites) throw new UnsupportedDatabaseError(`${OWNER}: the resource ${name}: ${model.unsafeWrites}`)
}

/** Reads the tables of a registration's resources. `modelName` is set where the model has a name of its own. */
export async function loadResources(
  app: FastifyInstance,
  options: PairCrudOptions & { timeoutSeconds: number },
  registration: Registration,
): Promise<{ resource: Resource; modelName: string | undefined }[]> {
  const { db, models, bigint, decimal, timeoutSeconds } = options
  const own = new SchemaGenerator({ db, models, bigint, decimal, onWarning: (message) => app.log.warn(message) })
  const shared = app.hasDecorator('schemaGenerator') ? app.schemaGenerator : undefined

  const declared = Object.entries(options.resources as Record<string, UntypedOptions>).map(
    ([name, given]) => [name, readResourceSettings(name, given, timeoutSeconds, app.log)] as const,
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
      const resource = defineResource(name, settings, description, registration)
      return { resource, modelName: isOwn || byShared === 'named' ? String(model) : undefined }
    }),
  )

  const resources = new Map(loaded.map(({ resource }) => [resource.name, resource]))
  const servedWrites = ({ settings }: Resource): ('create' | 'update')[] =>
    settings.operations.filter((each) => each === 'create' || each === 'update')
  for (const resource of resources.values()) {
    if (servedWrites(resource).length > 0) checkWritesAreSafe(resource)
    if (servedWrites(resource).includes('create')) checkCreatable(resource)
    for (const [name, include] of resource.settings.includes) {
      resource.includes.set(name, findInclude(resource, resources, name, include))
    }
  }
  linkParents(app, resources)
  checkServedTables(resourcesOf(app))
  app.addHook('onReady', async function checkResources() {
    // So that an override which Ajv does not know stops the boot.
    for (const resource of resources.values()) servedWrites(resource).forEach(resource.validator)
    await checkReachedTables(resources, resourcesOf(app))
  })
  return loaded
}
