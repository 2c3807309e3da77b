/** An error with a stable `code`. Its message is free text. */
export interface CodedError extends Error {
  code: string
}

export type CodedErrorClass = new (message: string, options?: { cause?: unknown }) => CodedError

/** For a cause that only one package knows. It keeps the built-in `name`, by which programs also tell errors apart. */
export function defineError(code: `PAIR_ERR_${string}`, Base: ErrorConstructor = Error): CodedErrorClass {
  return class extends Base {
    readonly code = code
  }
}

export const UnknownOptionError: CodedErrorClass = defineError('PAIR_ERR_UNKNOWN_OPTION', TypeError)
export const InvalidOptionError: CodedErrorClass = defineError('PAIR_ERR_INVALID_OPTION', TypeError)
export const MissingOptionError: CodedErrorClass = defineError('PAIR_ERR_MISSING_OPTION', TypeError)
/** Something needs a plugin that is not registered, or is registered too late. */
export const MissingPluginError: CodedErrorClass = defineError('PAIR_ERR_MISSING_PLUGIN')
export const UnsupportedDatabaseError: CodedErrorClass = defineError('PAIR_ERR_UNSUPPORTED_DATABASE')
/** A table of ours does not exist, and could not be made. */
export const MissingTableError: CodedErrorClass = defineError('PAIR_ERR_MISSING_TABLE')

/** A bad argument of a call, or a bad result of the app's callback. */
export const InvalidArgumentError: CodedErrorClass = defineError('PAIR_ERR_INVALID_ARGUMENT', TypeError)
/** A call that the set-up, or the moment, does not allow. */
export const InvalidStateError: CodedErrorClass = defineError('PAIR_ERR_INVALID_STATE')
/** A call after `close()`. */
export const ClosedError: CodedErrorClass = defineError('PAIR_ERR_CLOSED')
export const TimeoutError: CodedErrorClass = defineError('PAIR_ERR_TIMEOUT')
/** Redis or the database is away, too slow, or has refused. */
export const StoreUnavailableError: CodedErrorClass = defineError('PAIR_ERR_STORE_UNAVAILABLE')
export const StoreFullError: CodedErrorClass = defineError('PAIR_ERR_STORE_FULL')
/** Work took longer than its lease, and another process may have taken it over. */
export const LeaseLostError: CodedErrorClass = defineError('PAIR_ERR_LEASE_LOST')
/** Stored data has a form that this release does not know. */
export const UnreadableDataError: CodedErrorClass = defineError('PAIR_ERR_UNREADABLE_DATA')

/** The message alone. A driver's error also carries its command or row, which must not reach a log. */
export function messageOf(error: unknown): string {
  // Node gives a refused connection to several addresses a code, and no message.
  return error instanceof Error ? error.message || String((error as NodeJS.ErrnoException).code) : String(error)
}
