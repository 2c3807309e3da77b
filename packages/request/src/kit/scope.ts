import type { FastifyInstance, FastifyRequest } from 'fastify'
import { type ClientIpResolver, fastifyClientIp } from './client-ip/resolver.js'
import type { PairUser } from './user/user.js'

export type UserLookup = (request: FastifyRequest) => PairUser | null | undefined

// Kept on the Fastify instance, whose children inherit from it: a registration in a child scope replaces only the
// settings that it gives, whichever of the two comes first.
const USER = Symbol.for('pair.request.user')
const CLIENT_IP = Symbol.for('pair.request.clientIp')

type Scope = FastifyInstance & { [USER]?: UserLookup; [CLIENT_IP]?: ClientIpResolver }

export function configureScope(
  scope: Scope,
  user: UserLookup | undefined,
  clientIp: ClientIpResolver | undefined,
): void {
  if (user) scope[USER] = user
  if (clientIp) scope[CLIENT_IP] = clientIp
}

export function userLookupOf(scope: Scope): UserLookup | undefined {
  return scope[USER]
}

/** The resolver that `@pair/request` set up for this scope, else the one that follows Fastify. */
export function clientIpOf(scope: Scope): ClientIpResolver {
  return scope[CLIENT_IP] ?? fastifyClientIp
}
