import type { FastifyPluginAsync } from 'fastify'
import fp from 'fastify-plugin'
import { type PairOpenApiSchemaOptions, pairOpenApiSchema } from './plugin.js'

export type { Codec, TableCodec } from './codec/codec.js'
export { SchemaGenerator, type SchemaGeneratorOptions } from './generator.js'
export type { JsonSchema, JsonType, ObjectSchema } from './json-schema.js'
export type { SqlValue } from './mappings/mapping.js'
export type { Model, ModelDefinition } from './model/model.js'
export type { ModelType, ModelTypes } from './model/model-types.js'
export type { PairOpenApiSchemaOptions } from './plugin.js'
export { type AjvSettings, strictValidatorCompiler } from './strict-validator-compiler.js'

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
