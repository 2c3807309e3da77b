// One broadcast in a fresh process, so that its peak memory is its own.
import { monitorEventLoopDelay } from 'node:perf_hooks'
import { createPushSender } from '@pair/push-client'
import { createKyselyStore } from '@pair/push-client/kysely'
import { openKysely } from '../../packages/push-client/test/support/databases.js'
import { NOTIFICATION } from './push-service.js'

const { url, senderOptions } = JSON.parse(process.env.BENCH_OPTIONS)
const db = openKysely(url)
const sender = createPushSender({ ...senderOptions, store: createKyselyStore(db), env: {} })
const delay = monitorEventLoopDelay({ resolution: 1 })

delay.enable()
const start = performance.now()
const { sent } = await sender.broadcast(NOTIFICATION)
const seconds = (performance.now() - start) / 1000
delay.disable()

const peakMegabytes = process.resourceUsage().maxRSS / 1024
console.log(JSON.stringify({ sent, seconds, peakMegabytes, delayMs: delay.percentile(99) / 1e6 }))
await sender.close()
await db.destroy()
