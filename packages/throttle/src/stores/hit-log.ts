/** One key's hits, oldest first, with its links in the store's two orders. */
export class HitLog {
  older: HitLog | undefined = undefined
  newer: HitLog | undefined = undefined
  /** Its place among the blocked keys, or -1. */
  heapIndex = -1
  // In a flood most keys have one hit, and a number takes less room than an array.
  #times: number | number[] | undefined = undefined
  #start = 0

  constructor(readonly key: string) {}

  get count(): number {
    if (typeof this.#times === 'number') return 1
    return this.#times ? this.#times.length - this.#start : 0
  }

  /** `Infinity` without hits. */
  get oldest(): number {
    return (typeof this.#times === 'number' ? this.#times : this.#times?.[this.#start]) ?? Infinity
  }

  add(time: number): void {
    if (this.#times === undefined) this.#times = time
    else if (typeof this.#times === 'number') this.#times = [this.#times, time]
    else this.#times.push(time)
  }

  remove(time: number): void {
    if (this.#times === time) this.#times = undefined
    if (!Array.isArray(this.#times)) return
    const index = this.#times.lastIndexOf(time)
    if (index >= this.#start) this.#times.splice(index, 1)
  }

  dropUpTo(time: number): void {
    if (this.oldest > time) return
    if (!Array.isArray(this.#times)) {
      this.#times = undefined
      return
    }
    while (this.oldest <= time) this.#start++
    // Copying only once half has gone keeps a hit's cost constant under a large limit.
    if (this.#start * 2 >= this.#times.length) {
      this.#times = this.#times.slice(this.#start)
      this.#start = 0
    }
  }
}
