// A worker that records each start and end of its handler in a file, where the records of all workers have one order.
import { appendFileSync } from 'node:fs'
import { setTimeout as sleep } from 'node:timers/promises'
import { createWhatsAppClient } from '@pair/whatsapp'
import { createWhatsAppWorker } from '@pair/whatsapp/bullmq'

const { options, journal, worker, failEvery, dieOn, handlerMs, replyWith } = JSON.parse(process.argv[2])
const record = (what, id) => appendFileSync(journal, `${worker} ${what} ${id}\n`)
let calls = 0
if (replyWith) (await import('../../../push-client/test/support/sdk.js')).startSdk({ print: true })
const client = replyWith && createWhatsAppClient(replyWith)

createWhatsAppWorker({
  concurrency: 20,
  maxRetries: 20,
  retryDelaySeconds: 0.005,
  logger: { warn() {}, error() {} },
  ...options,
  async onEvent({ message_id: id, conversation }, { attempt }) {
    if (client) return client.sendText(conversation, 'private reply')
    const call = ++calls
    record('started', id)
    await sleep(handlerMs?.[attempt - 1] ?? call % 5)
    if (id === dieOn) process.kill(process.pid, 'SIGKILL')
    // So that the others are still under way when it dies.
    if (dieOn) await sleep(handlerMs[attempt - 1] ?? 0)
    const failed = call % failEvery === 0
    record(failed ? 'failed' : 'handled', id)
    if (failed) throw new Error('planned')
  },
})
console.log('working')
