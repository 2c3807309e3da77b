import { createHash } from 'node:crypto'
import {
  CONNECTION_OPTIONS,
  type FailedEntry,
  Producer,
  type ProducerOptions,
  type RetryOptions,
  type StoredFailure,
} from '@pair/core/jobs'
import { Settings } from '@pair/core/options'
import { type TraceContext, traceContext, withSpan } from '@pair/core/telemetry'
import { conversationKeys, phoneNumberIdOf } from '../events/conversation.js'
import type { WhatsAppEvent } from '../events/event-types.js'
import { textOf } from '../json.js'
import { eventKey } from '../webhook/event-key.js'
import type { EventQueue } from '../webhook/options.js'
import { openEventStore, WHATSAPP_QUEUE } from './engines.js'
import type { NewEntry } from './event-store.js'
import { schedule } from './jobs.js'
import { parseEvent, serializeEvent } from './stored-event.js'

export type WhatsAppQueueOptions = ProducerOptions

/** An event that a worker gave up on. It is kept until you retry or discard it. */
export interface FailedEvent extends FailedEntry {
  event: WhatsAppEvent
  /** The business number. `null` for an event about a whole account. */
  phoneNumberId: string | null
}

export interface QueueCounts {
  /** Events that are waiting or being handled. */
  waiting: number
  /** For how long the oldest of them has been in the queue. 0 if there is none. */
  oldestWaitingSeconds: number
  /** Conversations that have such an event. */
  conversations: number
  /** Events on the failed list. */
  failed: number
}

export interface WhatsAppQueue extends EventQueue {
  /**
   * The events that were on the failed list when the loop began, the oldest first: all, or one business number's.
   *
   * @example
   * for await (const { id } of queue.listFailed()) await queue.retry(id)
   */
  listFailed(filter?: { phoneNumberId?: string }): AsyncIterable<FailedEvent>
  /**
   * Puts a failed event at the end of its conversation. Gives `false` if there is none with this id, or if it
   * `mayHaveSucceeded` and `force` is not set.
   */
  retry(id: string, options?: RetryOptions): Promise<boolean>
  /** Deletes a failed event. Gives `false` if there is none with this id. */
  discard(id: string): Promise<boolean>
  counts(): Promise<QueueCounts>
  /** Waits for the calls under way, and closes the queue's connections. */
  close(): Promise<void>
}

const OWNER = 'createWhatsAppQueue'

/** Keeps phone numbers out of the names of keys. */
function hash(text: string): string {
  return createHash('sha256').update(text).digest('base64url')
}

function toEntry(event: WhatsAppEvent, trace: TraceContext | undefined): NewEntry {
  const [text, key] = [serializeEvent(event, trace), eventKey(event)]
  return { key: key && hash(key), conversationIds: conversationKeys(event).map(hash), text }
}

function readNumberFilter(filter: { phoneNumberId?: string }): string | undefined {
  const settings = new Settings(OWNER, filter, ['phoneNumberId'])
  // One that is named but `undefined` must not list every tenant's events.
  if (!('phoneNumberId' in filter)) return undefined
  return (
    settings.read('phoneNumberId', 'text', (value) => textOf(value) ?? undefined) ?? settings.missing('phoneNumberId')
  )
}

/**
 * Stores the webhook's events in Redis or PostgreSQL for `createWhatsAppWorker`. Give it to the plugin as `queue`.
 *
 * @example
 * const queue = createWhatsAppQueue({ postgres: process.env.DATABASE_URL })
 * await app.register(pairWhatsApp, { queue })
 * app.addHook('onClose', () => queue.close())
 */
export function createWhatsAppQueue(options: WhatsAppQueueOptions): WhatsAppQueue {
  const producer = new Producer(new Settings(OWNER, options, [...CONNECTION_OPTIONS, 'timeoutMs']), WHATSAPP_QUEUE)
  const { connection } = producer
  const store = openEventStore(connection)

  // If the second step is lost, the caller is told, and its repeat finds the events waiting and schedules them.
  async function append(entries: NewEntry[]): Promise<void> {
    const conversations = await store.append(entries)
    await schedule(connection, new Set(conversations.filter((conversation) => conversation !== null)))
  }

  async function requeue({ entry, values: { conversation = '', event: text = '' } }: StoredFailure): Promise<boolean> {
    await append([{ key: hash(JSON.stringify(['retry', entry.id, text])), conversationIds: [conversation], text }])
    return true
  }

  const counts = (): Promise<QueueCounts> =>
    producer.run('count the events', async () => ({
      conversations: await (await connection.queue()).getJobCountByTypes('waiting', 'active', 'delayed'),
      ...(await store.countWaiting()),
      failed: await store.failed.count(),
    }))
  producer.observe(counts)

  return {
    async add(events) {
      if (events.length === 0) return
      const attributes = { 'pair.queue.name': connection.name }
      await withSpan(`send ${connection.name}`, { kind: 'PRODUCER', attributes }, async () => {
        const trace = traceContext()
        const entries = events.map((event) => toEntry(event, trace))
        await producer.run('queue the events', () => producer.assertRoom().then(() => append(entries)))
      })
    },

    async *listFailed(filter = {}) {
      const wanted = readNumberFilter(filter)
      for await (const { entry, values } of producer.listFailed(store.failed)) {
        const { event } = parseEvent(values.event ?? '')
        const phoneNumberId = phoneNumberIdOf(event)
        if (wanted === undefined || wanted === phoneNumberId) yield { ...entry, event, phoneNumberId }
      }
    },

    retry: (id, options = {}) => producer.retry(store.failed, id, options, requeue),
    discard: (id) => producer.discard(store.failed, id),
    counts,
    close: () => producer.close(),
  }
}
