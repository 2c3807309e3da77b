// The webhook and a worker in one process, as the guide runs them, so the handlers compete with the webhook.
import { setTimeout as sleep } from 'node:timers/promises'
import pairWhatsApp from '@pair/whatsapp'
import { createWhatsAppQueue, createWhatsAppWorker } from '@pair/whatsapp/bullmq'
import Fastify from 'fastify'
import { serve } from '../http-load.js'

const [redis, appSecret] = process.argv.slice(2)
let handled = 0

// 300 events a second of 5 s each keep 1,500 handlers busy.
createWhatsAppWorker({
  redis,
  concurrency: 2000,
  async onEvent() {
    await sleep(5000)
    handled++
  },
})
const app = Fastify().register(pairWhatsApp, {
  appSecret,
  verifyToken: 'unused',
  queue: createWhatsAppQueue({ redis }),
})
app.get('/handled', async () => handled)
await serve(app)
