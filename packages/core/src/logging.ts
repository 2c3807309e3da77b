import type { FastifyInstance } from 'fastify'
import { messageOf } from './errors/coded-errors.js'

/** The part of a pino logger that is used, so `app.log` and `console` fit. Errors go to `warn` if there is no `error`. */
export interface Logger {
  warn(fields: object, message: string): void
  error?(fields: object, message: string): void
  info?(fields: object, message: string): void
}

export type Log = Required<Logger>

/** For code that runs without a server: process warnings. */
const processLogger: Logger = {
  warn({ err, cause }: { err?: unknown; cause?: unknown }, message) {
    const detail = err instanceof Error ? err.stack : (err ?? cause)
    process.emitWarning(detail === undefined ? message : `${message}: ${messageOf(detail)}`, 'PairWarning')
  },
}

/** Gives a logger the levels that it lacks. */
export function toLog(logger: Logger = processLogger): Log {
  return {
    warn: (fields, message) => logger.warn(fields, message),
    error: (fields, message) => (logger.error ?? logger.warn).call(logger, fields, message),
    info: (fields, message) => logger.info?.(fields, message),
  }
}

/** Warns of each topic at most once in `intervalMs`, since an outage repeats itself. Topics must be few. */
export function rateLimitedWarn(
  logger: Logger,
  intervalMs = 60_000,
): (fields: object, message: string, topic?: string) => void {
  const warnedAt = new Map<string, number>()
  return (fields, message, topic = message) => {
    const last = warnedAt.get(topic)
    if (last !== undefined && performance.now() - last < intervalMs) return
    warnedAt.set(topic, performance.now())
    logger.warn(fields, message)
  }
}

const warningsByServer = new WeakMap<object, ReturnType<typeof rateLimitedWarn>>()

/** Warns once for each server and topic, however many plugins and scopes notice the same thing. */
export function warnOnce(app: FastifyInstance, topic: string, message: string): void {
  const warn = warningsByServer.get(app.server) ?? rateLimitedWarn(app.log, Number.POSITIVE_INFINITY)
  warningsByServer.set(app.server, warn)
  warn({}, message, topic)
}
