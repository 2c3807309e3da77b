import { hash } from 'node:crypto'
import { setImmediate } from 'node:timers'
import { StoreUnavailableError } from '@pair/core/errors'
import { withDeadline } from '@pair/core/retries'
import { FifoMap } from 'toad-cache'
import type { Answer, Command, Driver, Hit } from './driver.js'
import { Health } from './health.js'
import { forgetRefusal, outdateRefusal, recallRefusal, rememberRefusal } from './recent-refusals.js'
import {
  type Awaitable,
  type Charge,
  isAllowed,
  monotonicMs,
  refundAll,
  type Store,
  type Usage,
  usageOf,
} from './store.js'

interface Call extends Command {
  resolve(answers: Answer[]): void
  reject(error: unknown): void
}

/** Redis serves nobody else while a script runs. */
const MAX_BATCH = 200
const MAX_CACHED_KEY_LENGTH = 128
// Made once, since an outage fails every request.
const DOWN = new StoreUnavailableError('The store has just failed, and is not asked')

/** Most clients come back within seconds, and hashing is a good part of what a remembered refusal costs. */
const digests = new FifoMap<string>(10_000)

function storedKeyOf({ windowId, key }: Charge): string {
  let digest = digests.get(key)
  if (digest === undefined) {
    digest = hash('sha256', key, 'base64url')
    if (key.length <= MAX_CACHED_KEY_LENGTH) digests.set(key, digest)
  }
  return `pair:throttle:${windowId}:${digest}`
}

/** Sends the calls of one turn of the event loop to a driver together. They reject when it fails or is late. */
export class RemoteStore implements Store {
  readonly health: Health
  readonly #batches = new Map<string, Call[]>()

  constructor(
    readonly driver: Driver,
    readonly timeoutMs: number,
  ) {
    this.health = new Health(driver)
  }

  /** Only a refusal that is remembered comes at once. */
  attempt(charges: Charge[]): Awaitable<Usage[]> {
    const keys = charges.map(storedKeyOf)
    const refusals = charges.map((charge, index) => recallRefusal(this.driver, keys[index] as string, charge))
    if (!refusals.some(Boolean)) return this.#ask('attempt', charges, keys)
    return charges.map((charge, index) => refusals[index] ?? usageOf(charge, true, 0, 0))
  }

  peek(charges: Charge[]): Promise<Usage[]> {
    return this.#ask('peek', charges)
  }

  refundNewest(charge: Charge): Promise<void> {
    return this.#refund(charge, undefined)
  }

  async clear(charge: Charge): Promise<void> {
    forgetRefusal(storedKeyOf(charge))
    await this.#ask('clear', [charge])
  }

  #shardOf([key = '']: string[]): string {
    return this.driver.isSharded ? key : ''
  }

  #ask(action: Command['action'], charges: Charge[], keys = charges.map(storedKeyOf)): Promise<Usage[]> {
    if (this.driver.isSharded && charges.length > 1) return this.#askApart(action, charges)
    return this.health.mayAsk(this.#shardOf(keys)) ? this.#send(action, charges, keys) : Promise.reject(DOWN)
  }

  async #askApart(action: Command['action'], charges: Charge[]): Promise<Usage[]> {
    const results = await Promise.allSettled(charges.map((charge) => this.#ask(action, [charge])))
    const usages = results.flatMap((result) => (result.status === 'fulfilled' ? result.value : []))
    const failure = results.find((result) => result.status === 'rejected')
    if (failure || !usages.every(isAllowed)) await refundAll(usages)
    if (failure) throw failure.reason
    return usages
  }

  /** A store that is down may still get a known hit back when it returns, but nobody waits for that. */
  async #refund(charge: Charge, hit: Hit | undefined): Promise<void> {
    const key = storedKeyOf(charge)
    forgetRefusal(key)
    const isDown = this.health.isDown(this.#shardOf([key]))
    if (isDown && !hit) return
    const sent = this.#send('refund', [charge], [key], hit).catch(() => {})
    if (!isDown) await sent
  }

  #send(action: Command['action'], charges: Charge[], keys: string[], hit?: Hit): Promise<Answer[]> {
    const shard = this.#shardOf(keys)
    // A clear goes alone: Redis tells the hits before it from those after it by their times.
    if (action === 'clear') void this.#flush(shard)
    const batch = this.#batches.get(shard) ?? []
    if (batch.length === 0) {
      this.#batches.set(shard, batch)
      setImmediate(() => this.#flush(shard))
    }
    return new Promise((resolve, reject) => {
      batch.push({ action, charges, keys, hit, resolve, reject })
      if (action === 'clear' || batch.length >= MAX_BATCH) void this.#flush(shard)
    })
  }

  async #flush(shard: string): Promise<void> {
    const batch = this.#batches.get(shard)
    if (batch === undefined) return
    this.#batches.delete(shard)
    const { driver } = this
    const askedAt = monotonicMs()
    const pending = driver.run(batch, askedAt + this.timeoutMs)
    try {
      const answers = await withDeadline(pending, this.timeoutMs, driver.subject)
      this.health.answered(shard)
      for (const [index, call] of batch.entries()) this.#answer(call, answers[index] as Answer[], askedAt)
    } catch (error) {
      this.health.failed(shard, error)
      for (const { action, charges, keys, resolve, reject } of batch) {
        // The failure may have shown that the store has shards.
        if (action !== 'refund' && this.#shardOf(keys) !== shard) this.#ask(action, charges).then(resolve, reject)
        else reject(error)
      }
      await pending.then((late) => this.#undo(shard, late)).catch(() => {})
    }
  }

  #answer({ action, keys, resolve }: Call, answers: Answer[], askedAt: number): void {
    for (const [index, answer] of answers.entries()) {
      const { charge, allowed, hit } = answer
      const key = keys[index] as string
      if (action === 'attempt' && !allowed) rememberRefusal(this.driver, key, answer, askedAt)
      if (!hit || charge.cost === 0) continue
      outdateRefusal(key)
      answer.refund = () => this.#refund(charge, hit)
    }
    resolve(answers)
  }

  /** These attempts have been decided without the store, so it must not count them too. */
  #undo(shard: string, late: Answer[][]): void {
    this.health.answered(shard)
    for (const { charge, hit } of late.flat()) if (hit) void this.#refund(charge, hit)
  }
}
