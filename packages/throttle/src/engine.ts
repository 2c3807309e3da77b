import rateLimit from '@fastify/rate-limit'
import Fastify, { type FastifyInstance } from 'fastify'
import type { Quota, Usage, WindowStore } from './stores/window-store.js'

export interface Judgement extends Pick<Usage, 'resetMs' | 'giveBack'> {
  allowed: boolean
  remaining: number
}

/** Asks a store about a key; without `counts` it only looks. */
export type Judge = (key: string, counts: boolean) => Judgement | Promise<Judgement>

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

/** A private instance that never listens: on the host's, its own `@fastify/rate-limit` would lend us its settings. */
async function startEngine(): Promise<FastifyInstance> {
  const instance = Fastify()
  // The casts: its types say that a key is a string, though it only passes one on.
  await instance.register(rateLimit, {
    global: false,
    store: StoreAdapter as never,
    keyGenerator: (question) => question as never,
  })
  return instance
}

let engine: Promise<FastifyInstance> | undefined

/** Puts a store behind `@fastify/rate-limit`, which starts with the first limit that needs it. */
export function judgeByEngine({ maxAttempts, windowMs }: Quota, store: WindowStore): Judge {
  engine ??= startEngine()
  const limiter = engine.then(
    (instance) => instance.createRateLimit({ max: maxAttempts, timeWindow: windowMs }) as unknown as Ask,
  )
  return async (key, counts) => {
    const ask = await limiter
    const question: Question = { routeOptions: {}, store, key, giveBack: undefined }
    const { isExceeded, remaining, ttl } = await ask(question, { increment: counts })
    return { allowed: !isExceeded, remaining, resetMs: ttl, giveBack: question.giveBack }
  }
}
