import { waitFor } from '@pair/test-support'
import { WhatsAppErrorCode } from '@pair/whatsapp'
import t from 'tap'
import { clientAt, failureOf, startGraph, TO } from './support/client.js'

const recipient = (index) => `+1303555${String(index).padStart(4, '0')}`
const sendAll = (client, count, to, options) =>
  Promise.allSettled(Array.from({ length: count }, (_, index) => client.sendText(to(index), String(index), options)))
const codesOf = (results) => results.filter(({ status }) => status === 'rejected').map(({ reason }) => reason.code)
const textsTo = (graph, to) => graph.sends.filter(({ body }) => body.to === to).map(({ body }) => body.text.body)

t.test("1,000 paced messages pass the kit's limits without one refusal", { timeout: 120_000 }, async (t) => {
  const warnings = []
  process.on('warning', (warning) => warnings.push(warning))
  const { graph, client } = await startGraph(t, { limits: true }, { pace: { perSecond: 80 }, maxRetries: 0 })
  // The first recipient gets one message more than a burst allows.
  const to = (index) => recipient(index < 46 ? 0 : 1 + (index % 200))
  t.strictSame(codesOf(await sendAll(client, 1000, to, { signal: new AbortController().signal })), [])
  t.equal(graph.sends.length, 1000)
  t.strictSame(
    textsTo(graph, recipient(0)),
    Array.from({ length: 46 }, (_, index) => String(index)),
  )
  t.strictSame(warnings, [])
})

t.test('without pace the same limits do refuse, for each number on its own', async (t) => {
  const { graph, client } = await startGraph(t, { limits: { perSecond: 2 } }, { maxRetries: 0 })
  t.strictSame([...new Set(codesOf(await sendAll(client, 60, recipient)))], [WhatsAppErrorCode.THROUGHPUT_LIMIT])
  const { clientOptions } = graph.addNumber()
  t.strictSame(
    codesOf(await sendAll(clientAt(clientOptions.baseUrl, { ...clientOptions, maxRetries: 0 }), 2, recipient)),
    [],
  )

  const pair = await startGraph(t, { limits: { pairIntervalSeconds: 600 } }, { maxRetries: 0 })
  t.strictSame(codesOf(await sendAll(pair.client, 46, () => TO)), [WhatsAppErrorCode.PAIR_LIMIT])
  await pair.client.sendText(recipient(1), 'Hi')
})

t.test('a recipient at the pair limit waits, and others do not', async (t) => {
  const limits = { pairBurst: 2, pairIntervalSeconds: 600 }
  const { graph, client } = await startGraph(t, { limits }, { pace: limits, maxRetries: 0 })
  const controller = new AbortController()
  const results = sendAll(client, 4, () => TO, { signal: controller.signal })
  await waitFor('the burst', () => graph.sends.length === 2)
  await client.sendText(recipient(1), 'Hi')
  controller.abort('enough')
  t.strictSame(
    (await results).slice(2).map(({ reason }) => reason),
    ['enough', 'enough'],
  )
  t.strictSame(textsTo(graph, TO), ['0', '1'])
})

t.test("one recipient's messages keep their order through retries and failures", async (t) => {
  const { graph, client } = await startGraph(t, {}, { pace: {}, retryDelaySeconds: 0.02 })
  graph.failNext({ code: WhatsAppErrorCode.PAIR_LIMIT }, 2)
  const spellings = [TO, '1 202 555 0142', '0012025550142']
  t.strictSame(codesOf(await sendAll(client, 3, (index) => spellings[index])), [])
  graph.failNext({ code: WhatsAppErrorCode.UNDELIVERABLE })
  t.strictSame(codesOf(await sendAll(client, 3, () => TO)), [WhatsAppErrorCode.UNDELIVERABLE])
  t.strictSame(textsTo(graph, TO), ['0', '1', '2', '1', '2'])
})

t.test('a send that is aborted while it waits rejects at once, and lets nobody overtake', async (t) => {
  const { graph, client } = await startGraph(t, {}, { pace: { perSecond: 2 } })
  const [first, second] = [new AbortController(), new AbortController()]
  graph.failNext('timeout')
  const hanging = failureOf(client.sendText(TO, 'hangs', { signal: first.signal }))
  const waiting = failureOf(client.sendText(TO, 'aborted', { signal: second.signal }))
  await waitFor('the first send', () => graph.sends.length === 1)
  second.abort('enough')
  t.equal(await waiting, 'enough')
  const last = client.sendText(TO, 'last')
  await client.sendText(recipient(1), 'Hi')
  t.strictSame(textsTo(graph, TO), ['hangs'])
  first.abort()
  t.equal((await hanging).mayHaveSucceeded, true)
  await last
  t.strictSame(textsTo(graph, TO), ['hangs', 'last'])
})

t.test('a bad pace is named', async (t) => {
  const make = (pace) => () => clientAt('http://127.0.0.1', { pace })
  t.throws(make(80), { code: 'PAIR_ERR_INVALID_OPTION', message: /pace must be an object/ })
  t.throws(make({ perSecond: 0 }), { code: 'PAIR_ERR_INVALID_OPTION', message: /pace: perSecond must be/ })
  t.throws(make({ perMinute: 1 }), { code: 'PAIR_ERR_UNKNOWN_OPTION' })
})
