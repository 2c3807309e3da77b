// Messages a CPU second of the sending process, 100 at once, each to a subscription with its own keys.
import { equal } from 'node:assert/strict'
import { Agent } from 'node:https'
import { createPushSender } from '@pair/push-client'
import { sendNotification } from 'web-push'
import { makeKeys } from '../../packages/push-client/test/support/setup.js'
import { cpuMicros, interleave, report, reportBar } from '../measure.js'
import { NOTIFICATION, startAcceptingService } from './push-service.js'

// Short rounds, so that both contenders meet the same machine.
const MESSAGES = 1000
const AT_ONCE = 100
const ROUNDS = 17

const service = await startAcceptingService()
const { ca, vapid } = service.senderOptions
const subscriptions = Array.from({ length: MESSAGES }, (_, index) => ({
  endpoint: `${service.origin}/push/${String(index).padStart(150, 'x')}`,
  keys: makeKeys(),
}))

async function measure(send) {
  const queue = subscriptions.values()
  async function client() {
    for (const subscription of queue) equal((await send(subscription)).statusCode, 201)
  }
  const before = cpuMicros()
  await Promise.all(Array.from({ length: AT_ONCE }, client))
  const micros = cpuMicros() - before
  equal(await service.takeCount(), MESSAGES)
  return (MESSAGES / micros) * 1e6
}

const sender = createPushSender({ ...service.senderOptions, env: {} })
const options = { vapidDetails: vapid, TTL: 3600, agent: new Agent({ keepAlive: true, maxSockets: AT_ONCE, ca }) }
const rates = await interleave(
  {
    ours: () => measure((subscription) => sender.send(subscription, NOTIFICATION)),
    webPush: () => measure((subscription) => sendNotification(subscription, JSON.stringify(NOTIFICATION), options)),
  },
  ROUNDS,
)
await sender.close()
options.agent.destroy()
service.stop()

report('@pair/push-client', rates.ours, 'messages a CPU second')
report("web-push's sendNotification with keep-alive", rates.webPush, 'messages a CPU second')
// web-push's signing is much slower on Node 20.
reportBar('Against web-push', rates.ours / rates.webPush, {
  atLeast: process.versions.node.startsWith('20.') ? 3 : 1.7,
})
