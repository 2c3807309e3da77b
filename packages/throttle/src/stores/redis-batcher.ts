import { hash, randomInt } from 'node:crypto'
import { setImmediate } from 'node:timers'
import { messageOf } from '@pair/core/errors'
import type { RedisConnection } from '@pair/core/redis'
import { withDeadline } from '@pair/core/retries'
import { RedisHealth } from './redis-health.js'
import { SCRIPT } from './redis-script.js'

export type Action = 'attempt' | 'peek' | 'refund' | 'clear'

/** One window of a command: its key in Redis, and the numbers of its charge as a JSON array. */
export interface ScriptWindow {
  key: string
  numbers: string
}

/** The script's reply to a whole batch, and where one command's part of it starts. */
export interface Answer {
  reply: number[]
  offset: number
}

interface Caller {
  offset: number
  resolve(answer: Answer | undefined): void
  onLate: ((answer: Answer) => void) | undefined
}

interface Batch {
  keyIndexes: Map<string, number>
  /** Most commands of a batch have the same numbers, so each set is sent and parsed once. */
  chargeIndexes: Map<string, number>
  commands: unknown[]
  callers: Caller[]
  replyLength: number
}

export const NUMBERS_A_WINDOW = 4

const SCRIPT_SHA = hash('sha1', SCRIPT)
/** Leaves room for timer slack within the 100 ms that a request may wait. */
const TIMEOUT_MS = 90
/** Redis serves nobody else while a script runs. */
const MOST_COMMANDS = 200

/** Lua counts from 1. */
function indexIn(indexes: Map<string, number>, item: string): number {
  return indexes.get(item) ?? indexes.set(item, indexes.size + 1).size
}

/** Sends the commands of one turn of the event loop in one call of the script, or on a Cluster in one for each key. */
export class RedisBatcher {
  static readonly #byClient = new WeakMap<RedisConnection, RedisBatcher>()

  readonly health: RedisHealth
  /** Also turns `true` when Redis refuses keys of several slots: a wrapped client, or a proxy, hides the Cluster. */
  isCluster: boolean
  readonly #redis: RedisConnection
  readonly #waiting = new Map<string, Batch>()
  #batchId = randomInt(2 ** 47)

  private constructor(redis: RedisConnection) {
    this.#redis = redis
    this.health = new RedisHealth(redis)
    this.isCluster = redis.isCluster === true
  }

  /** Limits that share a client share its batches and its health, so an outage costs one wait. */
  static of(redis: RedisConnection): RedisBatcher {
    const batcher = RedisBatcher.#byClient.get(redis) ?? new RedisBatcher(redis)
    RedisBatcher.#byClient.set(redis, batcher)
    return batcher
  }

  laneOf(key: string): string {
    return this.isCluster ? key : ''
  }

  /** Resolves to `undefined` when Redis fails or is late. An answer that comes after all goes to `onLate`. */
  send(action: Action, windows: ScriptWindow[], onLate?: Caller['onLate']): Promise<Answer | undefined> {
    const lane = this.laneOf((windows[0] as ScriptWindow).key)
    // A clear goes alone: the script tells the hits before it from those after it by their times.
    if (action === 'clear') this.#flush(lane)
    const batch = this.#waiting.get(lane) ?? this.#startBatch(lane)

    const command: unknown[] = [action]
    for (const { key, numbers } of windows)
      command.push(indexIn(batch.keyIndexes, key), indexIn(batch.chargeIndexes, numbers))
    batch.commands.push(command)
    const offset = batch.replyLength
    if (action === 'attempt' || action === 'peek') batch.replyLength += windows.length * NUMBERS_A_WINDOW

    return new Promise((resolve) => {
      batch.callers.push({ offset, resolve, onLate })
      if (action === 'clear' || batch.commands.length >= MOST_COMMANDS) this.#flush(lane)
    })
  }

  #startBatch(lane: string): Batch {
    const batch: Batch = { keyIndexes: new Map(), chargeIndexes: new Map(), commands: [], callers: [], replyLength: 1 }
    this.#waiting.set(lane, batch)
    setImmediate(() => this.#flush(lane))
    return batch
  }

  #flush(lane: string): void {
    const batch = this.#waiting.get(lane)
    if (batch === undefined) return
    this.#waiting.delete(lane)

    let settled = false
    const pending = this.#run(batch).finally(() => {
      settled = true
    })
    withDeadline(pending, TIMEOUT_MS, 'Redis').then(
      (reply) => {
        this.health.answered(lane)
        for (const { offset, resolve } of batch.callers) resolve({ reply, offset })
      },
      (error) => {
        if (messageOf(error).includes('CROSSSLOT')) this.isCluster = true
        this.health.failed(lane, error, !settled)
        for (const { resolve } of batch.callers) resolve(undefined)
        pending.then(
          (reply) => {
            this.health.answered(lane)
            for (const { offset, onLate } of batch.callers) onLate?.({ reply, offset })
          },
          () => {},
        )
      },
    )
  }

  async #run({ keyIndexes, chargeIndexes, commands, replyLength }: Batch): Promise<number[]> {
    const redis = this.#redis
    const values = [
      ...keyIndexes.keys(),
      String(this.#batchId++),
      `[${[...chargeIndexes.keys()]}]`,
      JSON.stringify(commands),
    ]
    let reply: unknown
    try {
      reply = await redis.evalsha?.(SCRIPT_SHA, keyIndexes.size, ...values)
    } catch (error) {
      if (!messageOf(error).includes('NOSCRIPT')) throw error
    }
    reply ??= await redis.eval(SCRIPT, keyIndexes.size, ...values)
    if (!Array.isArray(reply) || reply.length !== replyLength) throw new Error("the reply is not the script's")
    // ioredis gives text under `stringNumbers`.
    return reply.map(Number)
  }
}
