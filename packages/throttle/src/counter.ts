import rateLimit from '@fastify/rate-limit'
import Fastify from 'fastify'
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
  attempt(key: string): Promise<Verdict>
  peek(key: string): Promise<Verdict>
}

/** What `@fastify/rate-limit` is given in place of a request, and hands to the store as its key. */
interface Question {
  /** Read for the `groupId` of a host's own limiter, which must not reach ours. */
  routeOptions: object
  store: WindowStore
  key: string
  giveBack: Usage['giveBack']
}

type StoreCallback = (error: unknown, result?: { current: number; ttl: number }) => void
type Judge = (
  question: Question,
  options: { increment: boolean },
) => Promise<{ isExceeded: boolean; remaining: number; ttl: number; ttlInSeconds: number }>

/** Makes a judge for one quota. */
export type Engine = (quota: Quota) => Judge

function answer(question: Question, usage: Usage | Promise<Usage>, callback: StoreCallback): void {
  if (usage instanceof Promise) {
    usage.then((settled) => answer(question, settled, callback), callback)
    return
  }
  question.giveBack = usage.giveBack
  callback(null, { current: usage.count, ttl: usage.resetMs })
}

class StoreAdapter {
  incr(question: Question, callback: StoreCallback): void {
    answer(question, question.store.hit(question.key), callback)
  }
  read(question: Question, callback: StoreCallback): void {
    answer(question, question.store.peek(question.key), callback)
  }
  child(): this {
    return this
  }
}

async function startEngine(): Promise<Engine> {
  // A private instance that never listens: on the host's, its own @fastify/rate-limit would lend us its settings.
  const host = Fastify()
  // The casts: its types say that a key is a string, though it only passes one on.
  await host.register(rateLimit, {
    global: false,
    store: StoreAdapter as never,
    keyGenerator: (question) => question as never,
  })
  return ({ maxAttempts, windowMs }) =>
    host.createRateLimit({ max: maxAttempts, timeWindow: windowMs }) as unknown as Judge
}

let engine: Promise<Engine> | undefined

export function loadEngine(): Promise<Engine> {
  engine ??= startEngine()
  return engine
}

const NO_ROUTE = {}
const COUNTING = { increment: true }
const READING = { increment: false }

export function createCounter(engine: Engine, label: string, quota: Quota, store: WindowStore): Counter {
  const judge = engine(quota)

  async function ask(key: string, mode: { increment: boolean }): Promise<Verdict> {
    const question: Question = { routeOptions: NO_ROUTE, store, key, giveBack: undefined }
    const { isExceeded, remaining, ttl, ttlInSeconds } = await judge(question, mode)
    return {
      allowed: !isExceeded,
      limit: quota.maxAttempts,
      remaining,
      retryAfter: isExceeded ? ttlInSeconds : 0,
      resetAt: Math.ceil((Date.now() + ttl) / 1000),
      counter,
      resetSeconds: ttlInSeconds,
      giveBack: question.giveBack,
    }
  }

  const counter: Counter = { ...quota, label, attempt: (key) => ask(key, COUNTING), peek: (key) => ask(key, READING) }
  return counter
}
