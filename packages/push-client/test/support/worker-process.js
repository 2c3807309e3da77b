import './loopback-only.js'
import { createPushSender } from '@pair/push-client'
import { createPushWorker } from '@pair/push-client/bullmq'
import { createKyselyStore } from '@pair/push-client/kysely'
import { openKysely } from './databases.js'

const options = JSON.parse(process.env.TEST_OPTIONS)
if (options.printSpans) (await import('./sdk.js')).startSdk({ print: true })
const db = openKysely(options.database)
const sender = createPushSender({ ...options.sender, store: createKyselyStore(db) })
const worker = createPushWorker({ ...options.worker, sender })

// There is no process.exit: the process only ends if everything was released.
process.once('SIGTERM', async () => {
  console.log('closing')
  await worker.close()
  console.log('worker closed')
  await sender.close()
  await db.destroy()
})
console.log('ready')
