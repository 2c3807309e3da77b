import { randomUUID } from 'node:crypto'
import { createPushQueue, createPushWorker } from '@pair/push-client/bullmq'
import { waitFor } from '@pair/test-support'
import { Queue } from 'bullmq'
import { setUpSender } from './setup.js'

/** A queue of its own on that Redis, with `inspector` to look into it. Workers start on demand. */
export async function setUpQueue(t, redis, senderOptions) {
  const parts = await setUpSender(t, senderOptions)
  const connection = { redis: redis.url, name: randomUUID() }
  const queue = createPushQueue({ ...connection, timeoutMs: 20_000 })
  const inspector = new Queue(connection.name, { connection: await redis.connect() }).on('error', () => {})
  t.teardown(() => Promise.all([queue.close(), inspector.close()]))
  return {
    ...parts,
    connection,
    queue,
    inspector,
    startWorker(options) {
      const worker = createPushWorker({ ...connection, sender: parts.sender, ...options })
      t.teardown(() => worker.close())
      return worker
    },
    drained: () =>
      waitFor('the queue to drain', async () => {
        return (await inspector.getJobCountByTypes('waiting', 'prioritized', 'active', 'delayed')) === 0
      }),
  }
}
