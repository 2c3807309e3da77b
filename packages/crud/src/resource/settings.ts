import { InvalidOptionError } from '@pair/core/errors'
import { Settings } from '@pair/core/options'
import type { FastifyBaseLogger } from 'fastify'
import { OWNER, refuseResource } from '../errors.js'
import type { ResourceHooks, ScopeReader } from '../options.js'
import { type IncludeOptions, OPERATIONS, type UntypedOptions } from '../options.js'

const OPTIONS = [
  'model',
  'name',
  'operations',
  'readable',
  'writable',
  'filterable',
  'sortable',
  'searchable',
  'defaultSort',
  'perPage',
  'maxPerPage',
  'maxOffset',
  'fields',
  'includes',
  'references',
  'scope',
  'softDelete',
  'version',
  'requireIfMatch',
  'timeoutSeconds',
  'authorize',
  'hooks',
  'config',
] as const
const HOOKS = ['beforeCreate', 'afterCreate', 'beforeUpdate', 'afterUpdate', 'beforeDelete', 'afterDelete'] as const
const PATH_SEGMENT = /^\w[\w.-]*$/
const MAX_PER_PAGE = 1000

export const TIMEOUT_RANGE = { min: 0.001, max: 86_400 }

export type ResourceSettings = ReturnType<typeof readResourceSettings>

/** Reads options whose every member is of use: Fastify's own mean nothing here. */
function open<Options extends object>(
  owner: string,
  options: Options,
  known: readonly (keyof Options & string)[],
  log: FastifyBaseLogger,
): Settings<Options> {
  const settings = new Settings(owner, options, known)
  settings.checkFastifyOptions('give it to the plugin', log)
  return settings
}

function readInclude(owner: string, given: string | IncludeOptions, log: FastifyBaseLogger): IncludeOptions {
  const options = typeof given === 'string' ? { resource: given } : given
  const settings = open<IncludeOptions>(owner, options, ['resource', 'by', 'many', 'limit', 'create'], log)
  return {
    resource: settings.string('resource') ?? settings.missing('resource'),
    by: settings.string('by'),
    many: settings.boolean('many'),
    limit: settings.integer('limit', { min: 1, max: MAX_PER_PAGE }),
    create: settings.boolean('create'),
  }
}

const isFunction = (value: unknown): boolean => typeof value === 'function'
const isReference = (value: unknown): boolean => typeof value === 'string' || value === false

function membersOf<Member>(fits: (member: unknown) => boolean): (value: unknown) => Record<string, Member> | undefined {
  return (value) =>
    Object.prototype.toString.call(value) === '[object Object]' &&
    Object.keys(value as object).length > 0 &&
    Object.values(value as object).every(fits)
      ? (value as Record<string, Member>)
      : undefined
}

/** Checks the form of a resource's options. Whether they fit the table is checked later. */
export function readResourceSettings(
  name: string,
  options: UntypedOptions,
  timeoutSeconds: number,
  log: FastifyBaseLogger,
) {
  if (!PATH_SEGMENT.test(name)) refuseResource(name, 'its name may hold only A-Z, a-z, 0-9, ".", "-" and "_"')
  const owner = `${OWNER}: the resource ${name}`
  const settings = open(owner, options, OPTIONS, log)
  // Such as `scope: scopes.tenent`. To take that for "no guard" would open every row.
  for (const guard of ['scope', 'authorize'] as const) {
    if (guard in options && !settings.isGiven(guard)) {
      throw new InvalidOptionError(
        `${owner}: ${guard} is given, but has no value; ${guard === 'scope' ? 'write scope: false' : 'leave it out'} to have none`,
      )
    }
  }
  const properties = (option: 'filterable' | 'sortable' | 'searchable' | 'defaultSort'): string[] => [
    ...new Set(settings.list(option, 'properties', (each) => each)),
  ]
  const allOrListed = (option: 'readable' | 'writable'): string[] | 'all' | undefined =>
    options[option] === 'all' ? 'all' : settings.list(option, "properties, or 'all'", (each) => each)
  const operations = settings.list('operations', OPERATIONS.join(', '), (each) =>
    OPERATIONS.find((operation) => operation === each),
  )
  const perPage = settings.integer('perPage', { min: 1, max: MAX_PER_PAGE })
  const maxPerPage = settings.integer('maxPerPage', { min: perPage ?? 1, max: MAX_PER_PAGE })

  const hooks: ResourceHooks = settings.object('hooks') ?? {}
  const hookSettings = open(`${owner}: hooks`, hooks, HOOKS, log)
  for (const hook of HOOKS) hookSettings.function(hook)
  const config = settings.object('config') ?? {}
  const configSettings = open(`${owner}: config`, config, OPERATIONS, log)
  for (const operation of OPERATIONS) configSettings.object(operation, 'a route config')

  return {
    model: settings.isGiven('model') ? options.model : settings.missing('model'),
    name: settings.read('name', 'a name such as Order', (value) =>
      typeof value === 'string' && PATH_SEGMENT.test(value) ? value : undefined,
    ),
    operations: [...new Set(operations ?? (['list', 'get'] as const))],
    readable: allOrListed('readable'),
    writable: allOrListed('writable'),
    filterable: properties('filterable'),
    sortable: properties('sortable'),
    searchable: properties('searchable'),
    defaultSort: properties('defaultSort'),
    perPage: perPage ?? Math.min(20, maxPerPage ?? 20),
    maxPerPage: maxPerPage ?? Math.max(100, perPage ?? 100),
    maxOffset: settings.integer('maxOffset') ?? 10_000,
    fields: settings.boolean('fields') ?? true,
    includes: Object.entries(settings.object('includes') ?? {}).map(
      ([include, given]) => [include, readInclude(`${owner}: the include ${include}`, given, log)] as const,
    ),
    references:
      settings.read('references', 'an object of resource names, or false', membersOf<string | false>(isReference)) ??
      {},
    isShared: options.scope === false,
    scope:
      options.scope === false
        ? {}
        : (settings.read('scope', 'an object of functions, or false', membersOf<ScopeReader>(isFunction)) ?? {}),
    softDelete: settings.string('softDelete'),
    version: settings.string('version'),
    requireIfMatch: settings.boolean('requireIfMatch') ?? false,
    timeoutMs: Math.ceil(1000 * (settings.number('timeoutSeconds', TIMEOUT_RANGE) ?? timeoutSeconds)),
    authorize: settings.function('authorize'),
    hooks,
    config,
  }
}
