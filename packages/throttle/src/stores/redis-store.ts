import { hash } from 'node:crypto'
import type { RedisConnection } from '@pair/core/redis'
import { FifoMap } from 'toad-cache'
import { createStatus, type InternalLimitStatus, isAllowed, refundAll } from '../status.js'
import { LocalStandIn, type StandIn } from './outage-policies.js'
import { recentRefusals } from './recent-refusals.js'
import { type Answer, NUMBERS_A_WINDOW, RedisBatcher, type ScriptWindow } from './redis-batcher.js'
import type { OutageLogger } from './redis-health.js'
import { type Charge, groupMsOf, monotonicMs, type Store } from './store.js'

/** A charge on its way to Redis. */
interface Question extends ScriptWindow {
  store: RedisStore
  charge: Charge
}

const NEWEST_HIT = 0
const MAX_CACHED_KEY_LENGTH = 128

/** Most clients come back within seconds, and hashing is a good part of what a remembered refusal costs. */
const digests = new FifoMap<string>(10_000)

function digestOf(key: string): string {
  const known = digests.get(key)
  if (known !== undefined) return known
  const digest = hash('sha256', key, 'base64url')
  if (key.length <= MAX_CACHED_KEY_LENGTH) digests.set(key, digest)
  return digest
}

function scriptNumbers(charge: Charge, limit: number, hitMicros = 0): string {
  const { cost, windowMs, blockMs, blockGrowth } = charge
  return `[${limit},${cost},${windowMs},${groupMsOf(charge)},${blockMs},${blockGrowth},${hitMicros}]`
}

function allFit({ reply, offset }: Answer, count: number): boolean {
  for (let index = 0; index < count; index++) if (reply[offset + index * NUMBERS_A_WINDOW] === 0) return false
  return true
}

/** One window's counts in Redis, with a stand-in for the times when Redis fails. */
export class RedisStore implements Store {
  readonly #batcher: RedisBatcher
  readonly #prefix: string
  readonly #standIn: StandIn
  readonly #local: LocalStandIn | undefined
  readonly #log: OutageLogger

  constructor(redis: RedisConnection, counterId: string, standIn: StandIn, log: OutageLogger) {
    this.#batcher = RedisBatcher.of(redis)
    this.#prefix = `pair:throttle:${counterId}:`
    this.#standIn = standIn
    this.#local = standIn instanceof LocalStandIn ? standIn : undefined
    this.#log = log
  }

