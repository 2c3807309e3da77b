import type { FastifyRequest } from 'fastify'
import { MAX_FIELD_ERRORS, type SchemaFailure } from './field-errors.js'

// Fastify's validator stops at the first failure, because Ajv's `allErrors` lets one large body cost without bound.
// This finds the others within a budget, one value at a time, with the route's own validator compiler.

interface Schema {
  $ref?: string
  allOf?: unknown[]
  properties?: Record<string, unknown>
  required?: string[]
  items?: unknown
  default?: unknown
}

const MAX_VALUES = 1000
const SOURCES = { body: 'body', querystring: 'query', params: 'params', headers: 'headers' } as const

// Fastify keeps what it has compiled by the schema's identity.
const wrappers = new WeakMap<object, object>()

const isObject = (value: unknown): value is Record<string, unknown> => typeof value === 'object' && value !== null
const escapeStep = (step: string): string => step.replaceAll('~', '~0').replaceAll('/', '~1')

/** Follows a `$ref` to a whole shared schema. */
function resolve(request: FastifyRequest, schema: unknown): Schema | undefined {
  if (!isObject(schema)) return undefined
  const shared = typeof schema.$ref === 'string' ? request.server.getSchema(schema.$ref.replace(/#$/, '')) : undefined
  return isObject(shared) ? shared : schema
}

/** Inside an object, so that the value is coerced as it would be in its place. */
function checkValue(
  request: FastifyRequest,
  part: keyof typeof SOURCES,
  schema: object,
  value: unknown,
): SchemaFailure[] {
  if (!wrappers.has(schema)) wrappers.set(schema, { type: 'object', properties: { value: schema } })
  const wrapper = wrappers.get(schema) as Record<string, unknown>
  try {
    const validate = request.compileValidationSchema(wrapper, part)
    return validate({ value }) === false ? (validate.errors ?? []) : []
  } catch {
    // It refers to a part of its parent, and cannot stand alone. Do not compile it again.
    wrappers.set(schema, {})
    return []
  }
}

/** What is wrong with each field of one part of a request, by the route's JSON Schema. */
export function furtherFailures(request: FastifyRequest, partName: string): SchemaFailure[] {
  if (!Object.hasOwn(SOURCES, partName)) return []
  const part = partName as keyof typeof SOURCES
  const failures: SchemaFailure[] = []
  let budget = MAX_VALUES

  function visitObject({ required = [], properties = {} }: Schema, value: Record<string, unknown>, path: string): void {
    const keyOf = (name: string): string => (part === 'headers' ? name.toLowerCase() : name)
    for (const name of required) {
      if (value[keyOf(name)] !== undefined || resolve(request, properties[name])?.default !== undefined) continue
      failures.push({ keyword: 'required', instancePath: path, params: { missingProperty: keyOf(name) } })
    }
    for (const [name, schema] of Object.entries(properties)) {
      if (Object.hasOwn(value, keyOf(name))) visit(schema, value[keyOf(name)], `${path}/${escapeStep(keyOf(name))}`)
    }
  }

  function visit(given: unknown, value: unknown, path: string): void {
    const schema = resolve(request, given)
    if (schema === undefined || budget-- <= 0 || failures.length >= MAX_FIELD_ERRORS) return
    if (isObject(value) && !Array.isArray(value) && (schema.properties || schema.allOf)) {
      visitObject(schema, value, path)
      for (const each of schema.allOf ?? []) visit(each, value, path)
    } else if (Array.isArray(value) && resolve(request, schema.items)?.properties) {
      for (const [index, item] of value.slice(0, budget).entries()) visit(schema.items, item, `${path}/${index}`)
    } else if (path !== '') {
      for (const failure of checkValue(request, part, given as object, value).slice(0, MAX_FIELD_ERRORS)) {
        failures.push({ ...failure, instancePath: path + failure.instancePath?.slice('/value'.length) })
      }
    }
  }

  visit(request.routeOptions.schema?.[part], request[SOURCES[part]], '')
  return failures
}
