// A broadcast from MySQL to 100,000 subscriptions, against the median of three to 10,000, and against a sendToUsers.
import { deepEqual } from 'node:assert/strict'
import { join } from 'node:path'
import { run, startSqlServer } from '@pair/test-support'
import { median, report, reportBar } from '../measure.js'
import { startAcceptingService } from './push-service.js'
import { seed } from './seed.js'

const [mysql, service] = await Promise.all([startSqlServer('mysql'), startAcceptingService()])

async function broadcast(url, count, options) {
  const env = { BENCH_OPTIONS: JSON.stringify({ url, senderOptions: service.senderOptions, ...options }) }
  const figures = JSON.parse(await run(process.execPath, [join(import.meta.dirname, 'broadcast-process.js')], { env }))
  deepEqual([figures.sent, await service.takeCount()], [count, count])
  return figures
}

const smallUrl = await seed(mysql, service.origin, 10_000, 1)
const largeUrl = await seed(mysql, service.origin, 100_000, 1)
const smallRuns = [await broadcast(smallUrl, 10_000), await broadcast(smallUrl, 10_000)]
const large = await broadcast(largeUrl, 100_000)
const listed = await broadcast(largeUrl, 100_000, { users: 100_000 })
smallRuns.push(await broadcast(smallUrl, 10_000))
service.stop()
await mysql.stop()

const small = (figure) => median(smallRuns.map((figures) => figures[figure]))
report('10,000: time', small('seconds'), 's')
report('10,000: peak resident memory', small('peakMegabytes'), 'MB')
report('100,000: time', large.seconds, 's')
report('100,000: peak resident memory', large.peakMegabytes, 'MB')
report('sendToUsers to 100,000: time', listed.seconds, 's')
report('sendToUsers to 100,000: peak resident memory', listed.peakMegabytes, 'MB')
reportBar('Time of sendToUsers against the broadcast', listed.seconds / large.seconds, { atMost: 1.3 })
reportBar('Time of 100,000 against 10,000', large.seconds / small('seconds'), { atMost: 11 })
reportBar('Peak memory of 100,000 against 10,000', large.peakMegabytes / small('peakMegabytes'), { atMost: 1.5 })
reportBar('Event-loop delay at 100,000, 99th percentile', large.delayMs, { atMost: 50, unit: 'ms' })
