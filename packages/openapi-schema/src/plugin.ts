import type { FastifyInstance } from 'fastify'
import { SchemaGenerator, type SchemaGeneratorOptions } from './generator.js'
import { generateComponents } from './schemas/components.js'
import { withoutDefaults } from './schemas/object-schemas.js'

/** Each of `models` becomes three shared schemas, such as `Faq`, `FaqCreate` and `FaqUpdate`. */
export type PairOpenApiSchemaOptions = SchemaGeneratorOptions

declare module 'fastify' {
  interface FastifyInstance {
    /** Gives the schemas and codecs of your models. */
    readonly schemaGenerator: SchemaGenerator
  }
}

export async function pairOpenApiSchema(app: FastifyInstance, options: PairOpenApiSchemaOptions): Promise<void> {
  const onWarning = options.onWarning ?? ((message: string): void => app.log.warn(message))
  const generator = new SchemaGenerator({ ...options, onWarning })
  app.decorate('schemaGenerator', generator)
  const models = new Map(Object.keys(options.models ?? {}).map((name) => [name, name]))
  for (const [$id, schema] of await generateComponents(generator, models)) {
    app.addSchema({ $id, ...(models.has($id) ? withoutDefaults(schema) : schema) })
  }
}
