import type { FastifyInstance } from 'fastify'
import { type Counter, createCounter } from './counter.js'
import { unnamedCounterId } from './settings.js'
import { createStore, type StoreSettings } from './stores/create-store.js'
import type { Quota } from './stores/window-store.js'

/** One server's counters. An id is also the counter's name in Redis, so every process must arrive at the same one. */
export class CounterRegistry {
  static readonly #byServer = new WeakMap<object, CounterRegistry>()

  readonly #counters = new Map<string, Counter>()

  static of({ server }: FastifyInstance): CounterRegistry {
    const registry = CounterRegistry.#byServer.get(server) ?? new CounterRegistry()
    CounterRegistry.#byServer.set(server, registry)
    return registry
  }

  named(name: string, quota: Quota, store: StoreSettings): Counter {
    const counter = this.#counter(`name:${name}`, name, quota, store)
    if (counter.maxAttempts !== quota.maxAttempts || counter.windowMs !== quota.windowMs) {
      throw new TypeError(`@pair/throttle: the limits named "${name}" must have the same maxAttempts and decaySeconds`)
    }
    return counter
  }

  /** Always a new counter. Scopes with the same prefix and quota are told apart by their order. */
  forScope(prefix: string, quota: Quota, store: StoreSettings): Counter {
    const base = unnamedCounterId(`scope:${prefix}`, quota)
    let id = base
    for (let order = 2; this.#counters.has(id); order++) id = `${base}#${order}`
    return this.#counter(id, 'default', quota, store)
  }

  /** A route's twins, for HEAD and for a last slash, share its counter. */
  forRoute(method: string | string[], url: string, quota: Quota, store: StoreSettings): Counter {
    const methods = [method].flat()
    const verb = methods.includes('GET') || methods.includes('HEAD') ? 'GET' : methods.join()
    return this.#counter(unnamedCounterId(`route:${verb}:${url.replace(/\/$/, '')}`, quota), 'route', quota, store)
  }

  #counter(id: string, label: string, quota: Quota, store: StoreSettings): Counter {
    const counter = this.#counters.get(id) ?? createCounter(label, quota, createStore(id, quota, store))
    this.#counters.set(id, counter)
    return counter
  }
}
