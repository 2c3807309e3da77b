import { type ClientIpResolver, clientIpOf, readClientIpSettings } from '@pair/core/client-ip'
import { InvalidArgumentError, InvalidOptionError } from '@pair/core/errors'
import { toLog } from '@pair/core/logging'
import type { Settings } from '@pair/core/options'
import { verifiedUserId } from '@pair/core/user'
import type { FastifyInstance, FastifyRequest } from 'fastify'
import type { Key, LimitOptions, NumberFunction, ThrottleHookOptions, ThrottleStage } from './options.js'
import { openStore, readStoreSettings, STORE_OPTIONS, type StoreSettings } from './stores/open-store.js'
import type { Awaitable, Charge, Store } from './stores/store.js'
import { MAX_SECONDS, readName, readNumberOrFunction, WINDOW_OPTIONS, type Window } from './windows.js'

/** One or more windows that share a key, and admit a request together or not at all. */
export interface Limit extends Pick<ThrottleHookOptions, 'key' | 'ipv6Subnet' | 'skip' | 'refundWhen' | 'onExceeded'> {
  /** For metrics. */
  name: string
  windows: Window[]
  cost: number | NumberFunction
  blockMs: number
  clientIp: ClientIpResolver | undefined
  standardHeaders: boolean
  storeSettings: StoreSettings
  store: Store
  /** It counts after the route's own hooks of this stage. Default: in the plugin's place among the scope's hooks. */
  stage?: ThrottleStage | undefined
}

export const LIMIT_OPTIONS = [
  ...WINDOW_OPTIONS,
  'limits',
  'key',
  'cost',
  'blockSeconds',
  'refundWhen',
  'onExceeded',
  'ipv6Subnet',
] as const
export const HOOK_OPTIONS = [
  ...LIMIT_OPTIONS,
  'skip',
  ...STORE_OPTIONS,
  'trustedProxies',
  'forwardedHeader',
  'standardHeaders',
  'env',
] as const
/** In the order in which Fastify runs them. */
export const STAGES: readonly ThrottleStage[] = ['onRequest', 'preParsing', 'preValidation', 'preHandler']

export function readStage(settings: Settings<{ hook?: ThrottleStage | undefined }>): ThrottleStage | undefined {
  return settings.read('hook', `one of ${STAGES.join(', ')}`, (value) =>
    STAGES.find((stage) => stage.toLowerCase() === String(value).toLowerCase()),
  )
}

export function readBlockMs(settings: Settings<Pick<LimitOptions, 'blockSeconds'>>): number {
  return Math.round((settings.number('blockSeconds', { max: MAX_SECONDS }) ?? 0) * 1000)
}

export function checkCostFits(owner: string, limit: Limit): Limit {
  const { cost } = limit
  for (const { maxAttempts } of limit.windows) {
    if (typeof cost === 'number' && typeof maxAttempts === 'number' && cost > maxAttempts) {
      throw new InvalidOptionError(`${owner}: a cost of ${cost} can never fit into maxAttempts of ${maxAttempts}`)
    }
  }
  return limit
}

/** What a registration, a route and a hook all say. `outer` is the registration around it. */
export function readRules(settings: Settings<LimitOptions>, label: string, outer: Limit | undefined) {
  return {
    name: readName(settings) ?? label,
    key: settings.function('key'),
    cost: readNumberOrFunction(settings, 'cost') ?? 1,
    blockMs: readBlockMs(settings),
    refundWhen: settings.function('refundWhen'),
    onExceeded: settings.function('onExceeded') ?? outer?.onExceeded,
    ipv6Subnet: settings.integer('ipv6Subnet', { min: 1, max: 128 }) ?? outer?.ipv6Subnet,
  }
}

/** The limit of a registration or a hook. It takes its store, proxies and reporting from `outer`, unless they are given. */
export function readLimit(
  settings: Settings<ThrottleHookOptions>,
  label: string,
  windows: Window[],
  scope?: FastifyInstance,
  outer?: Limit,
): Limit {
  const storeSettings = readStoreSettings(settings, toLog(scope?.log), outer?.storeSettings)
  return checkCostFits(settings.owner, {
    ...readRules(settings, label, outer),
    windows,
    skip: settings.function('skip'),
    clientIp: readClientIpSettings(settings, scope) ?? outer?.clientIp,
    standardHeaders: settings.boolean('standardHeaders') ?? outer?.standardHeaders ?? false,
    storeSettings,
    store: openStore(storeSettings, scope?.server),
  })
}

export function checkWholeNumber(what: string, value: unknown): number {
  if (Number.isSafeInteger(value) && (value as number) >= 0) return value as number
  const got = typeof value === 'number' || value === null ? value : typeof value
  throw new InvalidArgumentError(`@pair/throttle: ${what} must be a whole number of at least 0; got ${got}`)
}

/** The prefix keeps an app's keys apart from those of users and addresses. */
export function customKey(key: unknown): string {
  if (typeof key === 'string' || typeof key === 'number') return `k/${key}`
  const got = key === null ? 'null' : typeof key
  throw new InvalidArgumentError(`@pair/throttle: a key must be a string or a number; got ${got}`)
}

function keyOf({ clientIp, ipv6Subnet }: Limit, request: FastifyRequest, custom: Key): string {
  if (custom !== null && custom !== undefined) return customKey(custom)
  const userId = verifiedUserId(request)
  return userId === null ? (clientIp ?? clientIpOf(request.server)).limitKey(request, ipv6Subnet) : `u/${userId}`
}

function chargeOf({ blockMs }: Limit, window: Window, key: string, limit: number, cost: number): Charge {
  const { id: windowId, label, windowMs } = window
  return { windowId, label, key, limit, cost, windowMs, blockMs, blockGrowth: 0 }
}

async function numberOf(name: string, source: number | NumberFunction, request: FastifyRequest): Promise<number> {
  return typeof source === 'number' ? source : checkWholeNumber(`the result of ${name}`, await source(request))
}

async function askForCharges(limit: Limit, windows: Window[], request: FastifyRequest, custom: Awaitable<Key>) {
  const key = keyOf(limit, request, await custom)
  const cost = await numberOf('cost', limit.cost, request)
  const charges: Charge[] = []
  for (const window of windows) {
    charges.push(chargeOf(limit, window, key, await numberOf('maxAttempts', window.maxAttempts, request), cost))
  }
  return charges
}

/** What a request asks of each of `windows`. A promise only where something may have to be waited for. */
export function chargesOf(limit: Limit, windows: Window[], request: FastifyRequest): Awaitable<Charge[]> {
  const { cost } = limit
  const custom = limit.key?.(request)
  const isFixed = typeof cost === 'number' && windows.every(({ maxAttempts }) => typeof maxAttempts === 'number')
  if (!isFixed || (typeof custom === 'object' && custom !== null)) return askForCharges(limit, windows, request, custom)
  const key = keyOf(limit, request, custom)
  return windows.map((window) => chargeOf(limit, window, key, window.maxAttempts as number, cost))
}
