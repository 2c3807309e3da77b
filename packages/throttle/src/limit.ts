import { InvalidOptionError } from '@pair/core/errors'
import type { Settings } from '@pair/core/options'
import type { FastifyRequest } from 'fastify'
import type { Counter } from './counter-registry.js'
import { type KeySettings, keyOf } from './keys.js'
import type { LimitOptions, NumberFunction } from './options.js'
import { type Quota, readBlockMs, readCost } from './settings.js'
import type { Charge } from './stores/store.js'

/** How a limit counts a request, whatever its windows. */
export interface LimitRules extends KeySettings {
  cost: number | NumberFunction
  blockMs: number
  refundWhen: LimitOptions['refundWhen']
  onExceeded: LimitOptions['onExceeded']
}

/** One or more windows that share a key, and admit a request together or not at all. */
export interface Limit extends LimitRules {
  counters: Counter[]
}

export function readLimitRules(settings: Settings<LimitOptions>, defaults: Partial<LimitRules>): LimitRules {
  return {
    key: settings.function('key') ?? defaults.key,
    clientIp: defaults.clientIp,
    ipv6Subnet: settings.integer('ipv6Subnet', { min: 1, max: 128 }) ?? defaults.ipv6Subnet,
    cost: readCost(settings) ?? defaults.cost ?? 1,
    blockMs: readBlockMs(settings),
    refundWhen: settings.function('refundWhen'),
    onExceeded: settings.function('onExceeded') ?? defaults.onExceeded,
  }
}

export function checkCostFits(owner: string, cost: Limit['cost'], quotas: Pick<Quota, 'maxAttempts'>[]): void {
  for (const { maxAttempts } of quotas) {
    if (typeof cost === 'number' && typeof maxAttempts === 'number' && cost > maxAttempts) {
      throw new InvalidOptionError(`${owner}: a cost of ${cost} can never fit into maxAttempts of ${maxAttempts}`)
    }
  }
}

export function checkWholeNumber(what: string, value: unknown): number {
  if (Number.isSafeInteger(value) && (value as number) >= 0) return value as number
  const got = typeof value === 'number' || value === null ? value : typeof value
  throw new TypeError(`@pair/throttle: ${what} must be a whole number of at least 0; got ${got}`)
}

function chargeOf({ blockMs }: Limit, counter: Counter, key: string, limit: number, cost: number): Charge {
  const { store, label, windowMs } = counter
  return { store, label, key, limit, cost, windowMs, blockMs, blockGrowth: 0 }
}

async function numberOf(name: string, source: number | NumberFunction, request: FastifyRequest): Promise<number> {
  return typeof source === 'number' ? source : checkWholeNumber(`the result of ${name}`, await source(request))
}

async function askForCharges(
  limit: Limit,
  counters: Counter[],
  request: FastifyRequest,
  pendingKey: string | Promise<string>,
): Promise<Charge[]> {
  const key = await pendingKey
  const cost = await numberOf('cost', limit.cost, request)
  const charges: Charge[] = []
  for (const counter of counters) {
    charges.push(chargeOf(limit, counter, key, await numberOf('maxAttempts', counter.maxAttempts, request), cost))
  }
  return charges
}

/** What a request asks of each of `counters`. A promise only where something may have to be waited for. */
export function chargesOf(limit: Limit, counters: Counter[], request: FastifyRequest): Charge[] | Promise<Charge[]> {
  const { cost } = limit
  const key = keyOf(limit, request)
  if (
    typeof key !== 'string' ||
    typeof cost !== 'number' ||
    counters.some(({ maxAttempts }) => typeof maxAttempts !== 'number')
  ) {
    return askForCharges(limit, counters, request, key)
  }
  return counters.map((counter) => chargeOf(limit, counter, key, counter.maxAttempts as number, cost))
}
