import type { HitLog } from './hit-log.js'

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
