import type { FastifyPluginAsync } from 'fastify'
import fp from 'fastify-plugin'
import { type PairOpenApiSchemaOptions, pairOpenApiSchema } from './plugin.js'

export type { Codec, TableCodec } from './codec/codec.js'
export { SchemaGenerator, type SchemaGeneratorOptions } from './generator.js'
export type { JsonSchema, ObjectSchema } from './json-schema.js'
export type { Model, ModelDefinition } from './model/model.js'
export type { PairOpenApiSchemaOptions } from './plugin.js'
export { strictValidatorCompiler } from './strict-validator-compiler.js'

const plugin: FastifyPluginAsync<PairOpenApiSchemaOptions> = fp(pairOpenApiSchema, {
  name: '@pair/openapi-schema',
  fastify: '5.x',
})
export default plugin
