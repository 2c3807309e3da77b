import { hash } from 'node:crypto'
import { BlockedHeap } from './blocked-heap.js'
import { HitLog } from './hit-log.js'
import { RecencyList } from './recency-list.js'
import type { Quota, Usage, WindowStore } from './window-store.js'

const MAX_PLAIN_KEY_LENGTH = 64
/** More than one, so that tidying outruns new keys; few, so that no request pays for a whole flood. */
const TIDY_STEPS = 4

function shorten(key: string): string {
  return key.length > MAX_PLAIN_KEY_LENGTH ? hash('sha256', key, 'base64url') : key
}

/** Holds at most `maxKeys`. To make room it forgets keys that are not blocked, and never one that is. */
export class MemoryStore implements WindowStore {
  readonly #logs = new Map<string, HitLog>()
  readonly #open = new RecencyList()
  readonly #blocked = new BlockedHeap()
  readonly #quota: Quota
  readonly #maxKeys: number
  #latest = 0
  #clockShift = 0

  constructor(quota: Quota, maxKeys: number) {
    this.#quota = quota
    this.#maxKeys = maxKeys
  }

  get size(): number {
    return this.#logs.size
  }

  hit(name: string): Usage {
    const { maxAttempts, windowMs } = this.#quota
    const key = shorten(name)
    const now = this.#tidy()
    const log = this.#logs.get(key) ?? this.#admitKey(key)
    if (!log) return { count: maxAttempts + 1, resetMs: this.#resetMs(this.#blocked.first, now) }
    if (log.heapIndex >= 0 && log.oldest > now - windowMs) {
      return { count: maxAttempts + 1, resetMs: this.#resetMs(log, now) }
    }

    this.#unfile(log)
    log.dropUpTo(now - windowMs)
    log.add(now)
    this.#file(log)
    return { count: log.count, resetMs: this.#resetMs(log, now), giveBack: () => this.#giveBack(log, now) }
  }

  peek(name: string): Usage {
    const now = this.#tidy()
    const log = this.#logs.get(shorten(name))
    if (log) {
      if (log.oldest <= now - this.#quota.windowMs) this.#expire(log, now)
      return { count: log.count, resetMs: this.#resetMs(log, now) }
    }
    const hasRoom = this.#logs.size < this.#maxKeys || this.#open.first !== undefined
    return hasRoom
      ? { count: 0, resetMs: 0 }
      : { count: this.#quota.maxAttempts, resetMs: this.#resetMs(this.#blocked.first, now) }
  }

  clear(name: string): void {
    const log = this.#logs.get(shorten(name))
    if (log) this.#forget(log)
  }

  #resetMs(log: HitLog | undefined, now: number): number {
    return log?.count ? log.oldest + this.#quota.windowMs - now : 0
  }

  /** Frees a few keys whose time has come, and returns the time, which stands still when the clock is set back. */
  #tidy(): number {
    const clock = Date.now()
    this.#clockShift = Math.max(this.#clockShift, this.#latest - clock)
    const now = clock + this.#clockShift
    this.#latest = now
    const cutoff = now - this.#quota.windowMs
    for (let step = 0; step < TIDY_STEPS; step++) {
      const blocked = this.#blocked.first
      const open = this.#open.first
      if (blocked && blocked.oldest <= cutoff) this.#expire(blocked, now)
      else if (open && open.oldest <= cutoff) this.#expire(open, now)
      else break
    }
    return now
  }

  #admitKey(key: string): HitLog | undefined {
    if (this.#logs.size >= this.#maxKeys) {
      if (!this.#open.first) return undefined
      this.#forget(this.#open.first)
    }
    const log = new HitLog(key)
    this.#logs.set(key, log)
    this.#open.append(log)
    return log
  }

  #expire(log: HitLog, now: number): void {
    this.#unfile(log)
    log.dropUpTo(now - this.#quota.windowMs)
    this.#file(log)
  }

  #giveBack(log: HitLog, time: number): void {
    if (this.#logs.get(log.key) !== log) return
    this.#unfile(log)
    log.remove(time)
    this.#file(log)
  }

  #forget(log: HitLog): void {
    this.#unfile(log)
    this.#logs.delete(log.key)
  }

  #unfile(log: HitLog): void {
    if (log.heapIndex >= 0) this.#blocked.remove(log)
    else this.#open.remove(log)
  }

  #file(log: HitLog): void {
    if (log.count === 0) this.#logs.delete(log.key)
    else if (log.count < this.#quota.maxAttempts) this.#open.append(log)
    else this.#blocked.add(log)
  }
}
