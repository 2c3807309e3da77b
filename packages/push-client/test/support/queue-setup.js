import { randomUUID } from 'node:crypto'
import { join } from 'node:path'
import { createPushQueue, createPushWorker } from '@pair/push-client/bullmq'
import { startProcess, waitFor } from '@pair/test-support'
import { Queue } from 'bullmq'
import { setUpSender, vapid } from './setup.js'

/** A queue of its own on that Redis, with `inspector` and `bulkInspector` to look into it. Workers start on demand. */
export async function setUpQueue(t, redis, senderOptions) {
  const parts = await setUpSender(t, senderOptions)
  const connection = { redis: redis.url, name: randomUUID() }
  const queue = createPushQueue({ ...connection, timeoutMs: 20_000 })
  const client = await redis.connect()
  const inspect = (name) => new Queue(name, { connection: client }).on('error', () => {})
  const [inspector, bulkInspector] = [inspect(connection.name), inspect(`${connection.name}.bulk`)]
  const isEmpty = async (each) => (await each.getJobCountByTypes('waiting', 'prioritized', 'active', 'delayed')) === 0
  t.teardown(() => Promise.all([queue.close(), inspector.close(), bulkInspector.close()]))
  return {
    ...parts,
    connection,
    queue,
    client,
    inspector,
    bulkInspector,
    startWorker(options) {
      const worker = createPushWorker({ ...connection, sender: parts.sender, ...options })
      t.teardown(() => worker.close())
      return worker
    },
    /** A worker on that database, which signs with `name` in its subject and never times a request out. */
    startWorkerProcess(name, database, options) {
      const subject = `mailto:${name}@example.com`
      const sender = { ...parts.service.options, vapid: { ...vapid, subject }, timeoutMs: 600_000 }
      const env = { TEST_OPTIONS: JSON.stringify({ database, sender, worker: { ...connection, ...options } }) }
      const worker = startProcess(process.execPath, [join(import.meta.dirname, 'worker-process.js')], { env })
      t.teardown(() => worker.stop())
      return worker
    },
    drained: () => waitFor('the queues to drain', async () => (await isEmpty(inspector)) && isEmpty(bulkInspector)),
    /** Resolves to the job's status once it is done. */
    done: ({ jobId }) =>
      waitFor('the job to be done', async () => {
        const status = await queue.status(jobId)
        return status.state === 'done' && status
      }),
  }
}
