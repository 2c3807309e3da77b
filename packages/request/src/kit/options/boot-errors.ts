import createError from '@fastify/error'

/** An error that stops the boot. Its `code` is stable; its message is free text. */
export interface BootError extends Error {
  code: string
}

export type BootErrorClass = new (message: string, options?: { cause: unknown }) => BootError

/** For a cause that the classes below do not name. */
export function defineBootError(code: `PAIR_ERR_${string}`, Base: ErrorConstructor = Error): BootErrorClass {
  return class extends createError(code, '%s', 500, Base) {
    // Programs tell these errors apart by the built-in name too.
    override name = Base.name

    constructor(message: string, options?: { cause: unknown }) {
      super(...(options ? [message, { cause: options.cause }] : [message]))
    }
  }
}

export const UnknownOptionError: BootErrorClass = defineBootError('PAIR_ERR_UNKNOWN_OPTION', TypeError)
export const InvalidOptionError: BootErrorClass = defineBootError('PAIR_ERR_INVALID_OPTION', TypeError)
export const MissingOptionError: BootErrorClass = defineBootError('PAIR_ERR_MISSING_OPTION', TypeError)
/** Something needs a plugin that is not registered, or is registered too late. */
export const MissingPluginError: BootErrorClass = defineBootError('PAIR_ERR_MISSING_PLUGIN')
