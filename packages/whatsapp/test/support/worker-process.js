// A worker that records each start and end of its handler in Redis, where the records of all workers have one order.
import { setTimeout as sleep } from 'node:timers/promises'
import { createWhatsAppWorker } from '@pair/whatsapp/bullmq'
import { Redis } from 'ioredis'

const { redisUrl, worker, failEvery, dieOn, lockMs } = JSON.parse(process.argv[2])
const journal = new Redis(redisUrl)
let calls = 0

createWhatsAppWorker({
  redis: redisUrl,
  concurrency: 20,
  lockMs,
  maxRetries: 20,
  retryDelaySeconds: 0.005,
  logger: { warn() {}, error() {} },
  async onEvent({ message_id: id }) {
    const call = ++calls
    await journal.rpush('journal', `${worker} started ${id}`)
    if (id === dieOn) process.kill(process.pid, 'SIGKILL')
    await sleep(call % 5)
    const failed = call % failEvery === 0
    await journal.rpush('journal', `${worker} ${failed ? 'failed' : 'handled'} ${id}`)
    if (failed) throw new Error('planned')
  },
})
console.log('working')
