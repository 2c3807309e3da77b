import { clientIpOf } from '@pair/core/client-ip'
import { ApiError, hasInvalidJson, InvalidArgumentError, invalidJsonError } from '@pair/core/errors'
import { isJsonRequest } from '@pair/core/http'
import { setUserOf, userOf } from '@pair/core/user'
import type { StandardSchemaV1 } from '@standard-schema/spec'
import type { FastifyRequest } from 'fastify'
import { rawBytesOf } from './body/raw-body.js'
import { idempotencyKeyOf } from './idempotency/key.js'
import type { CheckedRules, Rules, Validated } from './validation/infer.js'
import { ownValue, validateRules } from './validation/validate-rules.js'
import { isStandardSchema, validateSchema } from './validation/validate-schema.js'

export type JsonBody = Record<string, unknown> | unknown[]

/** The signed-in user. Add your own fields with `declare module '@pair/request'`. */
export interface PairUser {
  id: string | number
}

/** The app's session. Add your own fields with `declare module '@pair/request'`. */
// biome-ignore lint/suspicious/noEmptyInterface: apps augment it
export interface PairSession {}

export interface ValidateOptions<Cast extends boolean = boolean> {
  /** Reads only that source, not both. */
  from?: 'body' | 'query'
  /** Turns `int` and `numeric` into numbers, and `bool` into booleans. */
  cast?: Cast
}

const BEARER = /^\s*bearer[ \t]+(\S+)\s*$/i

/** `request.pair`. */
export class PairRequest {
  readonly #request: FastifyRequest
  #verifiedToken: string | null = null
  #session: PairSession | null = null

  constructor(request: FastifyRequest) {
    this.#request = request
  }

  method(): string {
    return this.#request.method.toUpperCase()
  }

