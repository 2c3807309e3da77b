import type { Log } from '@pair/core/logging'
import type { Settings } from '@pair/core/options'
import { readRedis } from '@pair/core/redis'
import { readDatabase } from '@pair/core/sql'
import type { StoreErrorPolicy, StoreOptions } from '../options.js'
import type { Driver } from './driver.js'
import { type KeyTable, MemoryStore } from './memory-store.js'
import { OutagePolicy } from './outage-policy.js'
import { RedisDriver } from './redis-driver.js'
import { RemoteStore } from './remote-store.js'
import { SqlDriver } from './sql-driver.js'
import type { Store } from './store.js'

export interface StoreSettings {
  /** `undefined` for memory. */
  driver: Driver | undefined
  timeoutMs: number | undefined
  onStoreError: StoreErrorPolicy
  maxKeys: number
  log: Log
}

export const STORE_OPTIONS = ['redis', 'db', 'timeoutMs', 'onStoreError', 'maxKeys'] as const
/** A Map that is being refilled holds half of V8's 2^24 entries. */
export const MAX_KEYS = 8_000_000

// Limits that share a client share its batches and its health, so an outage costs one wait.
const drivers = new WeakMap<object, Driver>()
const remoteStores = new WeakMap<Driver, Map<number, RemoteStore>>()
const memories = new WeakMap<object, Record<'all' | 'missed', Map<string, KeyTable>>>()

/** The value of `key`, which `create` makes the first time. */
export function cached<Key, Value>(
  map: { get(key: Key): Value | undefined; set(key: Key, value: Value): unknown },
  key: Key,
  create: () => Value,
): Value {
  const value = map.get(key) ?? create()
  map.set(key, value)
  return value
}

function readDriver(settings: Settings<StoreOptions>, log: Log): Driver | undefined {
  const redis = readRedis(settings)
  const database = readDatabase(settings)
  if (redis) return cached(drivers, redis, () => new RedisDriver(redis))
  return database && cached(drivers, database.given, () => new SqlDriver(database, log))
}

export function readStoreSettings(settings: Settings<StoreOptions>, log: Log, outer?: StoreSettings): StoreSettings {
  return {
    driver: readDriver(settings, log) ?? outer?.driver,
    timeoutMs: settings.integer('timeoutMs', { min: 1, max: 600_000 }) ?? outer?.timeoutMs,
    onStoreError: settings.choice('onStoreError', ['local', 'allow', 'deny']) ?? outer?.onStoreError ?? 'local',
    maxKeys: settings.integer('maxKeys', { min: 1, max: MAX_KEYS }) ?? outer?.maxKeys ?? 1_000_000,
    log,
  }
}

/** Makes the table of a `db`. Rejects if it is missing and cannot be made, and only warns if the database is away. */
export async function prepareStore({ driver, log }: StoreSettings): Promise<void> {
  await driver?.ready?.(log)
}

/** The stores of one `server` share what they keep in memory. */
export function openStore(settings: StoreSettings, server: object = {}): Store {
  const { driver, onStoreError, maxKeys, log } = settings
  const tables = cached(memories, server, () => ({ all: new Map(), missed: new Map() }))
  const all = new MemoryStore(maxKeys, tables.all)
  if (!driver) return all
  const timeoutMs = settings.timeoutMs ?? driver.defaultTimeoutMs
  const byTimeout = cached(remoteStores, driver, () => new Map<number, RemoteStore>())
  const remote = cached(byTimeout, timeoutMs, () => new RemoteStore(driver, timeoutMs))
  return new OutagePolicy(remote, onStoreError, { all, missed: new MemoryStore(maxKeys, tables.missed) }, log)
}
