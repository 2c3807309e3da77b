import { createHash, randomUUID } from 'node:crypto'
import { messageOf, StoreUnavailableError } from '../errors/coded-errors.js'
import { withDeadline } from '../retries.js'
import { countStoreError } from '../telemetry.js'
import type { ClaimOutcome, ClaimStore } from './claim-store.js'
import { HeldClaim, type HoldOptions } from './held-claim.js'
import type { Lease, LeaseStore } from './leases.js'

export function createLeasedClaims(store: LeaseStore, options: HoldOptions): ClaimStore {
  // Asked before the store, which may have lost a key or not yet have its result.
  const held = new Map<string, HeldClaim>()
  // Calls for one key take turns, so that a flood of repeats cannot fill a pool behind one locked row.
  const lastCalls = new Map<string, Promise<unknown>>()
  let isClosed = false

  async function acquire(lease: Lease, signal: AbortSignal): Promise<ClaimOutcome> {
    signal.throwIfAborted()
    const known = held.get(lease.id)
    if (known?.taken) return known.taken
    // It is being released, perhaps on another connection.
    if (known) await known.written()
    const askedAt = performance.now()
    try {
      const taken = await store.acquire(lease, signal)
      if (taken) return taken
      signal.throwIfAborted()
    } catch (error) {
      // The lease may have been written all the same. If this fails too, it runs out.
      store.release(lease).catch(() => {})
      throw error
    }
    const claim = new HeldClaim(
      store,
      lease,
      options,
      askedAt,
      () => held.get(lease.id) === claim && held.delete(lease.id),
    )
    held.set(lease.id, claim)
    if (isClosed) claim.end()
    return claim.asClaim()
  }

  return {
    async claim(key, fingerprint = ''): Promise<ClaimOutcome> {
      const hash = createHash('sha256').update(key).digest('base64url')
      const lease = { id: store.idOf(hash), hash, fingerprint, owner: randomUUID() }
      const abandoned = new AbortController()
      const start = (): Promise<ClaimOutcome> => acquire(lease, abandoned.signal)
      const call = lastCalls.get(lease.id)?.then(start, start) ?? start()
      const forget = (): unknown => lastCalls.get(lease.id) === call && lastCalls.delete(lease.id)
      lastCalls.set(lease.id, call)
      call.then(forget, forget)
      try {
        return await withDeadline(call, store.timeoutMs, store.subject)
      } catch (error) {
        abandoned.abort()
        countStoreError(options.namespace, store.kind)
        throw new StoreUnavailableError(messageOf(error))
      }
    },
    ready: async () => store.ready?.(),
    close(): void {
      isClosed = true
      store.close?.()
      for (const claim of held.values()) claim.end()
    },
  }
}
