import { join } from 'node:path'
import { createKyselyStore, migrate } from '@pair/push-client/kysely'
import { needs, startRedis, tempDirectory, waitFor } from '@pair/test-support'
import t from 'tap'
import { openKysely } from '../support/databases.js'
import { setUpQueue } from '../support/queue-setup.js'
import { HELLO } from '../support/setup.js'

/** A worker process that has got SIGTERM while one of its job's two requests hangs. */
async function stopInMidJob(t) {
  const redis = await startRedis()
  const database = join(tempDirectory('sqlite'), 'push.db')
  const db = openKysely(database)
  t.teardown(() => Promise.all([db.destroy(), redis.close()]))
  await migrate(db)
  const setup = await setUpQueue(t, redis, { store: createKyselyStore(db) })
  const { service, subscribe, queue, inspector } = setup
  await subscribe('ann')
  const release = service.fail('stall', { endpoint: (await subscribe('ann')).endpoint })
  const worker = setup.startWorkerProcess('worker', database)
  const { jobId } = await queue.sendToUser('ann', HELLO)
  await waitFor('both requests', () => service.requests === 2 && service.received.length === 1)
  worker.child.kill('SIGTERM')
  await worker.waitForOutput(/closing/)
  return { redis, worker, release, job: () => inspector.getJob(jobId) }
}

t.test('close waits for the job, which notes who is left, and the process ends', needs('redis'), async (t) => {
  const { worker, release, job } = await stopInMidJob(t)
  release()
  t.equal(await worker.exited, 0)
  t.strictSame((await job()).data.remaining, ['2'])
  t.notOk(await (await job()).isActive())
})

t.test('the process also ends when Redis goes down during close', needs('redis'), async (t) => {
  const { redis, worker, release } = await stopInMidJob(t)
  await redis.stop()
  await worker.waitForOutput(/worker closed/)
  release()
  t.equal(await worker.exited, 0)
  t.equal(worker.output(), 'ready\nclosing\nworker closed\n')
})
