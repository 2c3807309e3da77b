// One broadcast, or one sendToUsers to as many `users`, in a fresh process, so that its peak memory is its own.
import { monitorEventLoopDelay } from 'node:perf_hooks'
import { createPushSender } from '@pair/push-client'
import { createKyselyStore } from '@pair/push-client/kysely'
import { openKysely } from '../../packages/push-client/test/support/databases.js'
import { NOTIFICATION } from './push-service.js'

const { url, senderOptions, users } = JSON.parse(process.env.BENCH_OPTIONS)
const db = openKysely(url)
const sender = createPushSender({ ...senderOptions, store: createKyselyStore(db), env: {} })
const delay = monitorEventLoopDelay({ resolution: 1 })

function* userIds() {
  for (let user = 0; user < users; user++) yield `user-${user}`
}

delay.enable()
const start = performance.now()
const { sent } = await (users ? sender.sendToUsers(userIds(), NOTIFICATION) : sender.broadcast(NOTIFICATION))
const seconds = (performance.now() - start) / 1000
delay.disable()

const peakMegabytes = process.resourceUsage().maxRSS / 1024
console.log(JSON.stringify({ sent, seconds, peakMegabytes, delayMs: delay.percentile(99) / 1e6 }))
await sender.close()
await db.destroy()
