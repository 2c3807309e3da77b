import { hash } from 'node:crypto'
import type { FastifyRequest } from 'fastify'
import type { CredentialReader } from '../options.js'

/** A hash of all that the request offers as proof, or `undefined` when it offers nothing. */
export async function credentialOf(
  request: FastifyRequest,
  own: CredentialReader | undefined,
): Promise<string | undefined> {
  const { headers, pair } = request
  const sources = [
    headers.authorization,
    headers['x-api-key'],
    pair.sessionId(),
    pair.header('x-pair-session'),
    await own?.(request),
  ]
  const isGiven = (source: unknown): boolean => source !== undefined && source !== null && source !== ''
  return sources.some(isGiven) ? hash('sha256', JSON.stringify(sources), 'base64url') : undefined
}
