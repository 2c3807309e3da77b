const Fastify = require('fastify')

async function main() {
  await Promise.all(['', '/browser', '/worker', '/testing'].map((entry) => import(`@pair/push-client${entry}`)))
  const kysely = await import('@pair/push-client/kysely').catch((error) => error.message)

  const pairPush = require('@pair/push-client')
  const service = await require('@pair/push-client/testing').startPushService()
  const vapid = { ...pairPush.generateVapidKeys(), subject: 'https://example.com' }
  const app = Fastify()
  await app.register(pairPush, { vapid, store: pairPush.createMemoryStore(), ...service.options })
  const { status } = await app.push.send(service.subscribe(), { title: 'Hello' })
  await service.close()
  const fetchIsOurs = globalThis[Symbol.for('undici.globalDispatcher.1')] instanceof require('undici').Agent
  console.log(`${status}; fetch replaced: ${fetchIsOurs}; kysely: ${kysely}`)
}

void main()
