import { once } from 'node:events'
import { describeRedisError, isDisconnected, withDeadline } from '@pair/request/internal'
import type { Redis } from 'ioredis'
import pLimit from 'p-limit'
import { OWNER } from '../owner.js'

/** Runs `work`, which uses Redis. `purpose` ends the error's "could not …". */
export type Caller = <T>(purpose: string, work: () => Promise<T>) => Promise<T>

// The deadline is for Redis to answer, not for this process to get through a burst of calls.
const CALLS_AT_ONCE = 64

/** While Redis is away, calls reject at once or at the deadline. */
export function createCaller(client: Redis, timeoutMs: number): Caller {
  const limit = pLimit(CALLS_AT_ONCE)
  let connecting: Promise<unknown> | undefined
  let lastTimeout: { at: number; error: unknown } | undefined

  async function inTime<T>(answer: Promise<T>): Promise<T> {
    let isAnswered = false
    const noted = answer.finally(() => {
      isAnswered = true
    })
    try {
      return await withDeadline(noted, timeoutMs)
    } catch (error) {
      if (!isAnswered) lastTimeout = { at: performance.now(), error }
      throw error
    }
  }

  async function connect(): Promise<void> {
    const listening = new AbortController()
    try {
      await inTime(once(client, 'ready', { signal: listening.signal }))
    } finally {
      listening.abort()
      connecting = undefined
    }
  }

  async function run<T>(work: () => Promise<T>, queuedAt: number): Promise<T> {
    if (isDisconnected(client)) throw new Error('Redis is not connected')
    // Those that waited behind a call which timed out fail with it, not one deadline after the other.
    if (lastTimeout && lastTimeout.at > queuedAt) throw lastTimeout.error
    if (client.status !== 'ready') {
      connecting ??= connect()
      await connecting
    }
    return inTime(work())
  }

  return async (purpose, work) => {
    const queuedAt = performance.now()
    try {
      return await limit(() => run(work, queuedAt))
    } catch (error) {
      throw new Error(`${OWNER}: could not ${purpose}: ${describeRedisError(error)}`)
    }
  }
}
