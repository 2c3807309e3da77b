import { InvalidArgumentError, isApiError } from '@pair/core/errors'
import { openStore, type StoreSettings } from '../stores/open-store.js'
import { type Charge, meteredAttempt, type Store, type Usage, YEAR_MS } from '../stores/store.js'
import { OWNER } from './options.js'

interface Count {
  /** `@fastify/rate-limit` refuses when this exceeds `max`, and bans when it does so by more than `ban`. */
  current: number
  ttl: number
}

type Callback = (error: Error | null, count?: Count) => void

/** The options of one limit that a store has to honour. */
export interface Penalties {
  ban: number
  continueExceeding: boolean
  exponentialBackoff: boolean
}

/** What `max` and `timeWindow` functions give is not checked by the library, which admits all under `NaN`. */
function toNumber(name: string, value: unknown): number {
  const number = typeof value === 'string' && value.trim() !== '' ? Number(value) : value
  if (typeof number === 'number' && number >= (name === 'max' ? 0 : 1)) return Math.floor(number)
  throw new InvalidArgumentError(
    `${OWNER}: ${name} gave ${typeof value === 'number' ? value : typeof value}, which cannot be used`,
  )
}

/** An `ApiError` would get Pair's envelope, where this entry leaves every error's body to the host. */
function toPlainError(error: Error): Error {
  if (!isApiError(error)) return error
  return Object.assign(new Error(error.message), { statusCode: error.statusCode, headers: error.headers })
}

/** One of our stores, with the methods that `@fastify/rate-limit` calls. */
export class StoreAdapter {
  readonly #id: string
  readonly #store: Store
  readonly #ban: number
  readonly #blockGrowth: number

  constructor(id: string, { ban, continueExceeding, exponentialBackoff }: Penalties, settings: StoreSettings) {
    this.#id = id
    this.#store = openStore(settings)
    this.#ban = ban
    this.#blockGrowth = continueExceeding ? 1 : exponentialBackoff ? 2 : 0
  }

  incr(key: unknown, callback: Callback, timeWindow: unknown, max: unknown): void {
    this.#answer(callback, async () => this.#count('attempt', this.#charge(key, timeWindow, max)))
  }

  read(key: unknown, callback: Callback, timeWindow: unknown, max: unknown): void {
    this.#answer(callback, async () => this.#count('peek', this.#charge(key, timeWindow, max)))
  }

  decr(key: unknown, callback: Callback, timeWindow: unknown, max: unknown): void {
    this.#answer(callback, async () => {
      const charge = this.#charge(key, timeWindow, max)
      await this.#store.refundNewest(charge)
      const [{ used, resetMs }] = (await this.#store.peek([charge])) as [Usage]
      return { current: used, ttl: resetMs }
    })
  }

  #answer(callback: Callback, count: () => Promise<Count>): void {
    count().then(
      (result) => callback(null, result),
      (error) => callback(toPlainError(error)),
    )
  }

  #charge(key: unknown, timeWindow: unknown, max: unknown): Charge {
    const windowMs = Math.min(toNumber('timeWindow', timeWindow), YEAR_MS)
    return {
      windowId: this.#id,
      label: '',
      key: String(key),
      limit: Math.min(toNumber('max', max), Number.MAX_SAFE_INTEGER),
      cost: 1,
      windowMs,
      blockMs: this.#blockGrowth > 0 ? windowMs : 0,
      blockGrowth: this.#blockGrowth,
    }
  }

  async #count(action: 'attempt' | 'peek', charge: Charge): Promise<Count> {
    const store = this.#store
    const usages = action === 'attempt' ? meteredAttempt(store, 'rate-limit', [charge]) : store.peek([charge])
    const [{ allowed, used, resetMs, strikes }] = (await usages) as [Usage]
    if (allowed) return { current: used, ttl: resetMs }

    let refusals = Math.max(strikes, action === 'attempt' ? 1 : 0)
    if (this.#ban > 0 && this.#blockGrowth === 0) {
      // The window of hits keeps no refusals, so they have a window of their own.
      const [usage] = await store[action]([{ ...charge, windowId: `${this.#id}:refusals`, limit: this.#ban + 1 }])
      refusals = Math.max(refusals, usage?.used ?? 0)
    }
    return { current: charge.limit + refusals, ttl: resetMs }
  }
}
