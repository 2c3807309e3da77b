import { setTimeout as sleep } from 'node:timers/promises'

/** Polls until `probe` gives a truthy value without throwing, and returns that value. */
export async function waitFor<T>(
  what: string,
  probe: () => T | Promise<T>,
  timeoutMs = 60_000,
): Promise<NonNullable<T>> {
  const deadline = performance.now() + timeoutMs
  let cause: unknown
  while (performance.now() < deadline) {
    try {
      const value = await probe()
      if (value) return value
    } catch (error) {
      cause = error
    }
    await sleep(25)
  }
  throw new Error(`Gave up waiting for ${what}`, { cause })
}
