import { needs, startRedis, waitFor } from '@pair/test-support'
import pairWhatsApp from '@pair/whatsapp'
import { createWhatsAppQueue, createWhatsAppWorker } from '@pair/whatsapp/bullmq'
import { signedRequest, textPayload } from '@pair/whatsapp/testing'
import Fastify from 'fastify'
import t from 'tap'
import { CUSTOMER, startDemo } from '../support/demo.js'

t.test('a message that the queue has set aside still reaches the inbox', needs('redis'), async (t) => {
  const redis = await startRedis()
  const queue = createWhatsAppQueue({ redis: redis.url })
  t.teardown(() => queue.close().then(() => redis.close()))
  const failing = createWhatsAppWorker({
    redis: redis.url,
    maxRetries: 0,
    logger: { warn() {}, error() {} },
    onEvent: () => Promise.reject(new Error('The database is down')),
  })
  const webhook = Fastify().register(pairWhatsApp, {
    path: '/api/whatsappWebhook',
    verifyToken: 'v',
    appSecret: 's',
    queue,
  })
  await webhook.inject(signedRequest(textPayload({ from: CUSTOMER, text: 'Set aside' }), { appSecret: 's' }))
  await waitFor('the failure', async () => (await queue.counts()).failed === 1)
  await Promise.all([failing.close(), webhook.close()])

  const demo = await startDemo(t, { REDIS_URL: redis.url })
  t.equal((await waitFor('the message', async () => (await demo.allMessages())[0])).text, 'Set aside')
  t.equal((await queue.counts()).failed, 0)
})
