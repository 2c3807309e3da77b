// The outbox on MySQL, with every commit flushed to disk, sending to the test kit with Meta's limits on.
import { join } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { openKysely, run, startSqlServer, waitFor } from '@pair/test-support'
import { createWhatsAppClient } from '@pair/whatsapp'
import { createWhatsAppOutbox } from '@pair/whatsapp/outbox'
import { startGraphApi } from '@pair/whatsapp/testing'
import { median, report, reportBar } from '../measure.js'

const COUNT = 2000
const MB = 1024 * 1024
const template = { name: 'sale', language: 'en_US' }
const server = await startSqlServer('mysql')
const createDatabase = () => server.createDatabase('set global innodb_flush_log_at_trx_commit = 1')

function write(job) {
  return run(process.execPath, ['--expose-gc', join(import.meta.dirname, 'outbox-writer.js'), JSON.stringify(job)])
}

/** Runs `work` with a kit of its own, and fails if the kit refused anything. */
async function withGraph(work) {
  const arrivals = []
  const graph = await startGraphApi({ limits: true, onSend: ({ body }) => arrivals.push({ body, at: Date.now() }) })
  const result = await work(graph, arrivals)
  if (graph.refusals.length > 0) throw new Error(`The kit refused ${graph.refusals.length} sends`)
  await graph.close()
  return result
}

async function withOutbox(location, client, work, config) {
  const db = await openKysely(location, config)
  const outbox = await createWhatsAppOutbox({ db, client })
  await work(outbox)
  await outbox.close()
  await db.destroy()
}

/** Messages a second, from the first call to the last arrival. */
function rateOf(send) {
  const recipients = Array.from({ length: COUNT }, (_, index) => ({ to: `1303${5_000_000 + index}`, body: ['Ada'] }))
  return withGraph(async (graph, arrivals) => {
    let start
    async function timed(begin) {
      start = Date.now()
      await begin()
      await waitFor('every message', () => arrivals.length === COUNT)
    }
    await send(createWhatsAppClient({ ...graph.clientOptions, pace: { perSecond: 80 } }), recipients, timed)
    return (COUNT * 1000) / (arrivals.at(-1).at - start)
  })
}

async function throughput() {
  const alone = await rateOf((client, recipients, timed) =>
    timed(() => Promise.all(recipients.map(({ to, body }) => client.sendTemplate(to, { ...template, body })))),
  )
  const stored = await rateOf(async (client, recipients, timed) =>
    withOutbox(await createDatabase(), client, (outbox) =>
      timed(() => outbox.startCampaign({ id: 'sale', template, recipients })),
    ),
  )
  report('2,000 messages, a paced client alone', alone, 'a second')
  report('2,000 messages, a campaign of the outbox', stored, 'a second')
  reportBar('the outbox against the paced client', stored / alone, { atLeast: 0.9 })
}

async function largeCampaign({ clientOptions }, arrivals) {
  const store = async (campaign, location) => JSON.parse(await write({ location, clientOptions, campaign }))
  const location = await createDatabase()
  const smalls = []
  for (let round = 0; round < 3; round++) smalls.push(await store(10_000, await createDatabase()))
  const small = (name) => median(smalls.map((each) => each[name]))
  const large = await store(100_000, location)
  report('storing 10,000 recipients', small('ms'), 'ms')
  report('storing 100,000 recipients', large.ms, 'ms')
  reportBar('time for 100,000 against 10,000', large.ms / small('ms'), { atMost: 12 })
  for (const [name, label] of Object.entries({ peakHeap: 'live heap', peakRss: 'resident memory' })) {
    report(`peak ${label}, 10,000 recipients`, small(name) / MB, 'MB')
    report(`peak ${label}, 100,000 recipients`, large[name] / MB, 'MB')
    reportBar(`peak ${label} for 100,000 against 10,000`, large[name] / small(name), { atMost: 1.5 })
  }

  const singles = 60
  const texts = () => arrivals.filter(({ body }) => body.type === 'text')
  await withOutbox(location, createWhatsAppClient(clientOptions), async () => {
    await waitFor('the campaign to be under way', () => arrivals.length > 160)
    await write({ location, clientOptions, singles })
    await waitFor('the single messages', () => texts().length === singles)
  })
  const waits = texts().map(({ body, at }) => at - Number(body.text.body))
  report('a single message from another process while 100,000 wait, median', median(waits), 'ms')
  reportBar('the slowest of 60', Math.max(...waits), { atMost: 1000, unit: 'ms' })
}

async function idle(graph, arrivals) {
  const numbers = Array.from({ length: 50 }, () => createWhatsAppClient(graph.addNumber().clientOptions))
  const clientOf = (id) => numbers.find(({ phoneNumberId }) => phoneNumberId === id)
  let queries = 0
  async function measure(outbox) {
    for (const { phoneNumberId: from } of numbers) {
      await outbox.sendText('12025550142', 'Now', { from })
      await outbox.sendText('12025550142', 'Tomorrow', { from, at: new Date(Date.now() + 86_400_000) })
    }
    await waitFor('every number to send', () => arrivals.length === numbers.length)
    // A number's lease is kept for as long as Meta's pair limit remembers its last send.
    await sleep(8000)
    queries = 0
    await sleep(5000)
    reportBar('queries of an idle outbox with 50 numbers', queries / 5, { atMost: 5, unit: 'a second' })
  }
  await withOutbox(await createDatabase(), clientOf, measure, { log: () => queries++ })
}

await throughput()
await withGraph(largeCampaign)
await withGraph(idle)
await server.stop()
