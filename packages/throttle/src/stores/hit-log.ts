import { type Charge, groupMsOf, type Usage, usageOf, YEAR_MS } from './store.js'

/** One key's hits in one window, oldest first, with its links in the memory store's two orders. */
export class HitLog {
  older: HitLog | undefined = undefined
  newer: HitLog | undefined = undefined
  /** Its place among the blocked keys, or -1. */
  heapIndex = -1
  /** While it is among the blocked keys: when it may leave them. */
  heldUntil = 0
  block: { until: number; strikes: number } | undefined = undefined
  /** The sum of the costs. */
  used = 0
  // A time and a cost for each group of hits. In a flood most keys have one hit, and its time alone takes less room.
  #hits: number | number[] = 0
  #start = 0

  constructor(
    readonly key: string,
    public windowMs: number,
  ) {}

  fits({ cost, limit }: Charge): boolean {
    return this.block === undefined && (cost === 0 || this.used + cost <= limit)
  }

  /** Takes the cost if it fits, and else starts or lengthens the key's block. */
  attempt(charge: Charge, now: number): Usage {
    const { cost, blockMs, blockGrowth } = charge
    const allowed = this.fits(charge)
    if (allowed) this.add(now, cost, groupMsOf(charge))
    else if (blockMs > 0 && (!this.block || blockGrowth > 0)) {
      const strikes = this.block?.strikes ?? 0
      this.block = { until: now + Math.min(blockMs * blockGrowth ** strikes, YEAR_MS), strikes: strikes + 1 }
    }
    return this.usage(charge, now, allowed)
  }

  usage(charge: Charge, now: number, allowed = this.fits(charge)): Usage {
    if (allowed) return usageOf(charge, true, this.used, (this.freedAt(1) ?? now) - now)
    const excess = charge.cost > 0 ? this.used + charge.cost - charge.limit : 0
    // A cost above the limit never fits, and is told to wait for a whole window.
    const fitsAt = excess > 0 ? (this.freedAt(excess) ?? now + charge.windowMs) : now
    return usageOf(charge, false, this.used, Math.max(fitsAt, this.block?.until ?? 0) - now, this.block?.strikes)
  }

  /** When `cost` will have left the window; `undefined` if the window holds less. */
  freedAt(cost: number): number | undefined {
    if (cost > this.used) return undefined
    const hits = this.#hits
    if (typeof hits === 'number') return hits + this.windowMs
    let index = this.#start
    for (let freed = hits[index + 1] as number; freed < cost; freed += hits[index + 1] as number) index += 2
    return (hits[index] as number) + this.windowMs
  }

  /** A time and a cost for each group. */
  groups(): number[] {
    return this.used > 0 ? this.#asArray().slice(this.#start) : []
  }

  add(time: number, cost: number, groupMs: number): void {
    if (cost === 0) return
    if (this.used === 0) {
      this.#hits = time
      this.#start = 0
    } else {
      const hits = this.#asArray()
      const last = hits.length - 2
      // A database's clock may go back.
      if (Math.floor((hits[last] as number) / groupMs) >= Math.floor(time / groupMs)) {
        hits[last] = Math.max(time, hits[last] as number)
        hits[last + 1] = (hits[last + 1] as number) + cost
      } else hits.push(time, cost)
    }
    this.used += cost
  }

  /** Takes `cost` from the group that holds the hit made at `time`: the first that is not older, else the newest. */
  remove(time: number, cost: number): void {
    if (this.used === 0) return
    const hits = this.#asArray()
    let index = hits.length - 2
    while (index > this.#start && (hits[index - 2] as number) >= time) index -= 2
    const held = hits[index + 1] as number
    this.used -= Math.min(cost, held)
    if (cost < held) hits[index + 1] = held - cost
    else hits.splice(index, 2)
  }

  removeOldest(cost: number): void {
    const hits = this.#asArray()
    const target = Math.max(this.used - cost, 0)
    while (this.used > target) {
      const held = hits[this.#start + 1] as number
      const taken = Math.min(held, this.used - target)
      this.used -= taken
      if (taken < held) hits[this.#start + 1] = held - taken
      else this.#start += 2
    }
    this.#compact(hits)
  }

  /** Drops the hits and the block whose time is over. */
  expire(now: number, windowMs = this.windowMs): void {
    this.windowMs = windowMs
    if (this.block && this.block.until <= now) this.block = undefined
    const cutoff = now - windowMs
    const hits = this.#hits
    if (typeof hits === 'number') {
      if (hits <= cutoff) this.used = 0
      return
    }
    for (; this.used > 0 && (hits[this.#start] as number) <= cutoff; this.#start += 2) {
      this.used -= hits[this.#start + 1] as number
    }
    this.#compact(hits)
  }

  #asArray(): number[] {
    if (typeof this.#hits === 'number') this.#hits = [this.#hits, this.used]
    return this.#hits
  }

  /** Copying only once half has gone keeps a hit's cost constant under a large limit. */
  #compact(hits: number[]): void {
    if (this.#start === 0 || this.#start * 2 < hits.length) return
    this.#hits = hits.slice(this.#start)
    this.#start = 0
  }
}
