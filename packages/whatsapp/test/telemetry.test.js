import { FastifyOtelInstrumentation } from '@fastify/otel'
import { metrics, trace } from '@opentelemetry/api'
import { MeterProvider, MetricReader } from '@opentelemetry/sdk-metrics'
import { InMemorySpanExporter, NodeTracerProvider, SimpleSpanProcessor } from '@opentelemetry/sdk-trace-node'
import { createApp, startDatabase, waitFor } from '@pair/test-support'
import pairWhatsApp from '@pair/whatsapp'
import { whatsAppFlow } from '@pair/whatsapp/flows'
import { changePayload, flowRequest, generateFlowKeys, statusPayload, textPayload } from '@pair/whatsapp/testing'
import t from 'tap'
import { startGraph, TO } from './support/client.js'
import { campaign, phone, setUp, until, untilDone } from './support/outbox.js'
import { delivery, HANDLERS, messages, SECRETS, webhookApp } from './support/webhook.js'

class Reader extends MetricReader {
  async onForceFlush() {}
  async onShutdown() {}
}

const sqlite = await startDatabase(t, 'sqlite')
const exporter = new InMemorySpanExporter()
new NodeTracerProvider({ spanProcessors: [new SimpleSpanProcessor(exporter)] }).register()

/** Starts a new SDK, and gives a function that reads an instrument as `{ 'its attribute values': value }`. */
function startMetrics() {
  const reader = new Reader()
  metrics.disable()
  metrics.setGlobalMeterProvider(new MeterProvider({ readers: [reader] }))
  return async (name) => {
    const all = (await reader.collect()).resourceMetrics.scopeMetrics.flatMap((scope) => scope.metrics)
    const points = all.find(({ descriptor }) => descriptor.name === name)?.dataPoints ?? []
    return Object.fromEntries(points.map(({ attributes, value }) => [Object.values(attributes).join(' '), value]))
  }
}

const failed = (messageId, code, recipient = TO) =>
  delivery(statusPayload({ messageId, recipient, status: 'failed', errors: [{ code }] }))

for (const [name, handlerOf] of Object.entries(HANDLERS)) {
  t.test(`${name}: events are counted by kind, outcome and error code`, async (t) => {
    const read = startMetrics()
    const app = await webhookApp(
      t,
      handlerOf((event) => event.message_id === 'bad' && Promise.reject(new Error('planned'))),
    )
    for (const request of [messages('a', 'b', 'b'), messages('a'), messages('bad'), failed('c', 131047)])
      await app.inject(request)
    await app.inject(delivery(changePayload({ field: 'security' })))
    t.strictSame(await read('pair.whatsapp.events'), {
      'message duplicate': 2,
      'message handled': 2,
      'message failed': 1,
      'status handled 131047': 1,
      'raw handled': 1,
    })
  })
}

t.test('with a queue, the webhook counts what it has queued and what it could not', async (t) => {
  const read = startMetrics()
  const app = await webhookApp(t, {
    queue: { add: async ([event]) => event.message_id === 'bad' && Promise.reject(new Error('down')) },
  })
  for (const request of [messages('a', 'b'), messages('bad')]) await app.inject(request)
  t.strictSame(await read('pair.whatsapp.events'), { 'message queued': 2, 'message unavailable': 1 })
})

t.test("sends are counted, and the outbox's gauges follow its table", async (t) => {
  const read = startMetrics()
  const { graph, open } = await setUp(t, sqlite)
  const gauges = () =>
    Promise.all(
      ['waiting', 'failed', 'oldest_age'].map(async (name) => (await read(`pair.queue.${name}`))['whatsapp-outbox']),
    )
  const writer = await open({ storeOnly: true })
  graph.failNext({ code: 131026 })
  graph.failNext('disconnect')
  for (const text of ['failed', 'unknown', 'sent']) await writer.sendText(TO, text)
  await waitFor('three waiting messages with an age', async () => {
    const [waiting, failures, age] = await gauges()
    return waiting === 3 && failures === 0 && age > 0
  })
  await writer.close()

  const outbox = await open()
  await waitFor('the sends', async () => (await outbox.counts()).waiting === 0)
  await outbox.optOut(phone(1))
  await outbox.startCampaign(campaign('a', [phone(1), phone(2)]))
  await untilDone(outbox, 'a')
  t.strictSame(await gauges(), [0, 1, 0])
  t.strictSame(await read('pair.whatsapp.messages'), {
    'text failed 131026': 1,
    'text unknown': 1,
    'text sent': 1,
    'template skipped': 1,
    'template sent': 1,
  })
})

