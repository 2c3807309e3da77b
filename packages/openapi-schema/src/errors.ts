export const OWNER = '@pair/openapi-schema'

/** A programmer's mistake, or a database that does not match the code. */
export function failure(message: string, cause?: unknown): Error {
  return new Error(`${OWNER}: ${message}`, cause === undefined ? undefined : { cause })
}

/** The message of a `failure`, without its owner; `undefined` for any other error. */
export function reasonOf(error: unknown): string | undefined {
  return error instanceof Error && error.message.startsWith(OWNER) ? error.message.slice(OWNER.length + 2) : undefined
}

/** What is wrong with one value or rule, as the end of a sentence. Whoever catches it knows the subject. */
export class Problem extends Error {}

export function refuse(problem: string): never {
  throw new Problem(problem)
}
