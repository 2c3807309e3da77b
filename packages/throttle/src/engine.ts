import rateLimit from '@fastify/rate-limit'
import Fastify from 'fastify'
import type { Quota, Usage, WindowStore } from './stores/window-store.js'

export interface Judgement extends Pick<Usage, 'resetMs' | 'giveBack'> {
  allowed: boolean
  remaining: number
}

/** Asks a store about a key; without `counts` it only looks. */
export type Judge = (key: string, counts: boolean) => Judgement | Promise<Judgement>

/** Puts a store behind `@fastify/rate-limit`. */
export type Engine = (quota: Quota, store: WindowStore) => Judge

/** What `@fastify/rate-limit` is given in place of a request, and hands to its store as the key. */
interface Question {
  /** Read for the `groupId` of a host's own limiter, which must not reach ours. */
  routeOptions: object
  store: WindowStore
  key: string
  giveBack: Usage['giveBack']
}

type StoreCallback = (error: unknown, result?: { current: number; ttl: number }) => void
type Ask = (
  question: Question,
  options: { increment: boolean },
) => Promise<{ isExceeded: boolean; remaining: number; ttl: number }>

function answer(question: Question, usage: Usage | Promise<Usage>, callback: StoreCallback): void {
  Promise.resolve(usage).then(({ count, resetMs, giveBack }) => {
    question.giveBack = giveBack
    callback(null, { current: count, ttl: resetMs })
  }, callback)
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

  return ({ maxAttempts, windowMs }, store) => {
    const ask = host.createRateLimit({ max: maxAttempts, timeWindow: windowMs }) as unknown as Ask
    return async (key, counts) => {
      const question: Question = { routeOptions: {}, store, key, giveBack: undefined }
      const { isExceeded, remaining, ttl } = await ask(question, { increment: counts })
      return { allowed: !isExceeded, remaining, resetMs: ttl, giveBack: question.giveBack }
    }
  }
}

let engine: Promise<Engine> | undefined

export function loadEngine(): Promise<Engine> {
  engine ??= startEngine()
  return engine
}
