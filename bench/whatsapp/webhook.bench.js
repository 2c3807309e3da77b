// The server's CPU for a webhook, with deduplication in memory. Every event is new, so each is claimed, handled and
// remembered, and the memory is full before anything is measured, so each also evicts another.
import { join } from 'node:path'
import { batchPayload, signedRequest, textPayload } from '@pair/whatsapp/testing'
import { startBenchServer } from '../http-load.js'
import { interleave, report, reportBar } from '../measure.js'

const appSecret = '0123456789abcdef0123456789abcdef'
const HANDLERS = ['onEvent', 'handleWebhook']
const REMEMBERED = 100_000
const TEMPLATE = JSON.stringify(
  textPayload({ from: '12025550142', name: 'Customer', text: 'Is my bike ready to collect?', messageId: 'ID' }),
)
let lastId = 0

function delivery(size) {
  // As long as Meta's ids.
  const next = () => JSON.parse(TEMPLATE.replace('"ID"', `"wamid.${String(++lastId).padStart(56, 'A')}"`))
  const { url, ...request } = signedRequest(batchPayload(Array.from({ length: size }, next)), { appSecret, env: {} })
  return { path: url, ...request }
}

async function start(kind, connections) {
  const server = await startBenchServer(join(import.meta.dirname, 'webhook-server.js'), [kind, appSecret], connections)
  let sent = 0
  function measure(count, size) {
    sent += count * size
    const requests = Array.from({ length: count }, () => delivery(size))
    return server.load(count, (index) => requests[index])
  }
  async function stop() {
    if (kind !== 'bare') {
      const handled = await (await server.pool.request({ method: 'GET', path: '/handled' })).body.json()
      if (handled !== sent) throw new Error(`${kind} handled ${handled} of ${sent} events`)
    }
    await server.stop()
  }
  await measure(REMEMBERED / 100, 100)
  return { measure, stop }
}

async function singleMessages() {
  const servers = {}
  for (const kind of ['bare', ...HANDLERS]) servers[kind] = await start(kind)
  const contenders = Object.entries(servers).map(([kind, { measure }]) => [kind, () => measure(1000, 1)])
  for (const { measure } of Object.values(servers)) await measure(10_000, 1)
  // Many short rounds: the speed of a shared machine drifts within seconds.
  const micros = await interleave(Object.fromEntries(contenders), 45)
  for (const server of Object.values(servers)) await server.stop()

  report('one message, bare route that checks the HMAC and parses', micros.bare, 'µs')
  for (const kind of HANDLERS) {
    report(`one message, ${kind}`, micros[kind], 'µs')
    reportBar(`one message, ${kind} against the bare route`, micros[kind] / micros.bare, { atMost: 1.5 })
  }
}

async function batches(kind) {
  const { measure, stop } = await start(kind, 4)
  const micros = await interleave({ small: () => measure(120, 100), large: () => measure(12, 1000) }, 15)
  await stop()

  report(`batch of 100, ${kind}`, micros.small / 1000, 'ms')
  report(`batch of 1,000, ${kind}`, micros.large / 1000, 'ms')
  reportBar(`batch of 1,000 against one of 100, ${kind}`, micros.large / micros.small, { atMost: 12 })
}

await singleMessages()
for (const kind of HANDLERS) await batches(kind)
