import { setImmediate as nextTurn } from 'node:timers/promises'
import { untilAborted } from '../batches.js'
import { listByUsers } from '../store/list-by-users.js'
import type { Batch } from './audience.js'
import type { BulkSend, Recipient } from './bulk-send.js'
import type { MessageOptions } from './message.js'

const BATCH_SIZE = 250
// The ids can be read only once, so all services share one walk. This much backlog of a slow one holds up no other.
const OPEN_MESSAGES_A_SLOT = 20

export function sendToUsers(
  bulk: BulkSend,
  read: (size: number) => AsyncGenerator<Batch>,
  options: MessageOptions,
): Promise<void> {
  const { store, concurrency } = bulk.courier.options

  async function* recipients(): AsyncGenerator<Recipient[]> {
    for await (const batch of untilAborted(read(BATCH_SIZE), bulk.signal)) {
      const subscriptions = await listByUsers(store, [...batch.keys()])
      yield subscriptions.flatMap((subscription): Recipient[] => {
        const payload = batch.get(subscription.userId ?? '')
        return payload ? [[subscription, { ...options, payload }]] : []
      })
      // The memory store and SQLite answer without I/O, and would otherwise keep the event loop to themselves.
      await nextTurn()
    }
  }
  return bulk.sendAll(recipients(), concurrency * OPEN_MESSAGES_A_SLOT)
}
