import type { HitLog } from './hit-log.js'

/** The blocked keys, as a binary heap with the first to be freed on top. Take a log out before changing its time. */
export class BlockedHeap {
  readonly #logs: HitLog[] = []

  get first(): HitLog | undefined {
    return this.#logs[0]
  }

  add(log: HitLog): void {
    this.#settle(log, this.#logs.length)
  }

  remove(log: HitLog): void {
    const last = this.#logs.pop() as HitLog
    if (last !== log) this.#settle(last, log.heapIndex)
    log.heapIndex = -1
  }

  #put(log: HitLog, index: number): void {
    this.#logs[index] = log
    log.heapIndex = index
  }

  #timeAt(index: number): number {
    return this.#logs[index]?.heldUntil ?? Infinity
  }

  /** Moves the gap at `index` up or down until `log` fits into it. */
  #settle(log: HitLog, index: number): void {
    let gap = index
    for (;;) {
      const parent = (gap - 1) >> 1
      const child = 2 * gap + (this.#timeAt(2 * gap + 2) < this.#timeAt(2 * gap + 1) ? 2 : 1)
      const next = gap > 0 && this.#timeAt(parent) > log.heldUntil ? parent : child
      if (next === child && this.#timeAt(child) >= log.heldUntil) break
      this.#put(this.#logs[next] as HitLog, gap)
      gap = next
    }
    this.#put(log, gap)
  }
}

/** The keys that are not blocked, least recently used first. */
export class RecencyList {
  first: HitLog | undefined
  #last: HitLog | undefined

  append(log: HitLog): void {
    log.older = this.#last
    if (this.#last) this.#last.newer = log
    else this.first = log
    this.#last = log
  }

  remove(log: HitLog): void {
    if (log.older) log.older.newer = log.newer
    else this.first = log.newer
    if (log.newer) log.newer.older = log.older
    else this.#last = log.older
    log.older = log.newer = undefined
  }
}
