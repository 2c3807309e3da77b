import { ApiError, InvalidArgumentError } from '@pair/core/errors'
import { type AnyIterable, batches, isIterable } from '../batches.js'
import { OWNER } from '../errors.js'
import type { EndpointGuard } from '../subscription/endpoint-guard.js'
import { readFields, readSubscription, toUserAgent } from '../subscription/fields.js'
import type { Subscription } from '../subscription/subscription.js'
import { isSameKeys } from '../subscription/subscription.js'
import { parseUserId, USER_ID, type UserId } from '../subscription/user-id.js'
import type { NewSubscription, PushStore } from './push-store.js'
import { Registry } from './registry.js'

/** A subscription from an old table. */
export interface ImportRow extends Subscription {
  /** `null` for an anonymous subscriber. */
  userId: UserId | null
  userAgent?: string | null | undefined
}

export interface ImportResult {
  /** How many of the rows the store now has, those that it had already too. */
  imported: number
  /** `index` is the row's place in the input, from 0. `reason` never holds an endpoint or a key. */
  rejected: { index: number; reason: string }[]
}

const ROWS_AT_ONCE = 10

function readRow(row: ImportRow, guard: EndpointGuard): NewSubscription {
  return readFields(row, (field) => ({
    ...readSubscription(field, guard),
    // Only `null` means anonymous. A missing id is more likely a column of another name.
    userId: row?.userId === null ? null : field('userId', USER_ID, parseUserId),
    userAgent: toUserAgent(row?.userAgent),
  }))
}

/** A failure of the store, or of the iterable, rejects. The import can then be run again. */
export async function importSubscriptions(
  rows: AnyIterable<ImportRow>,
  store: PushStore,
  guard: EndpointGuard,
): Promise<ImportResult> {
  if (!isIterable(rows))
    throw new InvalidArgumentError(`${OWNER}: importSubscriptions takes an array, or another iterable of rows`)
  const registry = new Registry(store)

  /** Resolves to the reason for rejecting the row, if there is one. */
  async function importRow(row: ImportRow): Promise<string | undefined> {
    try {
      const subscription = readRow(row, guard)
      const stored = await store.find(subscription.endpoint)
      // What the store has is newer than the old table: another user may have signed in to that browser since.
      if (!stored) await registry.add(subscription)
      else if (stored.userId !== subscription.userId) return 'This endpoint is already subscribed for another user'
      else if (!isSameKeys(stored.keys, subscription.keys)) return 'This endpoint is already subscribed with other keys'
      return undefined
    } catch (error) {
      if (!(error instanceof ApiError)) throw error
      return Object.values(error.extra.errors ?? [error.message]).join('. ')
    }
  }

  const result: ImportResult = { imported: 0, rejected: [] }
  for await (const batch of batches(rows, ROWS_AT_ONCE)) {
    // Rows of one endpoint go in turn, so that the first always wins.
    const latest = new Map<unknown, Promise<unknown>>()
    const reasons = batch.map((row) => {
      const reason = Promise.resolve(latest.get(row?.endpoint)).then(() => importRow(row))
      latest.set(row?.endpoint, reason)
      return reason
    })
    await Promise.allSettled(reasons)
    for (const reason of await Promise.all(reasons)) {
      if (reason === undefined) result.imported++
      else result.rejected.push({ index: result.imported + result.rejected.length, reason })
    }
  }
  return result
}
