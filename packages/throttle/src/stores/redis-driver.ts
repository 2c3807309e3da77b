import { hash, randomInt } from 'node:crypto'
import { messageOf, UnreadableDataError } from '@pair/core/errors'
import { isDisconnected, type RedisConnection } from '@pair/core/redis'
import type { Answer, Command, Driver } from './driver.js'
import { SCRIPT } from './redis-script.js'
import { type Charge, groupMsOf, isAllowed, usageOf } from './store.js'

const SCRIPT_SHA = hash('sha1', SCRIPT)

/** Lua counts from 1. */
function indexIn(indexes: Map<string, number>, item: string): number {
  return indexes.get(item) ?? indexes.set(item, indexes.size + 1).size
}

function numbersOf(charge: Charge, hitMicros = 0): string {
  const { limit, cost, windowMs, blockMs, blockGrowth } = charge
  return `[${limit},${cost},${windowMs},${groupMsOf(charge)},${blockMs},${blockGrowth},${hitMicros}]`
}

function readReply(commands: Command[], reply: unknown): Answer[][] {
  let offset = 0
  function next(): number {
    // ioredis gives text under `stringNumbers`.
    const number = Array.isArray(reply) ? Number(reply[offset++]) : Number.NaN
    if (Number.isNaN(number)) throw new UnreadableDataError("the reply is not the script's")
    return number
  }
  const hit = { time: next() }
  return commands.map(({ action, charges }) => {
    if (action === 'refund' || action === 'clear') return []
    const answers: Answer[] = charges.map((charge) => usageOf(charge, next() === 1, next(), next(), next()))
    if (action === 'attempt' && answers.every(isAllowed)) for (const answer of answers) answer.hit = hit
    return answers
  })
}

/** Runs a batch as one call of the script. */
export class RedisDriver implements Driver {
  readonly kind = 'redis'
  readonly subject = 'Redis'
  /** Leaves room for timer slack within a wait of 100 ms. */
  readonly defaultTimeoutMs = 90
  isSharded: boolean
  readonly #redis: RedisConnection
  #batchId = randomInt(2 ** 47)

  constructor(redis: RedisConnection) {
    this.#redis = redis
    this.isSharded = redis.isCluster === true
  }

  get isDisconnected(): boolean {
    return isDisconnected(this.#redis)
  }

  async run(commands: Command[]): Promise<Answer[][]> {
    // Most commands of a batch have the same numbers, so each set is sent and parsed once.
    const [keyIndexes, chargeIndexes] = [new Map<string, number>(), new Map<string, number>()]
    const encoded = commands.map(({ action, charges, keys, hit }) => {
      const parts: unknown[] = [action]
      for (const [index, charge] of charges.entries()) {
        parts.push(indexIn(keyIndexes, keys[index] as string), indexIn(chargeIndexes, numbersOf(charge, hit?.time)))
      }
      return parts
    })
    const values = [String(this.#batchId++), `[${[...chargeIndexes.keys()]}]`, JSON.stringify(encoded)]
    try {
      return readReply(commands, await this.#evaluate([...keyIndexes.keys()], values))
    } catch (error) {
      // A wrapped client, or a proxy, hides the Cluster until then.
      if (messageOf(error).includes('CROSSSLOT')) this.isSharded = true
      throw error
    }
  }

  async #evaluate(keys: string[], values: string[]): Promise<unknown> {
    try {
      if (this.#redis.evalsha) return await this.#redis.evalsha(SCRIPT_SHA, keys.length, ...keys, ...values)
    } catch (error) {
      if (!messageOf(error).includes('NOSCRIPT')) throw error
    }
    return this.#redis.eval(SCRIPT, keys.length, ...keys, ...values)
  }
}
