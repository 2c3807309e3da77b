import { defineError } from '@pair/core/errors'

export const OWNER = '@pair/openapi-schema'

const BOOT_CODES = [
  'PAIR_ERR_INVALID_MODEL',
  'PAIR_ERR_UNKNOWN_SCHEMA',
  'PAIR_ERR_UNREADABLE_TABLE',
  'PAIR_ERR_UNSUPPORTED_DATABASE',
] as const

type BootCode = (typeof BOOT_CODES)[number]
type BootErrors = Record<BootCode, ReturnType<typeof defineError>>

const BOOT_ERRORS = Object.fromEntries(BOOT_CODES.map((code) => [code, defineError(code)])) as BootErrors

/** A programmer's mistake, or a database that does not match the code, found while schemas are made. */
export function bootError(code: BootCode, message: string, cause?: unknown): Error {
  return new BOOT_ERRORS[code](`${OWNER}: ${message}`, cause === undefined ? undefined : { cause })
}

export function isBootError(error: unknown): error is Error {
  return Object.values(BOOT_ERRORS).some((BootError) => error instanceof BootError)
}

export function invalidModel(message: string): Error {
  return bootError('PAIR_ERR_INVALID_MODEL', message)
}

/** An error that does not stop a boot: of a row that cannot be converted, or of the command. */
export function failure(message: string, cause?: unknown): Error {
  return new Error(`${OWNER}: ${message}`, cause === undefined ? undefined : { cause })
}

/** What is wrong with one value or rule, as the end of a sentence. Whoever catches it knows the subject. */
export class Problem extends Error {}

export function refuse(problem: string): never {
  throw new Problem(problem)
}