  /** The name may be in any letter case. */
  header(name: string): string | null {
    const value = ownValue(this.#request.headers, name.toLowerCase())
    if (value === undefined) return null
    return Array.isArray(value) ? value.join(', ') : String(value)
  }

  query(): Record<string, unknown>
  /** A repeated parameter is an array. */
  query<Fallback = null>(key: string, fallback?: Fallback): string | string[] | Fallback
  query(key?: string, fallback: unknown = null): unknown {
    const query = (this.#request.query ?? {}) as object
    return key === undefined ? query : (ownValue(query, key) ?? fallback)
  }

  /** The JSON object or array; `null` for absent, empty, invalid or scalar JSON. */
  json(): JsonBody | null
  json(key: string, fallback?: unknown): unknown
  json(key?: string, fallback: unknown = null): unknown {
    const body = this.getJsonBody()
    if (key === undefined) return body
    return ownValue(body, key) ?? fallback
  }

  getJsonBody(): JsonBody | null {
    const { body } = this.#request
    return typeof body === 'object' && this.isJson() && !ArrayBuffer.isView(body) ? (body as JsonBody | null) : null
  }

  /** The query and the JSON body together; the body wins. */
  all(): Record<string, unknown> {
    const body = this.getJsonBody()
    if (!Array.isArray(body)) return { ...this.query(), ...body }
    // Spreading an array makes a string of every index, at many times the cost of parsing it.
    const all = { ...this.query() }
    for (let index = 0; index < body.length; index++) all[index] = body[index]
    return all
  }

  isJson(): boolean {
    return isJsonRequest(this.#request)
  }

  /** The body as received, read as UTF-8. Needs `rawBody: true`. */
  rawBody(): string {
    return this.rawBytes().toString()
  }

  /** The body as received. Needs `rawBody: true`. */
  rawBytes(): Buffer {
    return rawBytesOf(this.#request)
  }

  /** The token in `Authorization`, unverified. */
  bearerToken(): string | null {
    return BEARER.exec(this.#request.headers.authorization ?? '')?.[1] ?? null
  }

  idempotencyKey(): string | null {
    return idempotencyKeyOf(this.#request)
  }

  isReplayRequest(): boolean {
    const value = this.header('x-pair-replay')?.trim().toLowerCase()
    return value === '1' || value === 'true'
  }

  /** The query's `sid`, else `X-Pair-Session`; unverified. */
  sessionId(): string | null {
    const sid = this.query('sid')
    return (typeof sid === 'string' && sid.trim()) || this.header('x-pair-session')?.trim() || null
  }

  /** The client's address, in canonical form. */
  ip(): string {
    return clientIpOf(this.#request.server).ip(this.#request)
  }

  /** The user that was set, else that of the `user` option. */
  getUser(): PairUser | null {
    return userOf(this.#request) as PairUser | null
  }

  setUser(user: PairUser | null): void {
    setUserOf(this.#request, user)
  }

  /** The user, or `UNAUTHORIZED`. */
  requireAuth(): PairUser {
    const user = this.getUser()
    if (user === null) throw new ApiError('UNAUTHORIZED')
    return user
  }

  /** Records a token that the app has verified. */
  setBearerToken(token: string | null): void {
    this.#verifiedToken = token
  }

  /** The token given to `setBearerToken`, or `AUTH_TOKEN_MISSING`. The header alone is not enough. */
  requireBearer(): string {
    if (!this.#verifiedToken) throw new ApiError('AUTH_TOKEN_MISSING')
    return this.#verifiedToken
  }

  getSession(): PairSession | null {
    return this.#session
  }

  setSession(session: PairSession | null): void {
    this.#session = session ?? null
  }

  /** The body of a POST that holds a JSON object or array with something in it. */
  requireJsonPost(): JsonBody {
    const actual = this.method()
    if (actual !== 'POST') {
      throw new ApiError('METHOD_NOT_ALLOWED', { expected: 'POST', actual }, { headers: { allow: 'POST' } })
    }
    if (!this.isJson()) throw new ApiError('UNSUPPORTED_MEDIA_TYPE', { expected: 'application/json' })
    if (hasInvalidJson(this.#request)) throw invalidJsonError()
    const body = this.getJsonBody()
    if (body === null || (Array.isArray(body) ? body : Object.keys(body)).length === 0) {
      throw new ApiError('BAD_REQUEST', { detail: 'The body must be a JSON object or array that is not empty' })
    }
    return body
  }

  /** Returns the schema's output, or throws `INVALID_FIELDS`. */
  validate<Schema extends StandardSchemaV1>(
    schema: Schema,
    options?: Pick<ValidateOptions, 'from'>,
  ): StandardSchemaV1.InferOutput<Schema>
  /** Returns the listed fields, or throws `INVALID_FIELDS` with a message for each bad one. */
  validate<const R extends Rules, Cast extends boolean = false>(
    rules: R & NoInfer<CheckedRules<R>>,
    options?: ValidateOptions<Cast>,
  ): Validated<R, Cast>
  validate(rules: Rules | StandardSchemaV1, options?: ValidateOptions): unknown {
    const from = options?.from
    if (from !== undefined && from !== 'body' && from !== 'query') {
      throw new InvalidArgumentError(`validate(): from must be 'body' or 'query'; got ${JSON.stringify(from)}`)
    }
    if (from !== 'query' && hasInvalidJson(this.#request)) throw invalidJsonError()
    const body = from === 'query' ? null : this.getJsonBody()
    const query = from === 'body' ? null : this.query()
    if (isStandardSchema(rules)) return validateSchema(rules, Array.isArray(body) ? body : { ...query, ...body })
    return validateRules(rules, body, query, options?.cast === true)
  }

  /** `validate` with `required` for each name. */
  requireFields<const Name extends string>(
    names: readonly Name[],
    options?: Pick<ValidateOptions, 'from'>,
  ): Record<Name, unknown> {
    const rules: Rules = Object.fromEntries(names.map((name) => [name, 'required']))
    return this.validate(rules, options) as Record<Name, unknown>
  }
}
