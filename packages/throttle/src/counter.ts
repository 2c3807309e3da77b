import { type Judge, type Judgement, judgeByEngine } from './engine.js'
import { MemoryStore } from './stores/memory-store.js'
import type { Quota, Usage, WindowStore } from './stores/window-store.js'

export interface LimitStatus {
  allowed: boolean
  limit: number
  remaining: number
  /** Seconds to wait; 0 when allowed. */
  retryAfter: number
  /** When the next place is freed, in Unix seconds. */
  resetAt: number
}

export interface Verdict extends LimitStatus {
  counter: Counter
  resetSeconds: number
  giveBack: Usage['giveBack']
}

export interface Counter extends Quota {
  /** Its name in `RateLimit-Policy`. */
  label: string
  attempt(key: string): Verdict | Promise<Verdict>
  peek(key: string): Verdict | Promise<Verdict>
}

/** Memory answers at once, and the engine's promises would add a tenth to a small request's JavaScript. */
function judgeAtOnce({ maxAttempts }: Quota, store: MemoryStore): Judge {
  return (key, counts) => {
    const { count, resetMs, giveBack } = counts ? store.hit(key) : store.peek(key)
    const allowed = counts ? count <= maxAttempts : count < maxAttempts
    return { allowed, remaining: Math.max(maxAttempts - count, 0), resetMs, giveBack }
  }
}

export function createCounter(label: string, quota: Quota, store: WindowStore): Counter {
  const judge = store instanceof MemoryStore ? judgeAtOnce(quota, store) : judgeByEngine(quota, store)

  function toVerdict({ allowed, remaining, resetMs, giveBack }: Judgement): Verdict {
    const resetSeconds = Math.ceil(resetMs / 1000)
    const resetAt = Math.ceil((Date.now() + resetMs) / 1000)
    const retryAfter = allowed ? 0 : resetSeconds
    return { allowed, limit: quota.maxAttempts, remaining, retryAfter, resetAt, counter, resetSeconds, giveBack }
  }

  function ask(key: string, counts: boolean): Verdict | Promise<Verdict> {
    const judgement = judge(key, counts)
    return judgement instanceof Promise ? judgement.then(toVerdict) : toVerdict(judgement)
  }

  const counter: Counter = { ...quota, label, attempt: (key) => ask(key, true), peek: (key) => ask(key, false) }
  return counter
}
