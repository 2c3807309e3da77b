// How long a message to one user takes, from the call to the service's answer, while 50,000 bulk sends are waiting.
import { ok } from 'node:assert/strict'
import { EventEmitter, once } from 'node:events'
import { setTimeout as sleep } from 'node:timers/promises'
import { createMemoryStore, createPushSender } from '@pair/push-client'
import { createPushQueue, createPushWorker } from '@pair/push-client/bullmq'
import { waitFor } from '@pair/test-support'
import { ENGINES, startEngine } from '../../packages/core/test/queue-engines.js'
import { makeKeys } from '../../packages/push-client/test/support/setup.js'
import { reportBar } from '../measure.js'
import { NOTIFICATION, startAcceptingService } from './push-service.js'

const WAITING = 50_000
// Enough that 50,000 are still waiting when the last message has been timed.
const USERS = 80_000
const MESSAGES = 10

const service = await startAcceptingService()
const store = createMemoryStore()
const keys = makeKeys()
const userIds = Array.from({ length: USERS }, (_, index) => `user-${index}`)
for (const userId of userIds)
  await store.save({ endpoint: `${service.origin}/${userId}`, keys, userId, userAgent: null })
const sender = createPushSender({ ...service.senderOptions, store, env: {} })

/** Call it when the bulk work has been started. */
async function slowestOf(send) {
  let accepted = 0
  await waitFor('the bulk work to be under way', async () => {
    accepted += await service.takeCount()
    return accepted > 500
  })
  let slowest = 0
  for (let message = 0; message < MESSAGES; message++) {
    const start = performance.now()
    await send(userIds.at(-1))
    slowest = Math.max(slowest, performance.now() - start)
    await sleep(50)
  }
  ok(USERS - accepted - (await service.takeCount()) >= WAITING, 'the bulk work ran out')
  return slowest
}

async function throughQueue(engine, name, startBulk) {
  const results = new EventEmitter()
  const queue = createPushQueue({ ...engine.options, timeoutMs: 10_000, name })
  const onResult = ({ userId, status }) => status === 'sent' && results.emit(userId)
  const worker = createPushWorker({ ...engine.options, name, sender, onResult })
  const { jobId } = await startBulk(queue)
  const slowest = await slowestOf((userId) =>
    Promise.all([once(results, userId), queue.sendToUser(userId, NOTIFICATION)]),
  )
  await queue.cancel(jobId)
  await Promise.all([worker.close(), queue.close()])
  await service.takeCount()
  return slowest
}

const slowest = {}
for (const kind of ENGINES) {
  const engine = await startEngine(kind)
  slowest[`a broadcast on ${kind}`] = await throughQueue(engine, 'first', (queue) => queue.broadcast(NOTIFICATION))
  slowest[`a sendToUsers on ${kind}`] = await throughQueue(engine, 'second', (queue) =>
    queue.sendToUsers(userIds, NOTIFICATION),
  )
  await engine.close()
}
const stopped = sender.broadcast(NOTIFICATION).catch(() => {})
slowest['a broadcast of app.push'] = await slowestOf((userId) => sender.sendToUser(userId, NOTIFICATION))
await Promise.all([sender.close(), stopped])
service.stop()

for (const [bulk, milliseconds] of Object.entries(slowest)) {
  reportBar(`Slowest sendToUser beside ${bulk}`, milliseconds, { atMost: 1000, unit: 'ms' })
}
