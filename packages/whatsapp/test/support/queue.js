import { startRedis, waitFor } from '@pair/test-support'
import { createWhatsAppQueue, createWhatsAppWorker } from '@pair/whatsapp/bullmq'
import { batchPayload, textPayload } from '@pair/whatsapp/testing'
import { delivery, webhookApp } from './webhook.js'

export const customer = (index) => `1202555${String(index).padStart(4, '0')}`

/** A delivery of one text for each id. An id's first letter picks the customer. */
export function texts(...ids) {
  const payloads = ids.map((messageId) =>
    textPayload({ from: customer(messageId.charCodeAt(0)), text: 'Hi', messageId }),
  )
  return delivery(batchPayload(payloads))
}

/** A Redis, a queue on it, and a webhook that feeds the queue. Workers are started by the test. */
export async function startQueue(t, { persistent, ...queueOptions } = {}) {
  const server = await startRedis({ persistent })
  const queue = createWhatsAppQueue({ redis: server.url, timeoutMs: 30_000, ...queueOptions })
  const opened = [queue]
  t.teardown(async () => {
    await Promise.all(opened.map((each) => each.close()))
    await server.close()
  })
  const logs = []
  const log = (level) => (fields, message) => logs.push({ level, message, ...fields })
  const logger = { warn: log('warn'), error: log('error') }
  function keep(closable) {
    opened.push(closable)
    return closable
  }
  return {
    server,
    queue,
    logs,
    keep,
    app: await webhookApp(t, { queue }),
    startWorker: (onEvent, options) =>
      keep(createWhatsAppWorker({ redis: server.url, retryDelaySeconds: 0.01, logger, onEvent, ...options })),
    drained: (which = queue) => waitFor('the queue to drain', async () => (await which.counts()).conversations === 0),
  }
}
