import { hash } from 'node:crypto'
import { BlockedHeap, RecencyList } from './eviction-order.js'
import { HitLog } from './hit-log.js'
import { type Charge, groupMsOf, isAllowed, monotonicMs, refundAll, type Store, type Usage, usageOf } from './store.js'

const MAX_PLAIN_KEY_LENGTH = 64
/** More than one, so that tidying outruns new keys; few, so that no request pays for a whole flood. */
const TIDY_STEPS = 4

function shorten(key: string): string {
  return key.length > MAX_PLAIN_KEY_LENGTH ? hash('sha256', key, 'base64url') : key
}

/** One window's keys, at most `maxKeys`. To make room it forgets keys that are not blocked, and never one that is. */
export class KeyTable {
  readonly #logs = new Map<string, HitLog>()
  readonly #open = new RecencyList()
  readonly #blocked = new BlockedHeap()

  constructor(readonly maxKeys: number) {}

  get size(): number {
    return this.#logs.size
  }

  attempt(charge: Charge): Usage {
    const now = this.#tidy()
    const log = this.#takeOut(charge, now)
    if (!log) return this.#noRoom(charge, now)
    const usage = log.attempt(charge, now)
    if (usage.allowed && charge.cost > 0) usage.refund = () => this.#refund(log, charge, now)
    this.#file(log, charge.limit, usage.allowed || log.used === 0 ? 0 : now + usage.resetMs)
    return usage
  }

  peek(charge: Charge): Usage {
    const now = this.#tidy()
    const known = this.#logs.get(shorten(charge.key))
    if (!known && this.size >= this.maxKeys && !this.#open.first) return this.#noRoom(charge, now)
    const log = known ?? new HitLog(charge.key, charge.windowMs)
    log.expire(now, charge.windowMs)
    return log.usage(charge, now)
  }

  refundNewest(charge: Charge): void {
    const log = this.#logs.get(shorten(charge.key))
    if (log) this.#refund(log, charge, Infinity)
  }

  clear(key: string): void {
    const log = this.#logs.get(shorten(key))
    if (log) this.#forget(log)
  }

  /** Makes a key agree with what another store said of it. Hits that are news here count from now. */
  adopt({ charge, allowed, used, resetMs, strikes, refund }: Usage): void {
    const now = this.#tidy()
    const log = this.#takeOut(charge, now)
    if (!log) return
    log.add(now, Math.max(used - log.used, refund ? charge.cost : 0), groupMsOf(charge))
    if (log.used > used) log.removeOldest(log.used - used)
    log.block = strikes > 0 ? { until: now + resetMs, strikes } : undefined
    this.#file(log, charge.limit, allowed || used === 0 ? 0 : now + resetMs)
  }

  #noRoom(charge: Charge, now: number): Usage {
    return usageOf(charge, false, charge.limit, (this.#blocked.first?.heldUntil ?? now) - now)
  }

  /** Frees a few keys whose time has come, and returns the time. */
  #tidy(): number {
    const now = monotonicMs()
    for (let step = 0; step < TIDY_STEPS; step++) {
      const blocked = this.#blocked.first
      const open = this.#open.first
      const due = blocked && blocked.heldUntil <= now ? blocked : open && (open.freedAt(1) ?? now) <= now && open
      if (!due) break
      this.#unfile(due)
      due.expire(now)
      this.#file(due, Infinity, 0)
    }
    return now
  }

  /** The key's log, up to date and in neither order, to be filed again. `undefined` when there is no room for it. */
  #takeOut({ key: name, windowMs }: Charge, now: number): HitLog | undefined {
    const key = shorten(name)
    const known = this.#logs.get(key)
    if (known) {
      this.#unfile(known)
      known.expire(now, windowMs)
      return known
    }
    if (this.size >= this.maxKeys) {
      if (!this.#open.first) return undefined
      this.#forget(this.#open.first)
    }
    const log = new HitLog(key, windowMs)
    this.#logs.set(key, log)
    return log
  }

  #refund(log: HitLog, { cost, limit }: Charge, time: number): void {
    const now = monotonicMs()
    if (this.#logs.get(log.key) !== log || time <= now - log.windowMs) return
    this.#unfile(log)
    log.expire(now)
    log.remove(time, cost)
    this.#file(log, limit, 0)
  }

  #forget(log: HitLog): void {
    this.#unfile(log)
    this.#logs.delete(log.key)
  }

  #unfile(log: HitLog): void {
    if (log.heapIndex >= 0) this.#blocked.remove(log)
    else this.#open.remove(log)
  }

  /** A key counts as blocked while it is full, has a block, or has been told to wait. */
  #file(log: HitLog, limit: number, refusedUntil: number): void {
    const fullUntil = log.used >= limit ? (log.freedAt(log.used - limit + 1) ?? 0) : 0
    log.heldUntil = Math.max(fullUntil, refusedUntil, log.block?.until ?? 0)
    if (log.heldUntil > 0) this.#blocked.add(log)
    else if (log.used > 0) this.#open.append(log)
    else this.#logs.delete(log.key)
  }
}

/** Counts in this process. Stores that are given the same `tables` share the counts of a window. */
export class MemoryStore implements Store {
  constructor(
    readonly maxKeys: number,
    readonly tables = new Map<string, KeyTable>(),
  ) {}

  tableOf({ windowId }: Charge): KeyTable {
    const known = this.tables.get(windowId)
    if (known) return known
    const table = new KeyTable(this.maxKeys)
    this.tables.set(windowId, table)
    return table
  }

  attempt(charges: Charge[]): Usage[] {
    const usages = charges.map((charge) => this.tableOf(charge).attempt(charge))
    if (!usages.every(isAllowed)) void refundAll(usages)
    return usages
  }

  peek(charges: Charge[]): Usage[] {
    return charges.map((charge) => this.tableOf(charge).peek(charge))
  }

  refundNewest(charge: Charge): void {
    this.tableOf(charge).refundNewest(charge)
  }

  clear(charge: Charge): void {
    this.tableOf(charge).clear(charge.key)
  }
}
