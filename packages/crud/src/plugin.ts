import { Settings } from '@pair/core/options'
import { strictValidatorCompiler } from '@pair/openapi-schema'
import type { FastifyInstance, RegisterOptions } from 'fastify'
import { createCrudResource } from './crud-resource.js'
import { decorate } from './decorator.js'
import { OWNER } from './errors.js'
import { claimName, type Reference, share } from './http/components.js'
import { checkConfigIsServed, requireConfigReaders } from './http/route-config.js'
import { operationSchema } from './http/route-schemas.js'
import { addRoutes, type Endpoint } from './http/routes.js'
import type { PairCrudOptions } from './options.js'
import { loadResources } from './resource/load.js'
import type { Resource } from './resource/resource.js'

const OPTIONS = ['db', 'resources', 'models', 'bigint', 'decimal', 'ignoredParameters', 'ajv'] as const

function readIgnoredParameters(
  settings: Settings<PairCrudOptions>,
  options: PairCrudOptions,
): (name: string) => boolean {
  if (typeof options.ignoredParameters === 'function') return options.ignoredParameters
  const names = settings.list('ignoredParameters', 'names', (name) => name) ?? []
  return (name) => names.includes(name)
}

export async function pairCrud(app: FastifyInstance, options: PairCrudOptions & RegisterOptions): Promise<void> {
  const settings = new Settings(OWNER, options, OPTIONS)
  if (!settings.object('db', 'a Kysely instance', ['withoutPlugins', 'transaction'])) settings.missing('db')
  if (!settings.object('resources', 'an object of resources by name')) settings.missing('resources')
  const isIgnored = readIgnoredParameters(settings, options)
  const validatorCompiler = strictValidatorCompiler(app, settings.object('ajv'))
  const { prefix = '', logLevel, logSerializers } = options
  const wholePrefix = app.prefix + prefix

  const loaded = await loadResources(app, options)
  const names = new Map(loaded.map(({ resource, modelName }) => [resource, claimName(app, resource, modelName)]))
  const resources = [...names.keys()]
  for (const resource of resources) checkConfigIsServed(resource, resources)

  // Shared schemas go to the host's scope, where its own routes can refer to them.
  function rowOf(resource: Resource): Reference {
    const name = names.get(resource) as string
    return share(app, [name, `${name}Row`], resource.rowSchema)
  }
  const endpoints = [...names].map(
    ([resource, name]): Endpoint => ({
      resource,
      name,
      schema: (operation) => operationSchema(app, { resource, name, rowOf }, operation, wholePrefix),
      isIgnored,
      validatorCompiler,
    }),
  )
  decorate(
    app,
    endpoints.map((endpoint) => [endpoint.resource.name, createCrudResource(endpoint, () => rowOf(endpoint.resource))]),
  )

  await app.register(
    async function crudRoutes(scope) {
      requireConfigReaders(app, scope)
      for (const endpoint of endpoints) addRoutes(scope, endpoint)
    },
    { prefix, logLevel, logSerializers },
  )
}
