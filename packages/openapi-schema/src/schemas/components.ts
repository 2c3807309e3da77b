import { invalidModel } from '../errors.js'
import type { SchemaGenerator } from '../generator.js'
import type { ObjectSchema } from '../json-schema.js'

// What OpenAPI allows in a component's name.
const COMPONENT_NAME = /^[\w.-]+$/

/** `Faq`, `FaqCreate` and `FaqUpdate` for each of the generator's models that is named. */
export async function generateComponents(
  generator: SchemaGenerator,
  names: string[],
): Promise<Map<string, ObjectSchema>> {
  for (const name of names) {
    if (!COMPONENT_NAME.test(name))
      throw invalidModel(`the model name "${name}" may hold only A-Z, a-z, 0-9, ".", "-" and "_"`)
    const taken = [`${name}Create`, `${name}Update`].find((derived) => names.includes(derived))
    if (taken) throw invalidModel(`the model "${taken}" has the name of a request schema of "${name}"`)
  }
  const named = async (name: string, schema: Promise<ObjectSchema>): Promise<[string, ObjectSchema]> => [
    name,
    await schema,
  ]
  // All at once, so that the tables are read together.
  const schemas = names.flatMap((name) => [
    named(name, generator.generate(name)),
    named(`${name}Create`, generator.generateCreateSchema(name)),
    named(`${name}Update`, generator.generateUpdateSchema(name)),
  ])
  return new Map(await Promise.all(schemas))
}
