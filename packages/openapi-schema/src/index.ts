import type { FastifyInstance, FastifyPluginAsync } from 'fastify'
import fp from 'fastify-plugin'
import { SchemaGenerator, type SchemaGeneratorOptions } from './generator.js'
import { addSharedSchema, generateComponents } from './schemas/components.js'
import { withoutDefaults } from './schemas/object-schemas.js'

export type { Codec } from './codec/codec.js'
export { SchemaGenerator, type SchemaGeneratorOptions } from './generator.js'
export type { JsonSchema, JsonType, ObjectSchema } from './json-schema.js'
export type { SqlValue } from './mappings/mapping.js'
export type { DatabaseTables, Model, ModelDefinition, ModelType, ModelTypes } from './model/model.js'
export { type AjvSettings, strictValidatorCompiler } from './strict-validator-compiler.js'

/** Each of `models` becomes three shared schemas, such as `Faq`, `FaqCreate` and `FaqUpdate`. */
export type PairOpenApiSchemaOptions = SchemaGeneratorOptions

declare module 'fastify' {
  interface FastifyInstance {
    /** Gives the schemas and codecs of your models. */
    readonly schemaGenerator: SchemaGenerator
  }
}

async function pairOpenApiSchema(app: FastifyInstance, options: PairOpenApiSchemaOptions): Promise<void> {
  const onWarning = options.onWarning ?? ((message: string): void => app.log.warn(message))
  const generator = new SchemaGenerator({ ...options, onWarning })
  app.decorate('schemaGenerator', generator)
  const models = new Map(Object.keys(options.models ?? {}).map((name) => [name, name]))
  for (const [$id, schema] of await generateComponents(generator, models)) {
    addSharedSchema(app, { $id, ...(models.has($id) ? withoutDefaults(schema) : schema) })
  }
}

/**
 * Adds `app.schemaGenerator`, and three shared schemas for each of `models`.
 *
 * @example
 * await app.register(pairOpenApiSchema, { db, models: { Faq: 'faqs' } })
 * app.post('/faqs', { schema: { body: { $ref: 'FaqCreate#' }, response: { 201: { $ref: 'Faq#' } } } }, handler)
 */
const plugin: FastifyPluginAsync<PairOpenApiSchemaOptions> = fp(pairOpenApiSchema, {
  name: '@pair/openapi-schema',
  fastify: '5.x',
})
export default plugin
