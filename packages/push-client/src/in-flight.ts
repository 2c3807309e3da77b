/** Work under way, for a `close` that must wait for it. */
export class InFlight {
  readonly #promises = new Set<Promise<unknown>>()

  async track<T>(promise: Promise<T>): Promise<T> {
    this.#promises.add(promise)
    try {
      return await promise
    } finally {
      this.#promises.delete(promise)
    }
  }

  async settled(): Promise<void> {
    while (this.#promises.size > 0) await Promise.allSettled(this.#promises)
  }
}
