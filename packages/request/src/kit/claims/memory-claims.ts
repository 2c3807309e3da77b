import type { ClaimOutcome, ClaimStore } from './claim-store.js'

export interface MemoryClaimOptions {
  ttlSeconds: number
  /** The most claims that run at once, and the most that are remembered; the oldest of those goes first. */
  maxEntries?: number
  /** The most characters of keys and results that are remembered. */
  maxSize?: number
}

interface Done {
  state: 'done'
  key: string
  fingerprint: string
  result: string
  expiresAt: number
  newer: Done | undefined
}

export function createMemoryClaims({
  ttlSeconds,
  maxEntries = 100_000,
  maxSize = 64 * 1024 * 1024,
}: MemoryClaimOptions): ClaimStore {
  const running = new Map<string, string>()
  const done = new Map<string, Done>()
  // All entries live equally long, so the order of completion is the order of expiry.
  let oldest: Done | undefined
  let newest: Done | undefined
  let size = 0

  function forgetOld(now: number): void {
    while (oldest && (oldest.expiresAt <= now || done.size > maxEntries || size > maxSize)) {
      done.delete(oldest.key)
      size -= oldest.key.length + oldest.result.length
      oldest = oldest.newer
    }
  }

  function remember(key: string, fingerprint: string, result: string): void {
    const now = Date.now()
    const entry: Done = {
      state: 'done',
      key,
      fingerprint,
      result,
      expiresAt: now + ttlSeconds * 1000,
      newer: undefined,
    }
    if (oldest && newest) newest.newer = entry
    else oldest = entry
    newest = entry
    done.set(key, entry)
    size += key.length + result.length
    forgetOld(now)
  }

  return {
    claim(key, fingerprint = ''): ClaimOutcome {
      forgetOld(Date.now())
      const finished = done.get(key)
      if (finished) return finished
      const other = running.get(key)
      if (other !== undefined) return { state: 'running', fingerprint: other }
      if (running.size >= maxEntries) throw new Error(`${maxEntries} claims are already running`)

      running.set(key, fingerprint)
      let held = true
      function settle(result?: string): void {
        if (!held) return
        held = false
        running.delete(key)
        if (result !== undefined) remember(key, fingerprint, result)
      }
      return { state: 'claimed', complete: (result = '') => settle(result), release: () => settle() }
    },
    close(): void {
      done.clear()
      oldest = newest = undefined
      size = 0
    },
  }
}
