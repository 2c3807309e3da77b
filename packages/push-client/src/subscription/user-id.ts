import { InvalidArgumentError } from '@pair/core/errors'
import { OWNER } from '../errors.js'

/** `7` and `'7'` are one user. Text compares exactly. */
export type UserId = string | number | bigint

const MAX_LENGTH = 255
// A database would cut these or replace them, and so make two users one.
const UNSTORABLE = /[\0\p{Surrogate}]/u

export const USER_ID = `a whole number, or text of 1 to ${MAX_LENGTH} characters`

export function parseUserId(value: unknown): string | undefined {
  const isNumeric = typeof value === 'bigint' || Number.isSafeInteger(value)
  const id = isNumeric ? String(value) : value
  return typeof id === 'string' && id !== '' && id.length <= MAX_LENGTH && !UNSTORABLE.test(id) ? id : undefined
}

export function toUserId(value: unknown): string {
  const id = parseUserId(value)
  if (id !== undefined) return id
  throw new InvalidArgumentError(`${OWNER}: a user id must be ${USER_ID}`)
}
