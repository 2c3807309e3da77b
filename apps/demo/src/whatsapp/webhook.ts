import type { PairWhatsAppOptions } from '@pair/whatsapp'
import { createWhatsAppQueue, createWhatsAppWorker } from '@pair/whatsapp/bullmq'
import type { FastifyInstance } from 'fastify'
import type { Redis } from 'ioredis'
import { repeat } from '../repeat.js'
import type { EventHandler } from './handle-event.js'

const RETRY_FAILED_EVERY_MS = 60_000

/** With Redis, the webhook answers once an event is queued. Without it, once the event is handled. */
export async function webhookOptions(
  app: FastifyInstance,
  onEvent: EventHandler,
  redis?: Redis,
): Promise<PairWhatsAppOptions> {
  if (!redis) return { onEvent }

  const queue = createWhatsAppQueue({ redis })
  const worker = createWhatsAppWorker({ redis, onEvent, logger: app.log })
  app.addHook('onClose', async () => {
    await worker.close()
    await queue.close()
  })
  // WhatsApp will not repeat a queued event, so those that an outage of the database made fail must come back.
  await repeat(app, RETRY_FAILED_EVERY_MS, async () => {
    for await (const { id } of queue.listFailed()) await queue.retry(id)
  })
  return { queue }
}
