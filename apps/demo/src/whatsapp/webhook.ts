import type { PairWhatsAppOptions } from '@pair/whatsapp'
import { createWhatsAppQueue, createWhatsAppWorker } from '@pair/whatsapp/bullmq'
import type { FastifyInstance } from 'fastify'
import type { Redis } from 'ioredis'
import type { EventHandler } from './handle-event.js'

/** With Redis, the webhook answers once an event is queued. Without it, once the event is handled. */
export function webhookOptions(app: FastifyInstance, onEvent: EventHandler, redis?: Redis): PairWhatsAppOptions {
  if (!redis) return { onEvent }

  const queue = createWhatsAppQueue({ redis })
  // WhatsApp will not repeat a queued event, so the retries have to outlast an outage of the database.
  const worker = createWhatsAppWorker({ redis, onEvent, logger: app.log, maxRetries: 15 })
  app.addHook('onClose', async () => {
    await worker.close()
    await queue.close()
  })
  return { queue, redis: undefined }
}
