import { captureLogs, waitFor } from '@pair/test-support'
import t from 'tap'
import { testDeduplication } from './support/deduplication.js'
import { gate, HANDLERS, messages, webhookApp } from './support/webhook.js'

for (const name of Object.keys(HANDLERS))
  t.test(`${name} in memory`, async (t) => testDeduplication(t, name, () => ({})))

t.test('onEvent gets one event at a time, in order', async (t) => {
  const steps = []
  const app = await webhookApp(t, {
    async onEvent({ message_id: id }, request) {
      steps.push(`${request.method} ${id}`)
      await new Promise(setImmediate)
      steps.push(`done ${id}`)
    },
  })
  await app.inject(messages('b', 'a'))
  t.strictSame(steps, ['POST b', 'done b', 'POST a', 'done a'])
})

t.test('handleWebhook is not called for a batch of duplicates', async (t) => {
  const app = await webhookApp(t, { handleWebhook: () => 'called' })
  t.equal((await app.inject(messages('a'))).body, 'called')
  t.strictSame((await app.inject(messages('a'))).json(), { received: true, events: 1 })
})

t.test('memory forgets the oldest event past its bound, and any after seven days', async (t) => {
  const handled = []
  const app = await webhookApp(t, { maxRememberedEvents: 1000, onEvent: (event) => handled.push(event.message_id) })
  await app.inject(messages(...Array.from({ length: 1001 }, (_, index) => `m${index}`)))
  await app.inject(messages('m1', 'm1000', 'm0'))
  t.strictSame(handled.splice(0).slice(1001), ['m0'])

  const now = Date.now()
  for (const [hours, expected] of [
    [7 * 24 - 1, []],
    [7 * 24 + 1, ['m1000']],
  ]) {
    t.intercept(Date, 'now', { value: () => now + hours * 3_600_000 })
    await app.inject(messages('m1000'))
    t.strictSame(handled, expected)
  }
})

t.test('a handler that hangs holds its conversation up for five minutes, and not for good', async (t) => {
  const { logger, warnings } = captureLogs()
  const [hung, started] = [gate(), []]
  const onEvent = ({ message_id: id }) => started.push(id) === 1 && hung.opened
  const app = await webhookApp(t, { onEvent }, { logger })
  const timers = t.capture(globalThis, 'setTimeout', setTimeout)
  const [first, second] = ['a', 'b'].map((id) => app.inject(messages(id)).end())
  const [endTurn] = (await waitFor('the deadline', () => timers().find(({ args }) => args[1] === 300_000))).args
  endTurn()
  t.equal((await second).statusCode, 200)
  t.match(warnings(), [/held its conversation up for 300 s/])
  hung.open()
  t.equal((await first).statusCode, 200)
})
