// The webhook's latency while slow handlers run, and how the cost of a backlog grows with its size.
import { join } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { startRedis, waitFor } from '@pair/test-support'
import { extractWebhookEvents } from '@pair/whatsapp'
import { createWhatsAppQueue, createWhatsAppWorker } from '@pair/whatsapp/bullmq'
import { signedRequest, textPayload } from '@pair/whatsapp/testing'
import { startBenchServer } from '../http-load.js'
import { median, report, reportBar } from '../measure.js'

const appSecret = '0123456789abcdef0123456789abcdef'
const PER_SECOND = 300
const SECONDS = 15
const EVENTS_A_CONVERSATION = 10
const BATCH = 100
let lastId = 0

function payloadFrom(customer) {
  const from = `1303${String(customer).padStart(7, '0')}`
  // As long as Meta's ids.
  const messageId = `wamid.${String(++lastId).padStart(56, 'A')}`
  return textPayload({ from, name: 'Customer', text: 'Is my bike ready to collect?', messageId })
}

async function latency() {
  const redis = await startRedis()
  const server = await startBenchServer(join(import.meta.dirname, 'queue-server.js'), [redis.url, appSecret], 256)
  const count = PER_SECOND * SECONDS
  const requests = Array.from({ length: count }, (_, index) =>
    signedRequest(payloadFrom(index % 3000), { appSecret, env: {} }),
  )
  const start = performance.now() + 100
  const times = []
  for (const [index, { url, ...request }] of requests.entries()) {
    // From when the request was due, and without waiting for earlier answers: a slow server cannot slow the load.
    const due = start + (index * 1000) / PER_SECOND
    while (performance.now() < due) await sleep(1)
    times.push(
      server.pool.request({ path: url, ...request }).then(async ({ statusCode, body }) => {
        if (statusCode !== 200) throw new Error(`Got ${statusCode}: ${await body.text()}`)
        await body.dump()
        return performance.now() - due
      }),
    )
  }
  const sorted = (await Promise.all(times)).sort((a, b) => a - b)
  const handled = async () => (await server.pool.request({ method: 'GET', path: '/handled' })).body.json()
  await waitFor('every event to be handled', async () => (await handled()) === count)
  await server.stop()
  await redis.close()

  report(`webhook at ${PER_SECOND} events a second, handlers of 5 s: median`, median(sorted), 'ms')
  reportBar('99th percentile', sorted[Math.ceil(count * 0.99) - 1], { atMost: 250, unit: 'ms' })
}

/** Queues `count` events with no worker running, and then lets one worker handle them all. */
async function backlog(count) {
  const redis = await startRedis()
  const client = await redis.connect()
  const usedBytes = async () => Number(/^used_memory:(\d+)/m.exec(await client.info('memory'))[1])
  const queue = createWhatsAppQueue({ redis: redis.url, timeoutMs: 60_000 })
  const conversations = count / EVENTS_A_CONVERSATION
  const events = Array.from(
    { length: count },
    (_, index) => extractWebhookEvents(payloadFrom(index % conversations))[0],
  )
  await queue.counts()

  const empty = await usedBytes()
  let start = performance.now()
  for (let index = 0; index < count; index += BATCH) await queue.add(events.slice(index, index + BATCH))
  const addMs = performance.now() - start
  const bytes = (await usedBytes()) - empty

  let handled = 0
  start = performance.now()
  const worker = createWhatsAppWorker({ redis: redis.url, onEvent: () => handled++ })
  await waitFor('the backlog to be handled', () => handled === count, 600_000)
  const handleMs = performance.now() - start
  await Promise.all([worker.close(), queue.close()])
  await redis.close()
  return { bytes, addMs, handleMs }
}

await latency()

await backlog(2000)
// The small one before and after the large one, as the speed of a machine drifts.
const [before, large, after] = [await backlog(10_000), await backlog(100_000), await backlog(10_000)]
for (const [label, key, divisor, unit] of [
  ['Redis memory', 'bytes', 1024 * 1024, 'MB'],
  ['time to queue', 'addMs', 1000, 's'],
  ['time to handle', 'handleMs', 1000, 's'],
]) {
  const small = median([before[key], after[key]])
  report(`10,000 waiting events: ${label}`, small / divisor, unit)
  report(`100,000 waiting events: ${label}`, large[key] / divisor, unit)
  reportBar(`100,000 against 10,000: ${label}`, large[key] / small, { atMost: 12 })
}
