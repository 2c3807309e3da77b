import { ApiError } from '@pair/core/errors'
import type { Log } from '@pair/core/logging'
import { countStoreError } from '@pair/core/telemetry'
import type { StoreErrorPolicy } from '../options.js'
import type { MemoryStore } from './memory-store.js'
import type { RemoteStore } from './remote-store.js'
import { type Awaitable, type Charge, isAllowed, refundAll, type Store, type Usage, usageOf } from './store.js'

type Action = 'attempt' | 'peek'

/** What `onStoreError: 'local'` keeps in this process. */
export interface LocalCopy {
  /** Follows what the remote store says, so that it can take over where that left off. */
  all: MemoryStore
  /** The hits and blocks of outages. They count beside the remote store's until they run out. */
  missed: MemoryStore
}

/** Answers by `onStoreError` while a remote store fails. */
export class OutagePolicy implements Store {
  constructor(
    readonly remote: RemoteStore,
    readonly policy: StoreErrorPolicy,
    readonly local: LocalCopy,
    readonly log: Log,
  ) {}

  attempt(charges: Charge[]): Awaitable<Usage[]> {
    return this.#ask('attempt', charges)
  }

  peek(charges: Charge[]): Awaitable<Usage[]> {
    return this.#ask('peek', charges)
  }

  async refundNewest(charge: Charge): Promise<void> {
    this.local.all.refundNewest(charge)
    if (this.#missed(charge)?.used) this.local.missed.refundNewest(charge)
    else await this.remote.refundNewest(charge)
  }

  async clear(charge: Charge): Promise<void> {
    this.local.all.clear(charge)
    this.local.missed.clear(charge)
    await this.remote.clear(charge).catch(() => this.#failed())
  }

  #missed(charge: Charge): Usage | undefined {
    const table = this.local.missed.tables.get(charge.windowId)
    return table?.size ? table.peek({ ...charge, cost: 0, limit: 0 }) : undefined
  }

  #ask(action: Action, charges: Charge[]): Awaitable<Usage[]> {
    const reduced: Charge[] = []
    for (const charge of charges) {
      const missed = this.#missed(charge)
      // The remote store knows nothing of a block that began without it.
      if (missed?.strikes) return this.#askLocally(action, charges)
      reduced.push(missed?.used ? { ...charge, limit: Math.max(charge.limit - missed.used, 0) } : charge)
    }
    const answer = this.remote[action](reduced)
    if (Array.isArray(answer)) return this.#addMissed(charges, answer)
    return answer.then(
      (usages) => this.#follow(this.#addMissed(charges, usages)),
      () => {
        this.#failed()
        if (this.policy === 'local') return this.#askLocally(action, charges)
        return charges.map((charge) => ({ ...usageOf(charge, true, 0, 0), isUncounted: true }))
      },
    )
  }

  #failed(): void {
    countStoreError('throttle', this.remote.driver.kind)
    this.remote.health.reportOutage(this.log)
    if (this.policy === 'deny') throw new ApiError('SERVICE_UNAVAILABLE', {}, { headers: { 'retry-after': '1' } })
  }

  #addMissed(charges: Charge[], usages: Usage[]): Usage[] {
    for (const [index, usage] of usages.entries()) {
      usage.charge = charges[index] as Charge
      usage.used += this.#missed(usage.charge)?.used ?? 0
      // This process may have given the last place away while the remote store was being asked.
      if (usage.refund && usage.used > usage.charge.limit) usage.allowed = false
    }
    return usages
  }

  #follow(usages: Usage[]): Awaitable<Usage[]> {
    for (const usage of usages) {
      const { charge, refund } = usage
      if (refund) this.remote.health.reportRecovery(this.log)
      if (this.policy !== 'local') continue
      this.local.all.tableOf(charge).adopt(usage)
      if (!refund) continue
      usage.refund = () => {
        this.local.all.refundNewest(charge)
        return refund()
      }
    }
    return usages.every(isAllowed) ? usages : (refundAll(usages)?.then(() => usages) ?? usages)
  }

  #askLocally(action: Action, charges: Charge[]): Usage[] {
    const usages = this.local.all[action](charges)
    for (const usage of action === 'attempt' ? usages : []) {
      const { charge, refund, strikes } = usage
      const missed = this.local.missed.tableOf(charge)
      if (strikes > 0) missed.adopt({ ...usage, used: this.#missed(charge)?.used ?? 0 })
      if (!refund) continue
      const copy = missed.attempt({ ...charge, blockMs: 0 })
      usage.refund = () => {
        void refund()
        void copy.refund?.()
      }
    }
    return usages
  }
}
