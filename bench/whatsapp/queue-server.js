// The webhook and a worker in one process, as the guide runs them, so the handlers compete with the webhook.
import { setTimeout as sleep } from 'node:timers/promises'
import pairWhatsApp from '@pair/whatsapp'
import { createWhatsAppQueue, createWhatsAppWorker } from '@pair/whatsapp/bullmq'
import Fastify from 'fastify'
import { serve } from '../http-load.js'

const [server, appSecret] = [JSON.parse(process.argv[2]), process.argv[3]]
let handled = 0

// 300 events a second of 5 s each keep 1,500 handlers busy.
createWhatsAppWorker({
  ...server,
  concurrency: 2000,
  async onEvent() {
    await sleep(5000)
    handled++
  },
})
const queue = createWhatsAppQueue({ ...server, timeoutMs: 10_000 })
// On PostgreSQL, this waits for the tables.
await queue.counts()
const app = Fastify().register(pairWhatsApp, {
  appSecret,
  verifyToken: 'unused',
  queue,
})
app.get('/handled', async () => handled)
await serve(app)
