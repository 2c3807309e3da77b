import { isDeepStrictEqual } from 'node:util'
import type { JsonSchema } from '@pair/openapi-schema'
import { addSharedSchema } from '@pair/openapi-schema/internal'
import type { FastifyInstance } from 'fastify'
import { refuseResource } from '../errors.js'
import type { Resource } from '../resource/resource.js'

export interface Reference {
  readonly $ref: string
}

/** One OpenAPI document has the names of all a server's scopes, so each may be used for one thing only. */
interface Names {
  resources: Set<string>
  schemas: Map<string, unknown>
}

const namesByServer = new WeakMap<object, Names>()

function namesOf(app: FastifyInstance): Names {
  const names = namesByServer.get(app.server) ?? { resources: new Set(), schemas: new Map() }
  namesByServer.set(app.server, names)
  return names
}

function pascalCase(text: string): string {
  return (text.match(/[A-Za-z\d]+/g) ?? []).map((word) => word.replace(/^./, (first) => first.toUpperCase())).join('')
}

/** The first of `names` that is free, or else the last with a number. */
function firstFree(names: string[], isFree: (name: string) => boolean): string {
  let name = names.find(isFree)
  for (let number = 2; name === undefined; number++) name = [`${names.at(-1)}${number}`].find(isFree)
  return name
}

/** The name, such as `Order`, that starts a resource's components and ends its operation ids. */
export function claimName(app: FastifyInstance, resource: Resource, modelName: string | undefined): string {
  const { resources } = namesOf(app)
  const given = resource.settings.name
  if (given && resources.has(given)) refuseResource(resource.name, `another resource has the name ${given}`)
  const own = [pascalCase(resource.name), pascalCase(`${app.prefix} ${resource.name}`)]
  const name = given ?? firstFree(modelName ? [modelName, ...own] : own, (each) => !resources.has(each))
  resources.add(name)
  return name
}

/** Adds a shared schema under the first of `names` that does not mean something else. An equal one is used again. */
export function share(app: FastifyInstance, names: string[], schema: JsonSchema): Reference {
  const { schemas } = namesOf(app)
  const $id = firstFree(names, (name) =>
    [app.getSchema(name), schemas.get(name)].every(
      (known) => !known || isDeepStrictEqual(known, { $id: name, ...schema }),
    ),
  )
  schemas.set($id, { $id, ...schema })
  if (!app.getSchema($id)) addSharedSchema(app, { $id, ...structuredClone(schema) })
  return { $ref: `${$id}#` }
}
