import type { FastifyInstance } from 'fastify'
import { invalidModel } from '../errors.js'
import type { SchemaGenerator } from '../generator.js'
import type { ObjectSchema } from '../json-schema.js'
import type { Model } from '../model/model.js'

// What OpenAPI allows in a component's name.
const COMPONENT_NAME = /^[\w.-]+$/

/** The names of a model's three schemas: those of a row, a create and an update. */
export function componentNames(name: string): [string, string, string] {
  return [name, `${name}Create`, `${name}Update`]
}

/** `Faq`, `FaqCreate` and `FaqUpdate` for each model, by name. */
export async function generateComponents(
  generator: SchemaGenerator,
  models: ReadonlyMap<string, Model>,
): Promise<Map<string, ObjectSchema>> {
  for (const name of models.keys()) {
    if (!COMPONENT_NAME.test(name)) {
      throw invalidModel(`the model name "${name}" may hold only A-Z, a-z, 0-9, ".", "-" and "_"`)
    }
    const taken = componentNames(name).find((derived) => derived !== name && models.has(derived))
    if (taken) throw invalidModel(`the model "${taken}" has the name of a request schema of "${name}"`)
  }
  const named = async (name: string, schema: Promise<ObjectSchema>): Promise<[string, ObjectSchema]> => [
    name,
    await schema,
  ]
  // All at once, so that the tables are read together.
  const schemas = [...models].flatMap(([name, model]) => {
    const [row, create, update] = componentNames(name)
    return [
      named(row, generator.generate(model)),
      named(create, generator.generateCreateSchema(model)),
      named(update, generator.generateUpdateSchema(model)),
    ]
  })
  return new Map(await Promise.all(schemas))
}

/** Fastify has no public way from a scope to those inside it. */
function scopesFrom(scope: FastifyInstance): FastifyInstance[] {
  const key = Object.getOwnPropertySymbols(scope).find(({ description }) => description === 'fastify.children')
  const children: FastifyInstance[] = key ? Reflect.get(scope, key) : []
  return [scope, ...children.flatMap(scopesFrom)]
}

/** After a bare `addSchema`, each scope that it reaches drops the compilers that it inherited, such as zod's. */
export function addSharedSchema(app: FastifyInstance, schema: object): void {
  app.addSchema(schema)
  for (const scope of scopesFrom(app)) {
    if (scope.validatorCompiler) scope.setValidatorCompiler(scope.validatorCompiler)
    if (scope.serializerCompiler) scope.setSerializerCompiler(scope.serializerCompiler)
  }
}
