import { setTimeout as sleep } from 'node:timers/promises'
import { DATABASES, needsDatabase, startDatabase, waitFor } from '@pair/test-support'
import t from 'tap'
import { testCampaigns } from '../support/campaign-contract.js'
import { TO } from '../support/client.js'
import { setUp, textsOf, until } from '../support/outbox.js'
import { testMessages } from '../support/outbox-contract.js'
import { gate } from '../support/webhook.js'

t.setTimeout(600_000)
t.jobs = 2

for (const name of DATABASES) {
  t.test(name, { ...needsDatabase(name), timeout: 240_000 }, async (t) => {
    const database = await startDatabase(t, name)
    await t.test('while it is up', { timeout: 200_000 }, async (t) => {
      // They mostly wait for Meta's limits.
      t.jobs = 8
      testCampaigns(t, database)
      testMessages(t, database)
    })
    if (!database.server) return

    await t.test('a restart of the database loses nothing and repeats nothing', { timeout: 120_000 }, async (t) => {
      const { graph, client, open, logs } = await setUp(t, database)
      const down = gate()
      let isHolding = false
      async function sendMessage(...call) {
        const answer = await client.sendMessage(...call)
        isHolding = true
        await down.opened
        return answer
      }
      const outbox = await open({ client: { ...client, sendMessage }, leaseSeconds: 2 })
      const messages = [await outbox.sendText(TO, '1'), await outbox.sendText(TO, '2')]
      await waitFor('the first send', () => isHolding)
      // The test servers flush their log once a second, and are stopped as by a crash.
      await sleep(1500)
      await database.server.stop()
      down.open()
      await t.rejects(outbox.sendText(TO, 'refused'))
      await waitFor('the warning', () => logs.some(({ message }) => /cannot use the database/.test(message)))
      await database.server.restart()
      for (const message of messages) await until(outbox, message, 'sent')
      t.strictSame(textsOf(graph), ['1', '2'])
    })
  })
}
