import { type ClientIpResolver, clientIpOf } from '@pair/core/client-ip'
import { verifiedUserId } from '@pair/core/user'
import type { FastifyRequest } from 'fastify'
import type { Key, KeyFunction } from './options.js'

export interface KeySettings {
  key: KeyFunction | undefined
  clientIp: ClientIpResolver | undefined
  ipv6Subnet: number | undefined
}

/** The prefix keeps an app's keys apart from those of users and addresses. */
export function customKey(key: unknown): string {
  if (typeof key === 'string' || typeof key === 'number') return `k/${key}`
  throw new TypeError(`@pair/throttle: a key must be a string or a number; got ${key === null ? 'null' : typeof key}`)
}

function defaultKey({ clientIp, ipv6Subnet }: KeySettings, request: FastifyRequest): string {
  const userId = verifiedUserId(request)
  return userId === null ? (clientIp ?? clientIpOf(request.server)).limitKey(request, ipv6Subnet) : `u/${userId}`
}

export function keyOf(settings: KeySettings, request: FastifyRequest): string | Promise<string> {
  const { key: custom } = settings
  const complete = (key: Key): string =>
    key === null || key === undefined ? defaultKey(settings, request) : customKey(key)
  const key = custom?.(request)
  return typeof key === 'object' && key !== null ? Promise.resolve(key).then(complete) : complete(key)
}
