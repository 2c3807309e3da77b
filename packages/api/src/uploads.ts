import { ApiError } from '@pair/core/errors'
import { announcesBody, isMultipartRequest } from '@pair/core/http'
import type { FastifyInstance, FastifySchema, preValidationHookHandler, RouteOptions } from 'fastify'

interface BodySchema {
  type?: unknown
  format?: unknown
  contentMediaType?: unknown
  content?: Record<string, { schema: BodySchema }>
}

type UploadSchema = FastifySchema & { consumes?: readonly string[]; body?: BodySchema }

const isMultipart = (type: string): boolean => type.startsWith('multipart/')

/** Fastify validates a body that no parser has set as `null`. */
function orUnparsed(body: BodySchema): object {
  return body.type === undefined ? { if: { const: null }, else: body } : { ...body, nullable: true }
}

const requireBody: preValidationHookHandler = function requireBody(request, _reply, done) {
  if ((request.body ?? null) !== null || (isMultipartRequest(request) && announcesBody(request))) return done()
  done(new ApiError('INVALID_FIELDS', { errors: { body: 'The field body is required' } }))
}

/** Lets the route's validator pass a body that its handler reads as a stream. */
function passUnparsedBody(scope: FastifyInstance, route: RouteOptions, schema: UploadSchema, body: BodySchema): void {
  const compile = route.validatorCompiler ?? scope.validatorCompiler
  if ('~standard' in body && compile) {
    route.validatorCompiler = (definition) => {
      const validate = compile(definition)
      return definition.httpPart === 'body' ? (data) => data === null || validate(data) : validate
    }
  } else if (body.content) {
    const entries = Object.entries(body.content)
    const content = entries.map(([type, entry]) => [
      type,
      isMultipart(type) ? { schema: orUnparsed(entry.schema) } : entry,
    ])
    route.schema = { ...schema, body: { content: Object.fromEntries(content) } }
  } else route.schema = { ...schema, body: orUnparsed(body) }
  route.preValidation = [route.preValidation ?? [], requireBody].flat()
}

/** The `body` schema of an upload describes it in OpenAPI. It can check only what a parser has put into `request.body`. */
export function acceptDescribedUploads(scope: FastifyInstance): void {
  const described = new Map<RouteOptions, UploadSchema>()
  scope.addHook('onRoute', function acceptDescribedUpload(route) {
    const schema = route.schema as UploadSchema | undefined
    if (!schema?.body) return
    const { body, ...others } = schema
    const types = schema.consumes ?? Object.keys(body.content ?? {})
    const isBytes = body.type === 'string' && (body.format === 'binary' || body.contentMediaType !== undefined)
    if (types.some(isMultipart)) passUnparsedBody(this, route, schema, body)
    else if (types.length > 0 && isBytes) route.schema = others
    described.set(route, schema)
  })
  // The validators have been compiled by now, and the OpenAPI document is made later.
  scope.addHook('onReady', async function restoreUploadSchemas() {
    for (const [route, schema] of described) route.schema = schema
  })
}
