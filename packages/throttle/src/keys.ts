import { type ClientIpResolver, clientIpOf, verifiedUserId } from '@pair/request/internal'
import type { FastifyRequest } from 'fastify'

type Key = string | number | null | undefined

/** What a request is counted against. `null` or `undefined` falls back to the user or the address. */
export type KeyFunction = (request: FastifyRequest) => Key | Promise<Key>

export type KeyReader = (request: FastifyRequest) => string | Promise<string>

/** The prefix keeps an app's keys apart from those of users and addresses. */
export function customKey(key: unknown): string {
  if (typeof key === 'string' || typeof key === 'number') return `k/${key}`
  throw new TypeError(`@pair/throttle: a key must be a string or a number; got ${key === null ? 'null' : typeof key}`)
}

export function createKeyReader(custom: KeyFunction | undefined, clientIp: ClientIpResolver | undefined): KeyReader {
  function userOrAddress(request: FastifyRequest): string {
    const userId = verifiedUserId(request)
    return userId === null ? (clientIp ?? clientIpOf(request.server)).limitKey(request) : `u/${userId}`
  }
  if (!custom) return userOrAddress
  return async (request) => {
    const key = await custom(request)
    return key === null || key === undefined ? userOrAddress(request) : customKey(key)
  }
}
