/** The part of a pino logger that is used. `console` fits too. */
export interface PushLogger {
  warn(fields: object, message: string): void
}

export type Warn = (message: string, fields: Record<string, string | number | undefined>) => void

const QUIET_MS = 60_000

/** Logs each kind of trouble once a minute, since an outage repeats it for every subscriber. */
export function createTroubleLog(logger: PushLogger | undefined): Warn {
  const loggedAt = new Map<string, number>()
  return (message, fields) => {
    const kind = `${message} ${fields.service} ${fields.reason}`
    const now = performance.now()
    if (now - (loggedAt.get(kind) ?? -Infinity) < QUIET_MS) return
    loggedAt.set(kind, now)
    logger?.warn(fields, message)
  }
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error)
}
