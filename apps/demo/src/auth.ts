import { hash, timingSafeEqual } from 'node:crypto'
import { Signer } from '@fastify/cookie'
import type { PairUser } from '@pair/request'
import type { FastifyReply, FastifyRequest } from 'fastify'
import type { Config } from './config/config.js'

/** Everyone who knows the token is this one user. */
export const STAFF: PairUser = { id: 'staff' }

const COOKIE = 'pair_demo_session'
const SESSION_SECONDS = 30 * 86_400

export interface Auth {
  isToken(candidate: string): boolean
  userByBearer(request: FastifyRequest): PairUser | null
  userByCookie(request: FastifyRequest): PairUser | null
  startSession(reply: FastifyReply): void
  endSession(reply: FastifyReply): void
}

export function createAuth({ token, cookieKey }: Config): Auth {
  const digest = (text: string): Buffer => hash('sha256', text, 'buffer')
  const expected = digest(token)
  const isToken = (candidate: string): boolean => timingSafeEqual(digest(candidate), expected)
  // With the token in the key, changing it ends every session.
  const signer = new Signer(`${cookieKey}:${token}`)

  return {
    isToken,
    userByBearer: ({ pair }) => (isToken(pair.bearerToken() ?? '') ? STAFF : null),
    userByCookie({ cookies }) {
      const { valid, value } = signer.unsign(cookies[COOKIE] ?? '')
      return valid && Number(value) > Date.now() ? STAFF : null
    },
    startSession(reply) {
      const expiry = signer.sign(String(Date.now() + SESSION_SECONDS * 1000))
      const secure = reply.request.protocol === 'https' || reply.request.headers.origin?.startsWith('https:')
      reply.setCookie(COOKIE, expiry, {
        path: '/',
        httpOnly: true,
        sameSite: 'strict',
        secure,
        maxAge: SESSION_SECONDS,
      })
    },
    endSession(reply) {
      reply.clearCookie(COOKIE, { path: '/' })
    },
  }
}
