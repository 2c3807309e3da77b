import { randomUUID } from 'node:crypto'
import { join } from 'node:path'
import { createPushQueue, createPushWorker } from '@pair/push-client/bullmq'
import { startProcess, waitFor } from '@pair/test-support'
import { setUpSender, vapid } from './setup.js'

/** A queue of its own on that engine, with `inspector` and `bulkInspector` to look into it. Workers start on demand. */
export async function setUpQueue(t, engine, senderOptions, name = randomUUID()) {
  const parts = await setUpSender(t, senderOptions)
  const connection = { ...engine.options, name }
  const queue = createPushQueue({ ...connection, timeoutMs: 20_000 })
  await queue.counts()
  const [inspector, bulkInspector] = [engine.inspect(connection.name), engine.inspect(`${connection.name}.bulk`)]
  const isEmpty = async (each) => (await each.getJobCountByTypes('waiting', 'prioritized', 'active', 'delayed')) === 0
  t.teardown(() => Promise.all([queue.close(), inspector.close(), bulkInspector.close()]))
  return {
    ...parts,
    connection,
    queue,
    inspector,
    bulkInspector,
    startWorker(options) {
      const worker = createPushWorker({ ...connection, sender: parts.sender, ...options })
      t.teardown(() => worker.close())
      return worker
    },
    /** A worker on that database, which signs with `name` in its subject and never times a request out. */
    startWorkerProcess(name, database, { printSpans, ...options } = {}) {
      const subject = `mailto:${name}@example.com`
      const sender = { ...parts.service.options, vapid: { ...vapid, subject }, timeoutMs: 600_000 }
      const env = {
        TEST_OPTIONS: JSON.stringify({ database, sender, printSpans, worker: { ...connection, ...options } }),
      }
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
    async failures() {
      const entries = []
      for await (const entry of queue.listFailed()) entries.push(entry)
      return entries
    },
    /** Skips the waits between attempts until the job is done. */
    hurry: ({ jobId }) =>
      waitFor('every attempt', async () => {
        for (const each of [inspector, bulkInspector]) await each.promoteJobs()
        const status = await queue.status(jobId)
        return status.state === 'done' && status
      }),
  }
}
