import { ApiError } from '@pair/core/errors'
import { createStatus, type InternalLimitStatus } from '../status.js'
import { MemoryStore } from './memory-store.js'
import type { Charge } from './store.js'

/** While Redis fails: count in this process, allow every request, or answer 503. */
export type StoreErrorPolicy = 'local' | 'allow' | 'deny'

/** Answers for Redis while it fails. */
export interface StandIn {
  attempt(charge: Charge): InternalLimitStatus
  peek(charge: Charge): InternalLimitStatus
  clear(key: string): void
}

/** Follows what Redis says, so that it can take over where Redis left off, and keeps what Redis has missed. */
export class LocalStandIn implements StandIn {
  readonly #all: MemoryStore
  readonly #missed: MemoryStore

  constructor(maxKeys: number) {
    this.#all = new MemoryStore(maxKeys)
    this.#missed = new MemoryStore(maxKeys)
  }

  attempt(charge: Charge): InternalLimitStatus {
    const status = this.#all.attempt(charge)
    if (status.strikes > 0) this.#missed.adopt({ ...status, used: this.missed(charge)?.used ?? 0 })
    const { refund } = status
    if (refund === undefined) return status
    const copy = this.#missed.attempt({ ...charge, blockMs: 0 })
    status.refund = () => {
      void refund()
      void copy.refund?.()
    }
    return status
  }

  peek(charge: Charge): InternalLimitStatus {
    return this.#all.peek(charge)
  }

  clear(key: string): void {
    this.#all.clear(key)
    this.#missed.clear(key)
  }

  /** The hits and the block that a key got during outages. They count beside Redis's until they run out. */
  missed(charge: Charge): InternalLimitStatus | undefined {
    return this.#missed.size > 0 ? this.#missed.peek({ ...charge, cost: 0, limit: 0 }) : undefined
  }

  follow(status: InternalLimitStatus): void {
    this.#all.adopt(status)
  }

  followRefund(charge: Charge): void {
    this.#all.refundNewest(charge)
  }

  /** Returns whether there was a missed hit to give back. */
  refundMissed(charge: Charge): boolean {
    if (!this.missed(charge)?.used) return false
    this.#missed.refundNewest(charge)
    this.#all.refundNewest(charge)
    return true
  }
}

function allow(charge: Charge): InternalLimitStatus {
  return createStatus(charge, true, 0, 0)
}

function deny(): never {
  throw new ApiError('SERVICE_UNAVAILABLE', {}, { headers: { 'retry-after': '1' } })
}

export function createStandIn(policy: StoreErrorPolicy, maxKeys: number): StandIn {
  if (policy === 'local') return new LocalStandIn(maxKeys)
  return policy === 'allow' ? { attempt: allow, peek: allow, clear() {} } : { attempt: deny, peek: deny, clear: deny }
}
