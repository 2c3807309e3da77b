import { postpone } from '@pair/core/jobs'
import type { Job } from 'bullmq'

interface NumberState {
  running: number
  /** The jobs that found no room, by id, the oldest first. */
  postponed: Map<string | undefined, Job>
}

/** A job is called back when there is room. The wait only lets other workers have it, and grows so that a backlog does not spin. */
function fallbackDelayMs(postponed: number): number {
  return Math.min(1000 + postponed * 20, 60_000)
}

/** Keeps one business number from taking all of a worker's places. */
export class NumberLimit {
  readonly #max: number
  readonly #numbers = new Map<string | null, NumberState>()

  constructor(max: number) {
    this.#max = max
  }

  /** Runs `work` now, or hands the job back to BullMQ, where it takes no place. */
  async run(number: string | null, job: Job, work: () => Promise<void>): Promise<void> {
    const state = this.#numbers.get(number) ?? { running: 0, postponed: new Map() }
    this.#numbers.set(number, state)
    if (state.running >= this.#max) {
      return postpone(job, fallbackDelayMs(state.postponed.size)).finally(() => {
        state.postponed.set(job.id, job)
        return this.#callBack(state)
      })
    }
    state.postponed.delete(job.id)
    state.running++
    try {
      await work()
    } finally {
      state.running--
      await this.#callBack(state)
    }
  }

  async #callBack(state: NumberState): Promise<void> {
    for (const [id, job] of state.postponed) {
      if (state.running >= this.#max) return
      state.postponed.delete(id)
      try {
        return await job.promote()
      } catch {
        // Its wait has ended, and it may have gone to another worker.
      }
    }
  }
}
