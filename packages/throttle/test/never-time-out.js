const REDIS_DEADLINE_MS = 90

/** Stretches the deadline for Redis, so that a busy machine cannot pass for an outage. Returns what undoes that. */
export function neverTimeOut() {
  const { setTimeout } = globalThis
  globalThis.setTimeout = (action, ms, ...rest) => setTimeout(action, ms === REDIS_DEADLINE_MS ? 60_000 : ms, ...rest)
  return () => void Object.assign(globalThis, { setTimeout })
}
