import { Settings } from '@pair/core/options'
import { Database } from '@pair/core/sql'
import { strictValidatorCompiler } from '@pair/openapi-schema'
import type { FastifyInstance, RegisterOptions } from 'fastify'
import pLimit, { type LimitFunction } from 'p-limit'
import { decorate } from './decorator.js'
import { OWNER } from './errors.js'
import { parseMergePatches } from './http/body.js'
import { claimName } from './http/components.js'
import { checkConfigIsServed, requireConfigReaders } from './http/route-config.js'
import type { Endpoint } from './http/route-schemas.js'
import { addRoutes } from './http/routes.js'
import type { PairCrudOptions } from './options.js'
import { loadResources } from './resource/load.js'
import type { Registration } from './resource/resource.js'
import { TIMEOUT_RANGE } from './resource/settings.js'
import type { Executor } from './sql.js'

const OPTIONS = [
  'db',
  'resources',
  'models',
  'bigint',
  'decimal',
  'timeoutSeconds',
  'maxConcurrentSearches',
  'ignoredParameters',
  'ajv',
] as const
const DEFAULT_TIMEOUT_SECONDS = 30
// The drivers' pools have ten connections by default.
const DEFAULT_CONCURRENT_SEARCHES = 3
const ROUTER_PARAM_LENGTH = 100

const searchesByPool = new WeakMap<object, LimitFunction>()

/** All registrations on one `db` share the limit. */
function searchesOf({ given, dialect }: Database, limit: number | undefined): LimitFunction {
  const searches = searchesByPool.get(given) ?? pLimit(dialect.name === 'sqlite' ? 1 : DEFAULT_CONCURRENT_SEARCHES)
  searchesByPool.set(given, searches)
  if (limit !== undefined) searches.concurrency = limit
  return searches
}

/** Fastify takes the option in two places, and fills in its default in both. */
function maxParamLengthOf({ initialConfig }: FastifyInstance): number {
  const lengths = [initialConfig.routerOptions?.maxParamLength, initialConfig.maxParamLength]
  return lengths.find((each) => each !== undefined && each !== ROUTER_PARAM_LENGTH) ?? ROUTER_PARAM_LENGTH
}

function readIgnoredParameters(
  settings: Settings<PairCrudOptions>,
  options: PairCrudOptions,
): (name: string) => boolean {
  if (typeof options.ignoredParameters === 'function') return options.ignoredParameters
  const names = settings.list('ignoredParameters', 'names', (name) => name) ?? []
  return (name) => names.includes(name)
}

/** `OrderLine` gives `one order line`. Without such a name, the resource's own is a plural. */
function describeOneRow(resourceName: string, typeName: string | undefined): string {
  return typeName ? `one ${typeName.replace(/(?<=[a-z])(?=[A-Z])/g, ' ').toLowerCase()}` : `a row of ${resourceName}`
}

export async function pairCrud(app: FastifyInstance, options: PairCrudOptions & RegisterOptions): Promise<void> {
  const settings = new Settings(OWNER, options, OPTIONS)
  const db = settings.object('db', 'a Kysely instance', ['withoutPlugins', 'transaction']) ?? settings.missing('db')
  if (!settings.object('resources', 'an object of resources by name')) settings.missing('resources')
  const isIgnored = readIgnoredParameters(settings, options)
  const timeoutSeconds = settings.number('timeoutSeconds', TIMEOUT_RANGE) ?? DEFAULT_TIMEOUT_SECONDS
  const database = new Database(db as Executor, OWNER)
  const registration: Registration = {
    database,
    searches: searchesOf(database, settings.integer('maxConcurrentSearches', { min: 1 })),
    maxKeyLength: maxParamLengthOf(app),
    validatorCompiler: strictValidatorCompiler(app, settings.object('ajv')),
  }
  const { prefix = '', logLevel, logSerializers } = options

  const loaded = await loadResources(app, { ...options, timeoutSeconds }, registration)
  const names = new Map(loaded.map(({ resource, modelName }) => [resource, claimName(app, resource, modelName)]))
  const endpoints = loaded.map(({ resource, modelName }): Endpoint => {
    checkConfigIsServed(resource, [...names.keys()])
    const oneRow = describeOneRow(resource.name, resource.settings.name ?? modelName)
    return { resource, name: names.get(resource) as string, oneRow, prefix: app.prefix + prefix, names, isIgnored }
  })
  decorate(app, endpoints)

  await app.register(
    async function crudRoutes(scope) {
      requireConfigReaders(app, scope)
      parseMergePatches(scope)
      // Shared schemas go to the host's scope, where its own routes can refer to them.
      for (const endpoint of endpoints) addRoutes(app, scope, endpoint)
    },
    { prefix, logLevel, logSerializers },
  )
}
