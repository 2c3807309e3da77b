// A process that only stores: a campaign of a given size, or single messages that carry the time of their call.
import { setTimeout as sleep } from 'node:timers/promises'
import { openKysely } from '@pair/test-support'
import { createWhatsAppClient } from '@pair/whatsapp'
import { createWhatsAppOutbox } from '@pair/whatsapp/outbox'

const { location, clientOptions, campaign, singles } = JSON.parse(process.argv[2])
const db = await openKysely(location)
const outbox = await createWhatsAppOutbox({ db, client: createWhatsAppClient(clientOptions), storeOnly: true })

if (campaign) {
  let peakHeap = 0
  let collectingMs = 0
  function* recipients() {
    for (let index = 0; index < campaign; index++) {
      // Ten times a run, with a page almost full.
      if ((index + 2) % (campaign / 10) === 0) {
        const before = performance.now()
        globalThis.gc()
        peakHeap = Math.max(peakHeap, process.memoryUsage().heapUsed)
        collectingMs += performance.now() - before
      }
      yield { to: `1303${5_000_000 + index}`, body: { name: `Customer ${index}` } }
    }
  }
  const start = performance.now()
  await outbox.startCampaign({ id: 'sale', template: { name: 'sale', language: 'en_US' }, recipients: recipients() })
  const ms = performance.now() - start - collectingMs
  console.log(JSON.stringify({ ms, peakHeap, peakRss: process.resourceUsage().maxRSS * 1024 }))
}
for (let index = 0; index < (singles ?? 0); index++) {
  await outbox.sendText(`1202${5_000_000 + index}`, String(Date.now()))
  // Out of step with the poll and with the second.
  await sleep(173)
}
await outbox.close()
await db.destroy()
