import type { FastifyInstance, FastifyRequest } from 'fastify'
import { InvalidArgumentError } from './errors/coded-errors.js'

/** What every package may rely on of `@pair/request`'s `PairUser`. */
export interface User {
  id: string | number
}

type Lookup = (request: FastifyRequest) => User | null | undefined

// On the Fastify instance, whose children inherit from it.
const LOOKUP = Symbol.for('pair.request.user')
// On the request, so that a limit can ask for the user without making `request.pair`.
const USER = Symbol.for('pair.request.setUser')

type Scope = FastifyInstance & { [LOOKUP]?: Lookup }
type WithUser = FastifyRequest & { [USER]?: User | null }

function checkUser(user: User | null | undefined): User | null {
  if (user === null || user === undefined) return null
  const { id } = user
  if (typeof id === 'string' ? id !== '' : Number.isFinite(id)) return user
  const hint = user instanceof Promise ? '; got a promise, but the user must be given synchronously' : ''
  throw new InvalidArgumentError(`@pair/request: a user's id must be a number or a non-empty string${hint}`)
}

export function setUserLookup(scope: Scope, lookup: Lookup): void {
  scope[LOOKUP] = lookup
}

export function setUserOf(request: WithUser, user: User | null): void {
  request[USER] = checkUser(user)
}

export function userOf(request: WithUser): User | null {
  const set = request[USER]
  return set === undefined ? checkUser((request.server as Scope)[LOOKUP]?.(request)) : set
}

/** The id of `request.pair`'s user, as text. `null` without one, also where that plugin is not registered. */
export function verifiedUserId(request: FastifyRequest): string | null {
  const user = userOf(request)
  return user && String(user.id)
}
