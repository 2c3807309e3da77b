import type { FastifyRequest } from 'fastify'
import { userLookupOf } from '../scope.js'
import { checkUser, type PairUser } from './user.js'

// On the request, so that a limit can ask for the user without making `request.pair`.
const USER = Symbol.for('pair.request.setUser')

type WithUser = FastifyRequest & { [USER]?: PairUser | null }

export function setUserOf(request: WithUser, user: PairUser | null): void {
  request[USER] = checkUser(user)
}

export function userOf(request: WithUser): PairUser | null {
  const set = request[USER]
  return set === undefined ? checkUser(userLookupOf(request.server)?.(request)) : set
}

/** The id of `request.pair`'s user, as text. `null` without one, also where that plugin is not registered. */
export function verifiedUserId(request: FastifyRequest): string | null {
  const user = userOf(request)
  return user && String(user.id)
}
