import { hash, timingSafeEqual } from 'node:crypto'
import { ApiError, type PairUser } from '@pair/request'
import type { FastifyReply, FastifyRequest } from 'fastify'
import { SIGN_IN_SECONDS, type SignIns, STAFF } from './sign-ins.js'

const COOKIE = 'pair_demo_session'

export const cookieOf = (request: FastifyRequest): string | undefined => request.cookies[COOKIE]

export interface Auth {
  isToken(candidate: string): boolean
  /** By the bearer token, or by the cookie. */
  userOf(request: FastifyRequest): Promise<PairUser | null>
  userByCookie(request: FastifyRequest): Promise<PairUser | null>
  signIn(reply: FastifyReply): Promise<void>
  signOut(reply: FastifyReply): Promise<void>
  /** Ties a push subscription to the sign-in that made it. */
  onSubscribe(request: FastifyRequest, device: { deviceId: string }): Promise<void>
}

export function createAuth(token: string, signIns: SignIns): Auth {
  const digest = (text: string): Buffer => hash('sha256', text, 'buffer')
  const expected = digest(token)
  const isToken = (candidate: string): boolean => timingSafeEqual(digest(candidate), expected)

  async function activeSecret(request: FastifyRequest): Promise<string | undefined> {
    const secret = cookieOf(request)
    return secret && (await signIns.isActive(secret)) ? secret : undefined
  }

  const userByCookie: Auth['userByCookie'] = async (request) => ((await activeSecret(request)) ? STAFF : null)

  return {
    isToken,
    userByCookie,
    userOf: async (request) => (isToken(request.pair.bearerToken() ?? '') ? STAFF : userByCookie(request)),

    async signIn(reply) {
      const { request } = reply
      reply.setCookie(COOKIE, await signIns.start(cookieOf(request)), {
        path: '/',
        httpOnly: true,
        sameSite: 'strict',
        secure: request.protocol === 'https' || request.headers.origin?.startsWith('https:'),
        maxAge: SIGN_IN_SECONDS,
      })
    },

    async signOut(reply) {
      const secret = cookieOf(reply.request)
      if (secret) await signIns.end(secret)
      reply.clearCookie(COOKIE, { path: '/' })
    },

    async onSubscribe(request, { deviceId }) {
      const secret = await activeSecret(request)
      if (secret) return signIns.attachDevice(secret, deviceId)
      // The service worker may renew a subscription without a cookie. The device then keeps the sign-in that it has.
      if (!(await signIns.hasDevice(deviceId))) throw new ApiError('UNAUTHORIZED')
    },
  }
}
