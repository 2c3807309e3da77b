import { StoreFullError } from '../errors/coded-errors.js'
import { countStoreError } from '../telemetry.js'
import type { ClaimOutcome, ClaimStore } from './claim-store.js'

export interface MemoryClaimOptions {
  ttlSeconds: number
  /** The most keys in memory. Default: 100,000. */
  maxEntries?: number
  /** Whether a full memory forgets its oldest key before its time. Otherwise it refuses new keys. */
  forgetsOldest?: boolean
  /** The most characters of results in memory. Past that, the oldest are shortened. Default: 64 Mi. */
  maxSize?: number
  /** Gives what must stay of a result when memory is short. Default: nothing. */
  shorten?: (result: string) => string
}

interface Done {
  state: 'done'
  key: string
  fingerprint: string
  result: string
  /** What it counts towards `maxSize`, until it is shortened. */
  size: number
  expiresAt: number
  newer: Done | undefined
}

export function createMemoryClaims(namespace: string, options: MemoryClaimOptions): ClaimStore {
  const { ttlSeconds, maxEntries = 100_000, forgetsOldest, maxSize = 64 * 1024 * 1024, shorten = () => '' } = options
  const running = new Map<string, string>()
  const done = new Map<string, Done>()
  // All entries live equally long, so the order of completion is the order of expiry.
  let oldest: Done | undefined
  let oldestWhole: Done | undefined
  let newest: Done | undefined
  let size = 0

  function forget(entry: Done): void {
    done.delete(entry.key)
    size -= entry.size
    oldest = entry.newer
    if (oldestWhole === entry) oldestWhole = entry.newer
  }

  function remember(key: string, fingerprint: string, result: string): void {
    const expiresAt = Date.now() + ttlSeconds * 1000
    const entry: Done = { state: 'done', key, fingerprint, result, size: result.length, expiresAt, newer: undefined }
    if (oldest && newest) newest.newer = entry
    oldest ??= entry
    oldestWhole ??= entry
    newest = entry
    done.set(key, entry)
    for (size += entry.size; oldestWhole && size > maxSize; oldestWhole = oldestWhole.newer) {
      size -= oldestWhole.size
      Object.assign(oldestWhole, { result: shorten(oldestWhole.result), size: 0 })
    }
  }

  function makeRoom(): void {
    if (running.size + done.size < maxEntries) return
    if (forgetsOldest && oldest) {
      forget(oldest)
      return
    }
    countStoreError(namespace, 'memory')
    throw new StoreFullError(`Memory holds ${maxEntries} keys, and takes no more until some expire. Use db or redis`)
  }

  return {
    claim(key, fingerprint = ''): ClaimOutcome {
      while (oldest && oldest.expiresAt <= Date.now()) forget(oldest)
      const finished = done.get(key)
      if (finished) return finished
      const other = running.get(key)
      if (other !== undefined) return { state: 'running', fingerprint: other }

      makeRoom()
      running.set(key, fingerprint)
      let isHeld = true
      function settle(result?: string): void {
        if (!isHeld) return
        isHeld = false
        running.delete(key)
        if (result !== undefined) remember(key, fingerprint, result)
      }
      return {
        state: 'claimed',
        complete: (result = '') => settle(result),
        release: () => settle(),
        isHeld: () => isHeld,
      }
    },
    close(): void {
      while (oldest) forget(oldest)
    },
  }
}
