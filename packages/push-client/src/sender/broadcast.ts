import { pages } from '../store/pages.js'
import type { BulkSend, Recipient } from './bulk-send.js'
import type { Message } from './message.js'

const PAGE_SIZE = 250
// Messages that wait for a retry hold no connection, so more are kept going than the concurrency allows.
const OPEN_MESSAGES_A_SLOT = 5

/**
 * Each service walks the store on its own, at its own pace. One walk for all would have to wait for the slowest
 * service, or hold its backlog in memory.
 */
export async function broadcast(bulk: BulkSend, message: Message): Promise<void> {
  const { courier } = bulk
  const { store, concurrency } = courier.options

  async function* recipientsAt(service: string, after: string | undefined): AsyncGenerator<Recipient[]> {
    for await (const page of pages(store, { after, limit: PAGE_SIZE })) {
      yield page.filter((each) => courier.serviceOf(each) === service).map((each) => [each, message])
    }
  }

  const walks = new Map<string, Promise<void>>()
  let after: string | undefined
  try {
    for await (const page of pages(store, { limit: PAGE_SIZE })) {
      if (bulk.signal.aborted) break
      for (const subscription of page) {
        const service = courier.serviceOf(subscription)
        if (!walks.has(service)) {
          walks.set(service, bulk.sendAll(recipientsAt(service, after), concurrency * OPEN_MESSAGES_A_SLOT))
        }
        after = subscription.id
      }
    }
  } catch (error) {
    bulk.stop(error)
  }
  await Promise.all(walks.values())
}