t.test('varied input makes no new series, and nothing private is recorded', async (t) => {
  const read = startMetrics()
  const { graph, client } = await startGraph(t, {}, { maxRetries: 0 })
  const app = await webhookApp(t)
  const series = async () =>
    Object.keys({ ...(await read('pair.whatsapp.events')), ...(await read('pair.whatsapp.messages')) })
  async function use(index) {
    const [to, secret] = [phone(index), `secret${index}`]
    await app.inject(delivery(textPayload({ from: to, text: secret, name: secret, phoneNumberId: to })))
    await app.inject(delivery(changePayload({ field: secret })))
    for (const code of [900_000 + index, secret]) await app.inject(failed(`${secret} ${code}`, code, to))
    await client.sendText(to, secret)
    await client.sendMessage({ to, type: secret }).catch(() => {})
    graph.failNext({ code: 900_000 + index, details: secret })
    await client.sendText(to, secret).catch(() => {})
  }
  exporter.reset()
  await use(0)
  const first = await series()
  for (let index = 1; index < 30; index++) await use(index)
  t.strictSame([first.length, await series()], [6, first])
  const spans = exporter
    .getFinishedSpans()
    .map(({ name, attributes, status, events }) => ({ name, attributes, status, events }))
  t.equal(spans.length, 90)
  t.notMatch(JSON.stringify([first, spans]), /secret|1303|EAA/)
})

t.test('the call to Meta joins the trace of whoever sent or stored the message', async (t) => {
  const { client, open } = await setUp(t, sqlite, {}, { pace: { perSecond: 1 } })
  const writer = await open({ storeOnly: true })
  const inTrace = (work) =>
    trace.getTracer('test').startActiveSpan('request', async (span) => {
      const result = await work()
      span.end()
      return { ...result, traceId: span.spanContext().traceId }
    })
  exporter.reset()
  const direct = await Promise.all([1, 2].map((index) => inTrace(() => client.sendText(phone(index), 'Hi'))))
  const stored = await inTrace(() => writer.sendText(TO, 'Hi'))
  const untraced = await writer.sendText(TO, 'Hi')
  // Its loop starts inside a trace, which must not become the parent of what it sends.
  const sender = await inTrace(async () => ({ outbox: await open() }))
  await until(writer, untraced, 'sent')

  const names = ({ traceId }) =>
    exporter
      .getFinishedSpans()
      .filter((span) => span.spanContext().traceId === traceId)
      .map(({ name }) => name)
  t.strictSame(direct.map(names), [
    ['whatsapp send', 'request'],
    ['whatsapp send', 'request'],
  ])
  t.strictSame([names(stored), names(sender)], [['request', 'whatsapp send', 'whatsapp outbox'], ['request']])
})

t.test('beside @fastify/otel, each span of ours has a name that says what it does', async (t) => {
  const app = createApp(t)
  const { privateKey, publicKey } = generateFlowKeys()
  await app.register(new FastifyOtelInstrumentation().plugin())
  await app.register(pairWhatsApp, { ...SECRETS, onEvent() {} })
  await app.register(whatsAppFlow, { privateKey, appSecret: 's', onRequest() {} })
  app.get('/other', async function other() {
    return {}
  })
  async function spansOf(request) {
    exporter.reset()
    await app.inject(request)
    await waitFor('the span of the request', () =>
      exporter.getFinishedSpans().some(({ parentSpanContext }) => !parentSpanContext),
    )
    return exporter
      .getFinishedSpans()
      .filter(({ parentSpanContext }) => parentSpanContext)
      .map(({ name }) => name)
  }
  t.strictSame(await spansOf(messages('a')), ['handler - receiveWhatsAppEvents'])
  t.strictSame(await spansOf(flowRequest({ action: 'ping' }, { publicKey, appSecret: 's' })), ['handler - answerFlow'])
  t.strictSame(await spansOf('/other'), ['handler - other'])
})
