import { defineError } from '@pair/core/errors'
import { OWNER } from '../owner.js'
import type { PushStore } from './push-store.js'

const DEVICE_METHODS = ['listDevices', 'removeDevice', 'replace'] as const

const StoreMethodError = defineError('PAIR_ERR_PUSH_STORE_METHOD', TypeError)

type DeviceStore = Required<Pick<PushStore, (typeof DEVICE_METHODS)[number]>>

/** Throws when `feature` is used with a store that was written without devices. */
export function devicesOf(store: PushStore, feature: string): DeviceStore {
  const missing = DEVICE_METHODS.filter((method) => typeof store[method] !== 'function')
  if (missing.length === 0) return store as DeviceStore
  throw new StoreMethodError(`${OWNER}: ${feature} needs a store with these methods too: ${missing.join(', ')}`)
}
