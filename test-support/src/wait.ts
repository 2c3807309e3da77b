import { setTimeout as sleep } from 'node:timers/promises'

/** Polls until `probe` gives a truthy value without throwing, and returns that value. */
export async function waitFor<T>(
  what: string,
  probe: () => T | Promise<T>,
  timeoutMs = 60_000,
): Promise<NonNullable<T>> {
  const start = performance.now()
  let cause: unknown
  while (performance.now() < start + timeoutMs) {
    try {
      const value = await probe()
      if (value) return value
    } catch (error) {
      cause = error
    }
    // Less often in a long wait, since a probe may cost as much as the work that it waits for.
    await sleep(performance.now() < start + 1000 ? 25 : 100)
  }
  throw new Error(`Gave up waiting for ${what}`, { cause })
}
