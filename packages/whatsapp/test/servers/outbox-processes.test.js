import { renameSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { DATABASES, needsDatabase, startDatabase, startProcess, tempDirectory, waitFor } from '@pair/test-support'
import t from 'tap'
import { collect } from '../support/client.js'
import { campaign, clientOf, phone, SALE, setUp, statusOf } from '../support/outbox.js'

const SENDER = fileURLToPath(new URL('../support/outbox-process.js', import.meta.url))

t.setTimeout(600_000)
// They mostly wait for Meta's limits.
t.jobs = DATABASES.length

for (const name of DATABASES) {
  const title = `${name}: a campaign of 2,000 survives a SIGKILL, a restart and an expired token`
  t.test(title, { ...needsDatabase(name), timeout: 300_000 }, async (t) => {
    const { graph, location, open } = await setUp(t, await startDatabase(t, name), { limits: true, maxRecords: 5000 })
    const numbers = [graph, graph.addNumber({ accountId: '7', templates: [SALE] })]
    const options = Object.fromEntries(numbers.map(({ clientOptions }) => [clientOptions.phoneNumberId, clientOptions]))
    const ids = Object.keys(options)
    const file = join(tempDirectory('numbers'), 'numbers.json')
    function saveTokens() {
      writeFileSync(`${file}.new`, JSON.stringify(options))
      renameSync(`${file}.new`, file)
    }
    async function startSender() {
      const sender = startProcess(process.execPath, [SENDER, location, file])
      t.teardown(() => sender.stop())
      await sender.waitForOutput(/ready/)
      return sender
    }
    const outbox = await open({ storeOnly: true, client: () => clientOf(graph) })
    const sends = () => numbers.flatMap((number) => number.sends)
    async function progress() {
      const before = numbers.map((number) => number.sends.length)
      await waitFor('both numbers to send', () => numbers.every((number, at) => number.sends.length > before[at] + 20))
    }

    saveTokens()
    const doomed = await startSender()
    const people = Array.from({ length: 2000 }, (_, index) => phone(index))
    const optedOut = people.filter((_, index) => index % 50 === 7)
    for (const [at, from] of ids.entries()) {
      for (const person of optedOut) await outbox.optOut(`+${person}`, { from })
      await outbox.startCampaign(campaign('spring', people.slice(at * 1000, at * 1000 + 1000), { from }))
    }
    await progress()
    const [restarted, hanging] = [await startSender(), sends().length]
    graph.failNext('timeout', 3)
    await waitFor('three sends to hang', () => sends().length >= hanging + 6)
    await doomed.stop('SIGKILL')
    const underWay = (await outbox.campaignStatus('spring')).sending

    await progress()
    const stopped = restarted.stop('SIGTERM')
    await Promise.all([startSender(), startSender()])
    t.equal(await stopped, 0, 'it ends by itself once it is closed')

    await progress()
    const accessToken = numbers[1].expireToken()
    await waitFor('the pause', async () => (await outbox.pausedNumbers())[0]?.error.code === 190)
    options[ids[1]] = { ...options[ids[1]], accessToken }
    saveTokens()
    const status = await waitFor(
      'the end',
      async () => {
        await new Promise((resolve) => setTimeout(resolve, 250))
        const counts = await outbox.campaignStatus('spring')
        return counts.queued + counts.sending === 0 && counts
      },
      180_000,
    )

    const byRecipient = new Map(sends().map((send) => [send.recipient, send]))
    const inState = (state) => collect(outbox.list({ campaign: 'spring', state }))
    const [sent, unknown, skipped] = [await inState('sent'), await inState('unknown'), await inState('skipped')]
    t.equal(byRecipient.size, sends().length, 'nobody got two')
    t.strictSame(
      numbers.flatMap((number) => number.refusals),
      [],
      'none was refused for its rate',
    )
    t.strictSame(skipped.map(({ to }) => to).toSorted(), optedOut)
    t.strictSame(
      optedOut.filter((person) => byRecipient.has(person)),
      [],
    )
    t.strictSame([status.total, sent.length + unknown.length + skipped.length], [2000, 2000])
    t.strictSame(
      sent.filter(({ to, messageId }) => byRecipient.get(to)?.messageId !== messageId),
      [],
    )
    t.ok(unknown.length >= 3 && unknown.length <= underWay, `${unknown.length} are unknown, of ${underWay} under way`)

    const wentOut = unknown.filter(({ to }) => byRecipient.has(to))
    for (const { to } of wentOut) await outbox.record(statusOf(byRecipient.get(to), 'delivered'))
    t.hasStrict(await outbox.campaignStatus('spring'), {
      delivered: wentOut.length,
      unknown: unknown.length - wentOut.length,
    })
  })
}
