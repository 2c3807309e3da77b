import type { PairWhatsAppOptions } from '@pair/whatsapp'
import type { FastifyInstance } from 'fastify'
import type { QueueStore } from '../connections.js'
import { repeat } from '../repeat.js'
import type { EventHandler } from './handle-event.js'

const RETRY_FAILED_EVERY_MS = 60_000

/** With a queue, the webhook answers once an event is queued. Without one, once the event is handled. */
export async function webhookOptions(
  app: FastifyInstance,
  onEvent: EventHandler,
  store?: QueueStore,
): Promise<PairWhatsAppOptions> {
  if (!store) return { onEvent }

  const { createWhatsAppQueue, createWhatsAppWorker } = await import('@pair/whatsapp/bullmq')
  const queue = createWhatsAppQueue(store)
  const worker = createWhatsAppWorker({ ...store, onEvent, logger: app.log })
  app.addHook('onClose', async () => {
    await worker.close()
    await queue.close()
  })
  // WhatsApp will not repeat a queued event, so those that an outage of the database made fail must come back.
  // Handling one twice does no harm here.
  await repeat(app, RETRY_FAILED_EVERY_MS, async () => {
    for await (const { id } of queue.listFailed()) await queue.retry(id, { force: true })
  })
  return { queue }
}
