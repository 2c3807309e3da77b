import type { RouteTraits } from '@pair/core/http'
import {
  CHALLENGE_HEADERS,
  ERROR_NAME,
  idempotencyKeyParameter,
  LIMIT_HEADERS,
  REPLAY_HEADERS,
  RETRY_HEADERS,
  STANDARD_LIMIT_HEADERS,
} from './components.js'

/** What a route's config and the plugins around it say about its behaviour. */
export interface RouteFacts extends RouteTraits {
  isPublic: boolean
  idempotent: boolean | 'required' | undefined
}

interface Response {
  description: string
  headers?: object
  content?: Record<string, { schema?: { title?: string } | object }>
}

export interface Operation {
  parameters?: { name: string; in: string }[]
  requestBody?: object
  security?: object[]
  responses: Record<string, Response>
}

export interface DocumentSettings {
  security: object[]
  errorContentType: string
}

const METHODS_WITH_BODY = ['post', 'put', 'patch']

/** Each error status that the guards of a route can give, with its causes. */
function errorsOf(operation: Operation, method: string, facts: RouteFacts): [status: string, cause: string][] {
  const { apiErrors, authentication, idempotent, isPublic, rateLimit } = facts
  const needsUser = authentication !== undefined && !isPublic
  const takesBody = operation.requestBody !== undefined || METHODS_WITH_BODY.includes(method)
  const candidates: [applies: unknown, status: string, cause: string][] = [
    [apiErrors && (takesBody || operation.parameters), '400', 'The request is not valid'],
    [idempotent, '400', `The Idempotency-Key is ${idempotent === 'required' ? 'missing or ' : ''}too long`],
    [needsUser || idempotent, '401', 'Credentials are missing or wrong'],
    [idempotent, '409', 'A request with this Idempotency-Key is still running, or its reply could not be kept'],
    [apiErrors && takesBody, '413', 'The body is too large'],
    [apiErrors && takesBody, '415', 'The type of the body is not supported'],
    [idempotent, '422', 'This Idempotency-Key was used for another request'],
    [rateLimit, '429', 'Too many requests'],
    [needsUser && authentication.limitsFailures, '429', 'Too many wrong credentials'],
    [apiErrors, '500', 'The server failed'],
    [idempotent || rateLimit?.mayBeUnavailable, '503', 'The server cannot take the request now; try again'],
    [apiErrors, 'default', "Any other error, such as one of the app's own"],
  ]
  return candidates.filter(([applies]) => applies).map(([, status, cause]) => [status, cause])
}

function headersOf(status: string, { idempotent, rateLimit }: RouteFacts): object {
  return {
    ...(rateLimit && LIMIT_HEADERS),
    ...(rateLimit?.standardHeaders && STANDARD_LIMIT_HEADERS),
    ...(status === '401' && CHALLENGE_HEADERS),
    ...((status === '429' || status === '503' || (idempotent && status === '409')) && RETRY_HEADERS),
    ...(idempotent && /^[23]/.test(status) && REPLAY_HEADERS),
  }
}

function isOurError({ content = {} }: Response): boolean {
  return Object.values(content).some(({ schema }) => schema && 'title' in schema && schema.title === ERROR_NAME)
}

/** `given`, and all that the route's guards add to it. What the route says of itself stands. */
export function completeOperation(
  given: Operation,
  method: string,
  facts: RouteFacts,
  settings: DocumentSettings,
): Operation {
  const operation = structuredClone(given)
  const { responses } = operation
  const content = { [settings.errorContentType]: { schema: { $ref: `#/components/schemas/${ERROR_NAME}` } } }
  const errors = new Set(Object.values(responses).filter(isOurError))

  for (const [status, cause] of errorsOf(operation, method, facts)) {
    const known = responses[status]
    if (known === undefined) responses[status] = { description: cause }
    else if (errors.has(known) && !known.description.includes(cause)) known.description += `. ${cause}`
    if (known === undefined) errors.add(responses[status] as Response)
  }
  for (const [status, response] of Object.entries(responses)) {
    if (errors.has(response)) response.content = content
    const headers = { ...headersOf(status, facts), ...response.headers }
    if (Object.keys(headers).length > 0) response.headers = headers
  }

  const hasKey = operation.parameters?.some((each) => each.in === 'header' && /^idempotency-key$/i.test(each.name))
  if (facts.idempotent && !hasKey) {
    operation.parameters = [...(operation.parameters ?? []), idempotencyKeyParameter(facts.idempotent === 'required')]
  }
  if (facts.authentication && !facts.isPublic) operation.security ??= settings.security
  else if (facts.apiErrors || facts.isPublic) operation.security ??= []
  return operation
}