  /** Whether one script can decide these charges, which share a key. On a Cluster their keys lie on different nodes. */
  static canAttemptTogether(charges: Charge[]): boolean {
    const first = charges[0]?.store
    if (!(first instanceof RedisStore) || (first.#batcher.isCluster && charges.length > 1)) return false
    return charges.every(({ store }) => store instanceof RedisStore && store.#batcher === first.#batcher)
  }

  /** Takes all of the charges, or none. */
  static attemptTogether(charges: Charge[]): InternalLimitStatus[] | Promise<InternalLimitStatus[]> {
    const questions = RedisStore.#questionsOf(charges)
    const recall = ({ store, key, charge }: Question) => recentRefusals.recall(store.#batcher, key, charge)
    const refusals = questions.map(recall)
    if (!refusals.some(Boolean)) return RedisStore.#ask('attempt', questions)
    return charges.map((charge, index) => refusals[index] ?? createStatus(charge, true, 0, 0))
  }

  async attempt(charge: Charge): Promise<InternalLimitStatus> {
    return (await RedisStore.attemptTogether([charge]))[0] as InternalLimitStatus
  }

  async peek(charge: Charge): Promise<InternalLimitStatus> {
    return (await RedisStore.#ask('peek', RedisStore.#questionsOf([charge])))[0] as InternalLimitStatus
  }

  async refundNewest(charge: Charge): Promise<void> {
    const key = this.#prefix + digestOf(charge.key)
    recentRefusals.forget(key)
    if (this.#local?.refundMissed(charge)) return
    this.#local?.followRefund(charge)
    if (!this.#batcher.health.isDown(this.#batcher.laneOf(key))) await this.#refund(key, charge, NEWEST_HIT)
  }

  async clear(name: string): Promise<void> {
    const key = this.#prefix + digestOf(name)
    const { health } = this.#batcher
    recentRefusals.forget(key)
    this.#local?.clear(name)
    if (health.mayAsk(this.#batcher.laneOf(key)) && (await this.#batcher.send('clear', [{ key, numbers: '[]' }])))
      return
    health.reportOutage(this.#log)
    this.#standIn.clear(name)
  }

  static #questionsOf(charges: Charge[]): Question[] {
    const digest = digestOf((charges[0] as Charge).key)
    return charges.map((charge) => {
      const store = charge.store as RedisStore
      return { store, charge, key: store.#prefix + digest, numbers: '[]' }
    })
  }

  static async #ask(action: 'attempt' | 'peek', questions: Question[]): Promise<InternalLimitStatus[]> {
    const { store: first, key: firstKey } = questions[0] as Question
    const batcher = first.#batcher
    for (const question of questions) {
      const { store, charge } = question
      const missed = store.#local?.missed(charge)
      // Redis knows nothing of a block that began without it.
      if (missed?.strikes) return RedisStore.#askStandIns(action, questions)
      question.numbers = scriptNumbers(charge, Math.max(charge.limit - (missed?.used ?? 0), 0))
    }

    const { isCluster } = batcher
    const askedAt = monotonicMs()
    const { version } = recentRefusals
    const onLate = action === 'attempt' ? (late: Answer) => RedisStore.#undo(questions, late) : undefined
    const answer = batcher.health.mayAsk(batcher.laneOf(firstKey)) && (await batcher.send(action, questions, onLate))
    if (!answer && batcher.isCluster !== isCluster) return RedisStore.#askApart(action, questions)
    if (!answer) {
      batcher.health.reportOutage(first.#log)
      return RedisStore.#askStandIns(action, questions)
    }

    const taken = action === 'attempt' && allFit(answer, questions.length)
    if (taken) batcher.health.reportRecovery(first.#log)
    const statuses = questions.map((question, index) => {
      const { store, key } = question
      const status = store.#read(question, answer.reply, answer.offset + index * NUMBERS_A_WINDOW, taken)
      if (taken) recentRefusals.outdate(key)
      else if (action === 'attempt' && !status.allowed) recentRefusals.remember(batcher, key, status, askedAt, version)
      return status
    })
    if (taken && !statuses.every(isAllowed)) await refundAll(statuses)
    return statuses
  }

  static async #askApart(action: 'attempt' | 'peek', questions: Question[]): Promise<InternalLimitStatus[]> {
    const statuses = (await Promise.all(questions.map((question) => RedisStore.#ask(action, [question])))).flat()
    if (!statuses.every(isAllowed)) await refundAll(statuses)
    return statuses
  }

  static #askStandIns(action: 'attempt' | 'peek', questions: Question[]): InternalLimitStatus[] {
    const statuses = questions.map(({ store, charge }) => store.#standIn[action](charge))
    if (!statuses.every(isAllowed)) void refundAll(statuses)
    return statuses
  }

  /** A stand-in has decided this attempt, so Redis must not count it too. */
  static #undo(questions: Question[], late: Answer): void {
    if (!allFit(late, questions.length)) return
    for (const { store, key, charge } of questions) void store.#refund(key, charge, late.reply[0] as number)
  }

  #read({ key, charge }: Question, reply: number[], offset: number, taken: boolean): InternalLimitStatus {
    const missed = this.#local?.missed(charge)?.used ?? 0
    const used = (reply[offset + 1] as number) + missed
    // The stand-in may have given the last place away while Redis was being asked.
    const allowed = reply[offset] === 1 && !(taken && charge.cost > 0 && used > charge.limit)
    const status = createStatus(charge, allowed, used, reply[offset + 2] as number, reply[offset + 3])
    if (taken && charge.cost > 0) {
      const hitMicros = reply[0] as number
      status.refund = () => {
        this.#local?.followRefund(charge)
        return this.#refund(key, charge, hitMicros)
      }
    }
    this.#local?.follow(status)
    return status
  }

  /** A Redis that is down gets it when it is back, and nobody waits for that. */
  async #refund(key: string, charge: Charge, hitMicros: number): Promise<void> {
    recentRefusals.forget(key)
    const sent = this.#batcher.send('refund', [{ key, numbers: scriptNumbers(charge, charge.limit, hitMicros) }])
    if (!this.#batcher.health.isDown(this.#batcher.laneOf(key))) await sent
  }
}
