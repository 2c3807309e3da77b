import { createHmac, timingSafeEqual } from 'node:crypto'
import pairWhatsApp from '@pair/whatsapp'
import Fastify from 'fastify'
import { serve } from '../http-load.js'

const [kind, appSecret] = process.argv.slice(2)
const app = Fastify({ bodyLimit: 4 * 1024 * 1024 })

if (kind === 'bare') {
  app.addContentTypeParser('application/json', { parseAs: 'buffer' }, (_request, bytes, done) => done(null, bytes))
  app.post('/api/whatsappWebhook', async ({ headers, body }, reply) => {
    const given = Buffer.from(headers['x-hub-signature-256'].slice('sha256='.length), 'hex')
    const expected = createHmac('sha256', appSecret).update(body).digest()
    if (given.length !== expected.length || !timingSafeEqual(given, expected)) return reply.code(403).send()
    return { received: true, events: JSON.parse(body.toString()).entry.length }
  })
} else {
  let handled = 0
  const handlers = {
    async onEvent() {
      handled++
    },
    async handleWebhook(events) {
      handled += events.length
    },
  }
  app.register(pairWhatsApp, { appSecret, verifyToken: 'unused', [kind]: handlers[kind] })
  app.get('/handled', async () => handled)
}
await serve(app)
