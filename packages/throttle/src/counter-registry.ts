import { InvalidOptionError } from '@pair/core/errors'
import { warnOnce } from '@pair/core/logging'
import type { FastifyInstance } from 'fastify'
import { type Quota, unnamedCounterId } from './settings.js'
import { createStore, type StoreSettings } from './stores/create-store.js'
import type { Store } from './stores/store.js'

/** One window of a limit, and where its hits are kept. */
export interface Counter extends Pick<Quota, 'maxAttempts' | 'windowMs'> {
  /** Its name in `RateLimit-Policy`. */
  label: string
  store: Store
}

/** One server's counters. An id is also the counter's name in Redis, so every process must arrive at the same one. */
export class CounterRegistry {
  static readonly #byServer = new WeakMap<object, CounterRegistry>()

  readonly #stores = new Map<string, Store>()
  readonly #numbersByName = new Map<string, string>()

  static of({ server }: FastifyInstance): CounterRegistry {
    const registry = CounterRegistry.#byServer.get(server) ?? new CounterRegistry()
    CounterRegistry.#byServer.set(server, registry)
    return registry
  }

  /** Without a name, always a new counter. Scopes with the same prefix and quota are told apart by their order. */
  forScope(prefix: string, label: string, quota: Quota, settings: StoreSettings): Counter {
    const base = unnamedCounterId(`scope:${prefix}`, quota)
    let id = base
    for (let order = 2; this.#stores.has(id); order++) id = `${base}#${order}`
    return this.#counter(id, label, quota, settings)
  }

  /** A route's twins, for HEAD and for a last slash, share its counter. */
  forRoute(method: string | string[], url: string, quota: Quota, settings: StoreSettings): Counter {
    const methods = [method].flat()
    const verb = methods.includes('GET') || methods.includes('HEAD') ? 'GET' : methods.join()
    return this.#counter(unnamedCounterId(`route:${verb}:${url.replace(/\/$/, '')}`, quota), 'route', quota, settings)
  }

  /** A hook has no place that every process could name, so on Redis its numbers are all that tells it from others. */
  forHook(app: FastifyInstance, quota: Quota, settings: StoreSettings): Counter {
    const id = unnamedCounterId('hook', quota)
    if (quota.name === undefined && this.#stores.delete(id) && settings.redis) {
      warnOnce(app, id, '@pair/throttle: two hooks with the same numbers share their counts in Redis; give each a name')
    }
    return this.#counter(id, 'hook', quota, settings)
  }

  #counter(unnamedId: string, unnamedLabel: string, quota: Quota, settings: StoreSettings): Counter {
    const { maxAttempts, windowMs, name, suffix } = quota
    const label = (name ?? unnamedLabel) + suffix
    if (name !== undefined) this.#checkNumbers(label, quota)
    const id = name === undefined ? unnamedId : `name:${label}`
    const store = this.#stores.get(id) ?? createStore(id, settings)
    this.#stores.set(id, store)
    return { maxAttempts, windowMs, label, store }
  }

  #checkNumbers(name: string, quota: Quota): void {
    const numbers = unnamedCounterId('', quota)
    if ((this.#numbersByName.get(name) ?? numbers) !== numbers) {
      throw new InvalidOptionError(
        `@pair/throttle: the limits named "${name}" must have the same maxAttempts and decaySeconds`,
      )
    }
    this.#numbersByName.set(name, numbers)
  }
}
