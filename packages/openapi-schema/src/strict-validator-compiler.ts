import AjvCompiler from '@fastify/ajv-compiler'
import type { FastifyInstance, FastifySchemaCompiler, FastifyServerOptions } from 'fastify'
import { unknownSchema } from './errors.js'

type Compiler = FastifySchemaCompiler<unknown>
type Route = Parameters<Compiler>[0]
type Validator = ReturnType<Compiler>
type Scope = Pick<FastifyInstance, 'getSchemas'>

/** The server's `ajv` option. */
export type AjvSettings = Omit<NonNullable<FastifyServerOptions['ajv']>, 'mode'>

const STRICT = { coerceTypes: false, removeAdditional: false, ownProperties: true }
const SUBSCHEMAS = /^(?:allOf|anyOf|oneOf|not|if|then|else)$/

/** Node gives header names in lower case, and Fastify adapts a schema to that only for its own compiler. */
function lowerCaseNames(schema: unknown): unknown {
  if (Array.isArray(schema)) return schema.map(lowerCaseNames)
  if (typeof schema !== 'object' || schema === null) return schema
  const lower = (value: unknown): unknown => (Array.isArray(value) ? value.map((name) => name.toLowerCase()) : value)
  const entries = Object.entries(schema).map(([keyword, value]) => {
    if (keyword === 'required') return [keyword, lower(value)]
    if (keyword !== 'properties' && keyword !== 'dependencies') {
      return [keyword, SUBSCHEMAS.test(keyword) ? lowerCaseNames(value) : value]
    }
    const byName = Object.entries(value).map(([name, each]) => [
      name.toLowerCase(),
      Array.isArray(each) ? lower(each) : lowerCaseNames(each),
    ])
    return [keyword, Object.fromEntries(byName)]
  })
  return Object.fromEntries(entries)
}

function compilerFor(scope: Scope | undefined, ajv: AjvSettings): Compiler {
  const build = AjvCompiler() as unknown as (schemas: object, settings: object) => Compiler
  const compilers = new Map<boolean, Compiler>()
  return (route) => {
    const isBody = route.httpPart === 'body'
    // Routes are compiled when the app is ready, so by now the scope has all its schemas.
    const compile =
      compilers.get(isBody) ??
      build(scope?.getSchemas() ?? {}, { ...ajv, customOptions: { ...ajv.customOptions, ...(isBody && STRICT) } })
    compilers.set(isBody, compile)
    try {
      return compile(route.httpPart === 'headers' ? { ...route, schema: lowerCaseNames(route.schema) } : route)
    } catch (error) {
      const { missingRef } = error as { missingRef?: string }
      if (missingRef === undefined) throw error
      throw unknownSchema(`no schema "${missingRef}"; give strictValidatorCompiler(app) an instance that has it`, error)
    }
  }
}

/**
 * A validator compiler under which a body is taken as it was sent: `null` or `'5'` for a number, and a property that
 * the schema forbids, are a 400. Parameters, queries and headers are text, and are coerced as ever.
 *
 * `app.setValidatorCompiler(strictValidatorCompiler(app))` resolves `$ref`s among the shared schemas of `app`.
 * `ajv` repeats the server's option of that name, which Fastify does not pass on.
 */
export function strictValidatorCompiler(
  app: Pick<FastifyInstance, 'getSchemas'>,
  ajv?: AjvSettings,
): FastifySchemaCompiler<unknown>
/** `app.setValidatorCompiler(strictValidatorCompiler)` does for schemas without a `$ref` to a shared one. */
export function strictValidatorCompiler(
  route: Parameters<FastifySchemaCompiler<unknown>>[0],
): ReturnType<FastifySchemaCompiler<unknown>>
export function strictValidatorCompiler(target: Scope | Route, ajv: AjvSettings = {}): Compiler | Validator {
  return 'getSchemas' in target ? compilerFor(target, ajv) : compilerFor(undefined, {})(target)
}
