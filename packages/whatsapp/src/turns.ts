export interface Turn {
  /** Resolves when every earlier turn that shares a key has ended. `undefined` if there is none. */
  readonly ready: Promise<void> | undefined
}

interface Place extends Turn {
  ready: Promise<void> | undefined
  keys: readonly string[]
  /** How many turns it still waits for. */
  earlier: number
  later: Place[]
  hasEnded: boolean
  start: (() => void) | undefined
  timer: NodeJS.Timeout | undefined
}

/** A turn that keeps another waiting for `ms` is ended. */
export interface TurnLimit {
  ms: number
  onOverdue(): void
}

/**
 * Lets work with the same key run one at a time, in the order in which the turns were taken. A turn that meets no other
 * needs neither a promise nor a timer, since the webhook takes one for each event.
 */
export class Turns {
  readonly #last = new Map<string, Place>()
  readonly #limit: TurnLimit | undefined

  constructor(limit?: TurnLimit) {
    this.#limit = limit
  }

  take(keys: readonly string[]): Turn {
    const place: Place = {
      ready: undefined,
      keys,
      earlier: 0,
      later: [],
      hasEnded: false,
      start: undefined,
      timer: undefined,
    }
    for (const key of keys) {
      const before = this.#last.get(key)
      this.#last.set(key, place)
      if (!before || before === place) continue
      before.later.push(place)
      place.earlier++
      this.#watch(before)
    }
    if (place.earlier === 0) return place
    place.ready = new Promise((resolve) => {
      place.start = resolve
    })
    return place
  }

  /** A turn may be ended early, or twice. Later turns still wait for the earlier ones. */
  end(turn: Turn): void {
    const place = turn as Place
    const passed = place.hasEnded || place.earlier > 0 ? [] : [place]
    place.hasEnded = true
    // The list grows with the turns that had ended before they were reached.
    for (const each of passed) {
      clearTimeout(each.timer)
      for (const key of each.keys) if (this.#last.get(key) === each) this.#last.delete(key)
      for (const next of each.later.splice(0)) {
        if (--next.earlier > 0) continue
        next.start?.()
        if (next.hasEnded) passed.push(next)
        else this.#watch(next)
      }
    }
  }

  #watch(place: Place): void {
    const limit = this.#limit
    if (!limit || place.timer || place.earlier > 0 || place.later.length === 0) return
    place.timer = setTimeout(() => {
      limit.onOverdue()
      this.end(place)
    }, limit.ms).unref()
  }
}
