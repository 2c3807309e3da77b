import './loopback-only.js'
import { createPushSender } from '@pair/push-client'
import { createPushWorker } from '@pair/push-client/bullmq'
import { createKyselyStore } from '@pair/push-client/kysely'
import { openKysely } from './databases.js'

const { database, sender, worker } = JSON.parse(process.env.TEST_OPTIONS)
createPushWorker({ ...worker, sender: createPushSender({ ...sender, store: createKyselyStore(openKysely(database)) }) })
console.log('ready')
