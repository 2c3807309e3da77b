// A server on a shared Redis. It prints each event that it starts, fails and finishes.
import { setTimeout as sleep } from 'node:timers/promises'
import pairWhatsApp from '@pair/whatsapp'
import Fastify from 'fastify'
import { Redis } from 'ioredis'

const { redisUrl, handler, leaseSeconds, failEvery, hangOn } = JSON.parse(process.argv[2])
let calls = 0

async function work(events) {
  const ids = events.map((event) => event.message_id)
  const call = ++calls
  for (const id of ids) console.log(`started ${id}`)
  if (ids.includes(hangOn)) await new Promise(() => {})
  await sleep(call % 4)
  const failed = call % failEvery === 0
  for (const id of ids) console.log(`${failed ? 'failed' : 'handled'} ${id}`)
  if (failed) throw new Error('planned')
}

const redis = new Redis(redisUrl, { lazyConnect: true })
await redis.connect()
const app = Fastify().register(pairWhatsApp, {
  redis,
  leaseSeconds,
  [handler]: handler === 'onEvent' ? (event) => work([event]) : work,
})
console.log(`listening ${await app.listen({ host: '127.0.0.1', port: 0 })} `)
