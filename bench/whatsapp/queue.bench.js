// The webhook's latency while slow handlers run, and how the cost of a backlog grows with its size, on both engines.
// Arguments choose among them: `postgres backlog`.
import { join } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { waitFor } from '@pair/test-support'
import { extractWebhookEvents } from '@pair/whatsapp'
import { createWhatsAppQueue, createWhatsAppWorker } from '@pair/whatsapp/bullmq'
import { signedRequest, textPayload } from '@pair/whatsapp/testing'
import { ENGINES, startEngine } from '../../packages/core/test/queue-engines.js'
import { startBenchServer } from '../http-load.js'
import { cpuMicros, median, report, reportBar } from '../measure.js'

const appSecret = '0123456789abcdef0123456789abcdef'
const PER_SECOND = 300
const SECONDS = 12
const EVENTS_PER_CONVERSATION = 10
const BATCH = 100
let lastId = 0

function payloadFrom(customer) {
  const from = `1303${String(customer).padStart(7, '0')}`
  // As long as Meta's ids.
  const messageId = `wamid.${String(++lastId).padStart(56, 'A')}`
  return textPayload({ from, name: 'Customer', text: 'Is my bike ready to collect?', messageId })
}

async function latency(kind) {
  const engine = await startEngine(kind)
  const server = await startBenchServer(
    join(import.meta.dirname, 'queue-server.js'),
    [JSON.stringify(engine.options), appSecret],
    256,
  )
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
  await engine.close()

  report(`${kind}: webhook at ${PER_SECOND} events a second, handlers of 5 s: median`, median(sorted), 'ms')
  reportBar(`${kind}: 99th percentile`, sorted[Math.ceil(count * 0.99) - 1], { atMost: 250, unit: 'ms' })
}

/** The bytes that the server holds, and on Redis the CPU seconds that it has used. */
async function measureServer({ client, query }) {
  if (!client)
    return { bytes: Number((await query('select pg_database_size(current_database()) as size'))[0].size), cpu: 0 }
  const info = await client.info()
  const read = (field) => Number(new RegExp(`^${field}:(.*)`, 'm').exec(info)[1])
  return { bytes: read('used_memory'), cpu: read('used_cpu_sys') + read('used_cpu_user') }
}

/** Queues `count` events with no worker running, and then lets one worker handle them all. */
async function backlog(kind, count) {
  const engine = await startEngine(kind)
  const cpuSeconds = async () => cpuMicros() / 1e6 + (await measureServer(engine)).cpu
  async function time(work) {
    const [cpu, start] = [await cpuSeconds(), performance.now()]
    await work()
    return [(performance.now() - start) / 1000, (await cpuSeconds()) - cpu]
  }
  const queue = createWhatsAppQueue({ ...engine.options, timeoutMs: 60_000 })
  const eventAt = (index) => extractWebhookEvents(payloadFrom(index % (count / EVENTS_PER_CONVERSATION)))[0]
  await queue.counts()

  const empty = await measureServer(engine)
  const [add, addCpu] = await time(async () => {
    for (let first = 0; first < count; first += BATCH) {
      await queue.add(Array.from({ length: BATCH }, (_, index) => eventAt(first + index)))
    }
  })
  const size = ((await measureServer(engine)).bytes - empty.bytes) / 1024 ** 2

  let handled = 0
  const worker = createWhatsAppWorker({ ...engine.options, onEvent: () => handled++ })
  const [handle, handleCpu] = await time(() => waitFor('the backlog to be handled', () => handled === count, 1_200_000))
  await Promise.all([worker.close(), queue.close()])
  await engine.close()
  return { size, add, addCpu, handle, handleCpu }
}

async function growth(kind) {
  await backlog(kind, 2000)
  // The small one before and after the large one, as the speed of a machine drifts.
  const [before, large, after] = [
    await backlog(kind, 10_000),
    await backlog(kind, 100_000),
    await backlog(kind, 10_000),
  ]
  const small = (key) => median([before[key], after[key]])
  for (const [label, key, unit] of [
    [kind === 'redis' ? 'memory' : 'disk', 'size', 'MB'],
    ['time to queue', 'add', 's'],
    ['time to handle', 'handle', 's'],
  ]) {
    report(`${kind}: 10,000 waiting events: ${label}`, small(key), unit)
    report(`${kind}: 100,000 waiting events: ${label}`, large[key], unit)
    reportBar(`${kind}: 100,000 against 10,000: ${label}`, large[key] / small(key), { atMost: 12 })
    // It tells a busy machine from a real rise.
    if (unit === 's' && kind === 'redis') {
      report('       the same in CPU time, of Node and Redis together', large[`${key}Cpu`] / small(`${key}Cpu`), 'x')
    }
  }
}

function chosen(names) {
  const named = names.filter((name) => process.argv.includes(name))
  return named.length > 0 ? named : names
}

for (const kind of chosen(ENGINES)) {
  for (const part of chosen(['latency', 'backlog'])) await (part === 'latency' ? latency(kind) : growth(kind))
}
