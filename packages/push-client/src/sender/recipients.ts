// The two ways in which a bulk send walks through its recipients.
import { setImmediate as nextTurn } from 'node:timers/promises'
import { untilAborted } from '../batches.js'
import { pages } from '../store/push-store.js'
import type { Batch } from './audience.js'
import type { BulkSend, Recipient } from './bulk-send.js'
import type { Message, MessageOptions } from './message.js'

const PAGE_SIZE = 250
// Messages that wait for a retry hold no connection, so more are kept going than the concurrency allows.
const BROADCAST_PENDING_PER_CONNECTION = 5
// The ids can be read only once, so all services share one walk. This much backlog of a slow one holds up no other.
const USERS_PENDING_PER_CONNECTION = 20

/**
 * Each service walks the store on its own, at its own pace. One walk for all would have to wait for the slowest
 * service, or hold its backlog in memory.
 */
export async function broadcast(bulk: BulkSend, message: Message): Promise<void> {
  const { transport } = bulk
  const { store, concurrency } = transport.options

  async function* recipientsAt(service: string, after: string | undefined): AsyncGenerator<Recipient[]> {
    for await (const page of pages(store, { after, limit: PAGE_SIZE })) {
      yield page.filter((each) => transport.serviceOf(each) === service).map((each) => [each, message])
    }
  }

  const walks = new Map<string, Promise<void>>()
  let after: string | undefined
  try {
    for await (const page of pages(store, { limit: PAGE_SIZE })) {
      if (bulk.signal.aborted) break
      for (const subscription of page) {
        const service = transport.serviceOf(subscription)
        if (!walks.has(service)) {
          walks.set(service, bulk.sendAll(recipientsAt(service, after), concurrency * BROADCAST_PENDING_PER_CONNECTION))
        }
        after = subscription.id
      }
    }
  } catch (error) {
    bulk.stop(error)
  }
  await Promise.all(walks.values())
}

export function sendToUsers(
  bulk: BulkSend,
  read: (size: number) => AsyncGenerator<Batch>,
  options: MessageOptions,
): Promise<void> {
  const { store, concurrency } = bulk.transport.options

  async function* recipients(): AsyncGenerator<Recipient[]> {
    for await (const batch of untilAborted(read(PAGE_SIZE), bulk.signal)) {
      const subscriptions = await store.listByUsers([...batch.keys()])
      yield subscriptions.flatMap((subscription): Recipient[] => {
        const payload = batch.get(subscription.userId ?? '')
        return payload ? [[subscription, { ...options, payload }]] : []
      })
      // The memory store and SQLite answer without I/O, and would otherwise keep the event loop to themselves.
      await nextTurn()
    }
  }
  return bulk.sendAll(recipients(), concurrency * USERS_PENDING_PER_CONNECTION)
}
