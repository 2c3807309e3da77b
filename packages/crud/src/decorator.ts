import type { FastifyInstance } from 'fastify'
import type { CrudResource } from './crud.js'
import { createCrudResource } from './crud-resource.js'
import { refuseResource } from './errors.js'
import type { Endpoint } from './http/route-schemas.js'

interface Entry {
  readonly scope: FastifyInstance
  readonly endpoint: Endpoint
  readonly operations: CrudResource
}

const entriesByServer = new WeakMap<object, Entry[]>()

/** A scope and those around it, up to the root. Each inherits from its parent. */
function scopesAround(scope: FastifyInstance): FastifyInstance[] {
  const parent = Object.getPrototypeOf(scope)
  return parent?.server === scope.server ? [scope, ...scopesAround(parent)] : [scope]
}

/** The nearest resource of that name around `caller`, or else the server's only one. */
function findResource(caller: FastifyInstance, entries: Entry[], name: string): CrudResource {
  const named = entries.filter(({ endpoint }) => endpoint.resource.name === name)
  const nearest = scopesAround(caller).find((scope) => named.some((entry) => entry.scope === scope))
  const [found, another] = nearest ? named.filter(({ scope }) => scope === nearest) : named
  if (!found) refuseResource(name, 'no resource has that name; await the registration of @pair/crud first')
  if (another) refuseResource(name, 'two have that name; register each in a scope of its own, and ask for it there')
  return nearest ? found.operations : createCrudResource(caller, found.endpoint)
}

/** Adds resources to `app.crud`. That is on the root, so that a scope beside this one has it too. */
export function decorate(app: FastifyInstance, endpoints: Endpoint[]): void {
  const known = entriesByServer.get(app.server)
  const entries = known ?? []
  entries.push(
    ...endpoints.map((endpoint) => ({ scope: app, endpoint, operations: createCrudResource(app, endpoint) })),
  )
  if (known) return
  entriesByServer.set(app.server, entries)
  const root = scopesAround(app).at(-1) as FastifyInstance
  root.decorate<unknown>('crud', {
    getter(this: FastifyInstance) {
      return { resource: (name: string) => findResource(this, entries, name) }
    },
  })
}
