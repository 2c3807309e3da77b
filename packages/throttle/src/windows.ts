import { InvalidOptionError, MissingOptionError } from '@pair/core/errors'
import { Settings } from '@pair/core/options'
import type { LimitOptions, NumberFunction, QuotaOptions } from './options.js'
import type { Driver } from './stores/driver.js'
import { cached } from './stores/open-store.js'
import { YEAR_MS } from './stores/store.js'

/** One window of a limit. Windows with the same `id` share their counts. */
export interface Window {
  id: string
  /** Its name in `RateLimit-Policy`. */
  label: string
  maxAttempts: number | NumberFunction
  windowMs: number
}

export const WINDOW_OPTIONS = ['maxAttempts', 'decaySeconds', 'name'] as const
export const MAX_SECONDS: number = YEAR_MS / 1000

// A name goes into RateLimit-Policy, in quotes.
const HEADER_SAFE_NAME = /^[ !#-[\]-~]{1,100}$/
const NAMED = 'name:'

/** The windows that each server or driver has, by id. */
const known = new WeakMap<object, Map<string, { numbers: string; driver: Driver | undefined }>>()

export function readName(settings: Settings<QuotaOptions>): string | undefined {
  return settings.read('name', 'up to 100 ASCII characters without quotes or backslashes', (value) =>
    typeof value === 'string' && HEADER_SAFE_NAME.test(value) ? value : undefined,
  )
}

export function readWindowMs(settings: Settings<QuotaOptions>, env?: string): number {
  return Math.round((settings.number('decaySeconds', { min: 0.001, max: MAX_SECONDS, env }) ?? 60) * 1000)
}

export function readNumberOrFunction(
  settings: Settings<LimitOptions>,
  name: 'maxAttempts' | 'cost',
  range?: { min: number; env?: string | undefined },
): number | NumberFunction | undefined {
  const isFunction = settings.read(name, 'anything', (value) => typeof value === 'function')
  return isFunction ? settings.function(name) : settings.integer(name, range)
}

export function numbersOf({ maxAttempts, windowMs }: Pick<Window, 'maxAttempts' | 'windowMs'>): string {
  return `${typeof maxAttempts === 'number' ? maxAttempts : 'varies'}/${windowMs}`
}

/**
 * The windows of `limits`, or the one of `maxAttempts`. Without a name, a window's id is `place` and its numbers, and
 * its label is `label`. With `hasDefault`, the environment stands in for what is left out.
 */
export function readWindows(
  settings: Settings<LimitOptions>,
  place: string,
  label: string,
  hasDefault = false,
): Window[] {
  function readWindow(own: Settings<QuotaOptions>, env?: string): Window {
    const maxAttempts =
      readNumberOrFunction(own, 'maxAttempts', { min: 1, env: env && `${env}_MAX_ATTEMPTS` }) ??
      (env ? 60 : own.missing('maxAttempts'))
    const windowMs = readWindowMs(own, env && `${env}_DECAY_SECONDS`)
    const name = readName(own) ?? readName(settings)
    const suffix = own === settings || own.isGiven('name') ? '' : `-${windowMs / 1000}s`
    const id = name === undefined ? `${place}:${numbersOf({ maxAttempts, windowMs })}` : NAMED + name + suffix
    return { id, label: (name ?? label) + suffix, maxAttempts, windowMs }
  }

  const { owner } = settings
  const entries = settings.read('limits', 'a list of one or more { maxAttempts, decaySeconds }', (value) =>
    Array.isArray(value) && value.length > 0 ? (value as QuotaOptions[]) : undefined,
  )
  if (entries === undefined) return [readWindow(settings, hasDefault ? 'PAIR_API_RATE_LIMIT' : undefined)]
  if (settings.isGiven('maxAttempts') || settings.isGiven('decaySeconds')) {
    throw new InvalidOptionError(`${owner}: give either limits, or maxAttempts and decaySeconds`)
  }
  const windows = entries.map((entry, index) =>
    readWindow(new Settings(`${owner}: limits[${index}]`, entry, WINDOW_OPTIONS)),
  )
  if (new Set(windows.map((window) => window.label)).size < windows.length) {
    throw new InvalidOptionError(`${owner}: each of limits needs its own decaySeconds, or its own name`)
  }
  return windows
}

/** Notes a window of `server`. Unless it has a name or `isShared`, an id that is taken gets the next number. */
export function addWindow(server: object, window: Window, driver: Driver | undefined, isShared = false): Window {
  const windows = cached(known, server, () => new Map())
  const isNamed = window.id.startsWith(NAMED)
  let { id } = window
  for (let order = 2; !isNamed && !isShared && windows.has(id); order++) id = `${window.id}#${order}`
  const first = cached(windows, id, () => ({ numbers: numbersOf(window), driver }))
  if (isNamed && (first.numbers !== numbersOf(window) || first.driver?.kind !== driver?.kind)) {
    throw new InvalidOptionError(
      `@pair/throttle: the limits named "${window.label}" must have the same maxAttempts, decaySeconds and store`,
    )
  }
  return { ...window, id }
}

const reserved = new WeakMap<object, Set<string>>()

/**
 * A hook or a limiter has no place that every process could name, so in a shared store only its numbers tell it from
 * others. `holder` is the driver or the server within which no other may have them.
 */
export function reserveNumbers(owner: string, holder: object, windows: Pick<Window, 'id'>[]): void {
  const taken = cached(reserved, holder, () => new Set<string>())
  const ids = windows.map(({ id }) => id).filter((id) => !id.startsWith(NAMED))
  if (ids.some((id) => taken.has(id))) {
    throw new MissingOptionError(
      `${owner}: name is required, since another one has the same maxAttempts and decaySeconds, and they would share ` +
        "their counts. Give each its own, such as name: 'sign-in'",
    )
  }
  for (const id of ids) taken.add(id)
}
