import { randomUUID } from 'node:crypto'
import { waitFor } from '@pair/test-support'
import { createWhatsAppQueue, createWhatsAppWorker } from '@pair/whatsapp/bullmq'
import { batchPayload, textPayload } from '@pair/whatsapp/testing'
import { delivery, webhookApp } from './webhook.js'

export const IDLE = { waiting: 0, oldestWaitingSeconds: 0, conversations: 0, failed: 0 }

export const customer = (index) => `1202555${String(index).padStart(4, '0')}`

/** A delivery of one text for each id. An id's first letter picks the customer. */
export function texts(...ids) {
  const payloads = ids.map((messageId) =>
    textPayload({ from: customer(messageId.charCodeAt(0)), text: 'Hi', messageId }),
  )
  return delivery(batchPayload(payloads))
}

/** A queue of its own on that engine, and a webhook that feeds the queue. Workers are started by the test. */
export async function startQueue(t, engine, queueOptions) {
  const connection = { ...engine.options, name: queueOptions?.name ?? randomUUID() }
  const queue = createWhatsAppQueue({ ...connection, timeoutMs: 30_000, ...queueOptions })
  const opened = [queue]
  t.teardown(() => Promise.all(opened.map((each) => each.close())))
  await waitFor('the queue to connect', () => queue.counts())
  const logs = []
  const log = (level) => (fields, message) => logs.push({ level, message, ...fields })
  const logger = { warn: log('warn'), error: log('error') }
  function keep(closable) {
    opened.push(closable)
    return closable
  }
  return {
    connection,
    queue,
    logs,
    keep,
    app: await webhookApp(t, { queue }),
    startWorker: (onEvent, options) =>
      keep(createWhatsAppWorker({ ...connection, retryDelaySeconds: 0.01, logger, onEvent, ...options })),
    async failures(filter) {
      const entries = []
      for await (const entry of queue.listFailed(filter)) entries.push(entry)
      return entries
    },
    drained: (which = queue) => waitFor('the queue to drain', async () => (await which.counts()).conversations === 0),
  }
}
