import type { FastifyDynamicSwaggerOptions } from '@fastify/swagger'
import { InvalidOptionError } from '@pair/core/errors'
import { routeTraits } from '@pair/core/http'
import { Settings } from '@pair/core/options'
import type { FastifySchema } from 'fastify'
import { ENVELOPE, ERROR_NAME } from './components.js'
import { completeOperation, type DocumentSettings, type Operation, type RouteFacts } from './operation.js'
import { OPTIONS, type SecurityScheme, type SwaggerOptionsInput } from './options.js'

// @fastify/swagger shows each route to `transform` and the finished document to `transformObject`. This extension
// carries a route's facts from the one to the other.
const FACTS = 'x-pair-facts'
const BEARER: Record<string, SecurityScheme> = { bearer: { type: 'http', scheme: 'bearer' } }

type Paths = Record<string, Record<string, Operation & { [FACTS]?: RouteFacts }>>

function readSecurity(settings: Settings<SwaggerOptionsInput>, names: string[]): object[] {
  const given = settings.read('security', 'a list of security requirements', (value) =>
    Array.isArray(value) ? (value as object[]) : undefined,
  )
  const unknown = given?.flatMap(Object.keys).find((name) => !names.includes(name))
  if (unknown !== undefined)
    throw new InvalidOptionError(`swaggerOptions: security names "${unknown}", which securitySchemes lacks`)
  return given ?? names.map((name) => ({ [name]: [] }))
}

type Transform = NonNullable<SwaggerOptionsInput['transform']>

const PARTS = ['body', 'querystring', 'params', 'headers', 'response']

/** Whether a part of a route's schema is one such as zod's, or is a `response` that has one. */
function hasStandardSchema(part: unknown): boolean {
  return [part, ...Object.values(Object(part))].some((each) => '~standard' in Object(each))
}

/** zod's transform throws on a JSON Schema, such as a resource's. It then gets the route without those parts. */
function transformRoute(transform: Transform | undefined, given: Parameters<Transform>[0]): ReturnType<Transform> {
  if (!transform) return given
  try {
    return transform(given) ?? given
  } catch {
    const entries = Object.entries(given.schema ?? {})
    const jsonParts = entries.filter(([name, part]) => PARTS.includes(name) && !hasStandardSchema(part))
    const rest = Object.fromEntries(entries.filter((entry) => !jsonParts.includes(entry)))
    const { schema, url } = transform({ ...given, schema: rest })
    return { schema: { ...schema, ...Object.fromEntries(jsonParts) }, url }
  }
}

/** Gives the facts of every route that it has completed. */
function completePaths(paths: Paths, settings: DocumentSettings): RouteFacts[] {
  const seen: RouteFacts[] = []
  for (const item of Object.values(paths)) {
    for (const [method, { [FACTS]: facts, ...operation }] of Object.entries(item)) {
      if (facts === undefined) continue
      item[method] = completeOperation(operation, method, facts, settings)
      seen.push(facts)
    }
  }
  return seen
}

/**
 * Options for `@fastify/swagger` that give an OpenAPI 3.1 document with each route's security, idempotency key,
 * rate-limit headers and errors. They change nothing that is served.
 *
 * @example
 * await app.register(swagger, swaggerOptions({ info: { title: 'Orders', version: '1.0.0' } }))
 * await app.register(pairApi, { prefix: '/api', authenticate, routes })
 */
export function swaggerOptions(options: SwaggerOptionsInput = {}): FastifyDynamicSwaggerOptions {
  const settings = new Settings('swaggerOptions', options, OPTIONS)
  settings.checkFastifyOptions('list the base URL in servers')
  const securitySchemes = settings.object('securitySchemes') ?? BEARER
  const errorSchema = settings.object('errorSchema', 'a JSON Schema')
  const transform = settings.function('transform')
  const document: DocumentSettings = {
    security: readSecurity(settings, Object.keys(securitySchemes)),
    errorContentType: settings.string('errorContentType') ?? 'application/json',
  }
  const { info, servers, tags, externalDocs } = options

  return {
    openapi: {
      openapi: '3.1.0',
      info,
      servers,
      tags,
      externalDocs,
      components: { securitySchemes },
    } as FastifyDynamicSwaggerOptions['openapi'],
    // Without this, shared schemas are called def-0, def-1 and so on. A component's name has few legal characters.
    refResolver: {
      buildLocalReference: ({ $id }, _base, _fragment, index) =>
        typeof $id === 'string' ? $id.replace(/[^\w.-]+/g, '_') : `def-${index}`,
    },
    transform(given) {
      const { schema, url } = transformRoute(transform, given)
      const { config } = given.route
      const facts: RouteFacts = {
        ...routeTraits(given.route),
        isPublic: config?.public === true,
        idempotent: config?.idempotent,
      }
      return { schema: { ...schema, [FACTS]: facts } as FastifySchema, url }
    },
    transformObject(given) {
      if (!('openapiObject' in given)) return given.swaggerObject
      const { openapiObject } = given
      const routes = completePaths(openapiObject.paths as Paths, document)
      const isEnvelope = !routes.some(({ customErrorFormat }) => customErrorFormat)
      const { schemas } = openapiObject.components as { schemas: Record<string, object> }
      if (ERROR_NAME in schemas)
        throw new InvalidOptionError(
          `swaggerOptions: a shared schema is named ${ERROR_NAME}; rename it, or pass it as errorSchema`,
        )
      schemas[ERROR_NAME] =
        errorSchema ?? (isEnvelope ? ENVELOPE : { description: "An error, in the app's own format" })
      return openapiObject
    },
  }
}
