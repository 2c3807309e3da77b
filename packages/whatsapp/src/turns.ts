export interface Turn {
  /** Resolves when every earlier turn that shares a key has ended. `undefined` if there is none. */
  readonly ready: Promise<unknown> | undefined
  /** May be called early, or twice. Later turns still wait for the earlier ones. */
  end(): void
}

/** Lets work with the same key run one at a time, in the order in which the turns were taken. */
export class Turns {
  readonly #last = new Map<string, Promise<unknown>>()

  take(keys: readonly string[]): Turn {
    const earlier = keys.flatMap((key) => this.#last.get(key) ?? [])
    // Without the list of results, which would chain every turn of a busy key in memory.
    const ready = earlier.length > 0 ? Promise.all(earlier).then(() => {}) : undefined
    let end = (): void => {}
    const ended = new Promise<unknown>((resolve) => {
      end = () => resolve(ready)
    })
    for (const key of keys) this.#last.set(key, ended)
    void ended.then(() => {
      for (const key of keys) if (this.#last.get(key) === ended) this.#last.delete(key)
    })
    return { ready, end }
  }
}
