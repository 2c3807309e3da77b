import type { Limiter, LimitStatus } from '@pair/throttle'

/** The right to check one credential. */
export interface Place {
  /** Gives the place up; later calls do nothing. After a failure, call it once that failure is counted. */
  leave(mayHaveFailed: boolean): void
}

/** A place, or the refusal of a key that has no failures left. */
export type Admission = Place | LimitStatus

interface Waiter {
  resolve(admission: Admission): void
  reject(error: unknown): void
}

/** The checks of one key, running and waiting. One question to the store serves all who wait. */
class Lane {
  readonly #peek: () => Promise<LimitStatus>
  readonly #onEmpty: () => void
  readonly #waiting: Waiter[] = []
  #running = 0
  #failures = 0
  #isAsking = false

  constructor(peek: () => Promise<LimitStatus>, onEmpty: () => void) {
    this.#peek = peek
    this.#onEmpty = onEmpty
  }

  enter(): Promise<Admission> {
    return new Promise((resolve, reject) => {
      // If others wait, the store is being asked or the places are taken.
      if (this.#waiting.push({ resolve, reject }) === 1) void this.#ask()
    })
  }

  async #ask(): Promise<void> {
    if (this.#isAsking) return
    this.#isAsking = true
    const failuresBefore = this.#failures
    try {
      const status = await this.#peek()
      // A failure that was counted meanwhile may be missing from the answer.
      const places = status.remaining - (this.#failures - failuresBefore)
      if (!status.allowed) for (const waiter of this.#waiting.splice(0)) waiter.resolve(status)
      while (this.#running < places && this.#waiting.length > 0) this.#admitNext()
    } catch (error) {
      for (const waiter of this.#waiting.splice(0)) waiter.reject(error)
    }
    this.#isAsking = false
    if (this.#waiting.length === 0) this.#closeIfEmpty()
    else if (this.#failures > failuresBefore) void this.#ask()
  }

  #admitNext(): void {
    this.#running++
    let isHeld = true
    this.#waiting.shift()?.resolve({
      leave: (mayHaveFailed) => {
        if (isHeld) this.#free(mayHaveFailed)
        isHeld = false
      },
    })
  }

  #free(mayHaveFailed: boolean): void {
    this.#running--
    if (mayHaveFailed) this.#failures++
    if (this.#waiting.length === 0) this.#closeIfEmpty()
    else if (mayHaveFailed) void this.#ask()
    // A success spends nothing, so its place passes on without a question.
    else this.#admitNext()
  }

  #closeIfEmpty(): void {
    if (this.#running === 0 && !this.#isAsking) this.#onEmpty()
  }
}

/**
 * Lets a key have no more credentials under check than it has failures left; the others wait. Counting only
 * afterwards would let any number of guesses through at once, and counting first would refuse a burst of good ones.
 */
export function createFailureGate(failures: Limiter): (key: string) => Promise<Admission> {
  const lanes = new Map<string, Lane>()
  return function enter(key) {
    const lane =
      lanes.get(key) ??
      new Lane(
        () => failures.peek(key),
        () => lanes.delete(key),
      )
    lanes.set(key, lane)
    return lane.enter()
  }
}
