import type { Limiter, LimitStatus } from '@pair/throttle'

/** Call when the check of a credential is over. Never rejects. */
export type Conclude = (failed: boolean) => Promise<void>

interface Lane {
  /** Callers ask one at a time, each after this. */
  turn: Promise<unknown>
  running: Set<Promise<void>>
  users: number
}

/**
 * Lets an address have no more credentials under check than it has failures left; the others wait. Counting only
 * afterwards would let any number of guesses through at once, and counting first would refuse a burst of good ones.
 */
export function createFailureGate(failures: Limiter): (address: string) => Promise<Conclude | LimitStatus> {
  const lanes = new Map<string, Lane>()

  function leave(address: string, lane: Lane): void {
    if (--lane.users === 0) lanes.delete(address)
  }

  function admit(address: string, lane: Lane): Conclude {
    let finish = (): void => {}
    const check = new Promise<void>((resolve) => {
      finish = resolve
    })
    lane.running.add(check)
    return async (failed) => {
      if (failed) await failures.attempt(address).catch(() => {})
      lane.running.delete(check)
      finish()
      leave(address, lane)
    }
  }

  async function waitForRoom(address: string, lane: Lane): Promise<Conclude | LimitStatus> {
    for (;;) {
      // Read first: a check that ends during the peek may be missing from its count.
      const running = [...lane.running]
      const status = await failures.peek(address)
      if (!status.allowed) return status
      if (running.length < status.remaining) return admit(address, lane)
      await Promise.race(running)
    }
  }

  return async function enter(address) {
    const lane = lanes.get(address) ?? { turn: Promise.resolve(), running: new Set(), users: 0 }
    lanes.set(address, lane)
    lane.users++
    const outcome = lane.turn.then(() => waitForRoom(address, lane))
    const leaveUnlessAdmitted = (result: unknown): unknown => typeof result === 'function' || leave(address, lane)
    lane.turn = outcome.then(leaveUnlessAdmitted, leaveUnlessAdmitted)
    return outcome
  }
}
