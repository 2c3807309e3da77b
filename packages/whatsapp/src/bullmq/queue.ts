import { Producer, type ProducerOptions } from '@pair/core/jobs'
import { Settings } from '@pair/core/options'
import type { WhatsAppEvent } from '../events/event-types.js'
import { eventKey } from '../webhook/event-key.js'
import type { EventQueue } from '../webhook/options.js'
import { conversationIds } from './conversation-ids.js'
import { EventStore, type NewEntry } from './event-store.js'
import { DEFAULT_NAME, schedule } from './jobs.js'
import { parseEvent, serializeEvent } from './stored-event.js'

export type WhatsAppQueueOptions = ProducerOptions

/** An event that a worker gave up on. It is kept until you retry or discard it. */
export interface FailedEvent {
  /** For `retry` and `discard`. */
  id: string
  event: WhatsAppEvent
  /** The message of the last error. */
  error: string
  failedAt: Date
}

export interface QueueCounts {
  /** Conversations with an event that is waiting or being handled. */
  conversations: number
  /** Events that were set aside. */
  failed: number
}

export interface WhatsAppQueue extends EventQueue {
  /**
   * The events that had been set aside when the loop began, the oldest first.
   *
   * @example
   * for await (const { id } of queue.listFailed()) await queue.retry(id)
   */
  listFailed(): AsyncIterable<FailedEvent>
  /** Puts a failed event at the end of its conversation. Gives `false` if there is none with this id. */
  retry(id: string): Promise<boolean>
  /** Deletes a failed event. Gives `false` if there is none with this id. */
  discard(id: string): Promise<boolean>
  counts(): Promise<QueueCounts>
  /** Waits for the calls under way, and closes the queue's connection. */
  close(): Promise<void>
}

const OWNER = 'createWhatsAppQueue'
const PAGE_SIZE = 100
const FAILED_ID = /^\d{1,16}-\d{1,16}$/

/** The stream id that follows `id`. Redis 5 has no exclusive ranges. */
function nextId(id: string): string {
  return id.replace(/\d+$/, (sequence) => String(Number(sequence) + 1))
}

function toEntry(event: WhatsAppEvent): NewEntry {
  return { key: eventKey(event), conversationIds: conversationIds(event), text: serializeEvent(event) }
}

/**
 * Stores the webhook's events in Redis for `createWhatsAppWorker`. Give it to the plugin as `queue`.
 *
 * @example
 * const queue = createWhatsAppQueue({ redis: 'redis://127.0.0.1:6379' })
 * await app.register(pairWhatsApp, { queue })
 * app.addHook('onClose', () => queue.close())
 */
export function createWhatsAppQueue(options: WhatsAppQueueOptions): WhatsAppQueue {
  const settings = new Settings(OWNER, options, ['redis', 'name', 'timeoutMs'])
  const producer = new Producer(settings, DEFAULT_NAME)
  const { connection } = producer
  const store = new EventStore(connection)
  const withRedis = <T>(work: () => Promise<T>): Promise<T> =>
    producer.operation(() => producer.call('use Redis', work))

  // If the second step is lost, the caller is told, and its repeat finds the events waiting and schedules them.
  async function append(entries: NewEntry[]): Promise<void> {
    await schedule(connection, await store.append(entries))
  }

  async function retry(id: string): Promise<boolean> {
    const [failed] = await store.readFailed(id, id, 1)
    if (!failed) return false
    await append([
      { key: JSON.stringify(['retry', id, failed.text]), conversationIds: [failed.conversation], text: failed.text },
    ])
    return store.deleteFailed(id)
  }

  return {
    async add(events) {
      const entries = events.map(toEntry)
      if (entries.length > 0) await withRedis(() => append(entries))
    },

    async *listFailed() {
      // A loop that retries each event would never end if it also saw those that fail again.
      const last = await withRedis(() => store.newestFailedId())
      for (let from = '-'; last !== undefined; ) {
        const page = await withRedis(() => store.readFailed(from, last, PAGE_SIZE))
        for (const { id, text, error } of page) {
          yield { id, event: parseEvent(text), error, failedAt: new Date(Number.parseInt(id, 10)) }
          from = nextId(id)
        }
        if (page.length < PAGE_SIZE) return
      }
    },

    retry: async (id) => FAILED_ID.test(id) && withRedis(() => retry(id)),
    discard: async (id) => FAILED_ID.test(id) && withRedis(() => store.deleteFailed(id)),

    counts: () =>
      withRedis(async () => ({
        conversations: await (await connection.queue()).getJobCountByTypes('waiting', 'active', 'delayed'),
        failed: await store.countFailed(),
      })),

    close: () => producer.close(),
  }
}
