import { randomUUID } from 'node:crypto'
import { join } from 'node:path'
import { FastifyOtelInstrumentation } from '@fastify/otel'
import { createApp, startProcess, waitFor } from '@pair/test-support'
import pairWhatsApp from '@pair/whatsapp'
import { startGraphApi, textPayload } from '@pair/whatsapp/testing'
import t from 'tap'
import { testOnEngines } from '../../../core/test/queue-engines.js'
import { pathTo, spansIn, startSdk } from '../../../push-client/test/support/sdk.js'
import { customer, startQueue, texts } from '../support/queue.js'
import { delivery, SECRETS } from '../support/webhook.js'

const sdk = startSdk()

testOnEngines(t, async (t, engine) => {
  await t.test("a webhook's request, its handler in another process and the reply to Meta are one trace", async (t) => {
    const { queue, connection } = await startQueue(t, engine)
    const graph = await startGraphApi()
    t.teardown(() => graph.close())
    const app = await createApp(t).register(new FastifyOtelInstrumentation().plugin())
    await app.register(pairWhatsApp, { ...SECRETS, queue })
    const options = JSON.stringify({ options: connection, replyWith: graph.clientOptions })
    const worker = startProcess(process.execPath, [join(import.meta.dirname, '../support/worker-process.js'), options])
    t.teardown(() => worker.stop())
    await app.inject(texts('a1', 'a2'))
    await waitFor('both handlers and their calls', () => spansIn(worker.output()).length >= 4)
    const calls = spansIn(worker.output()).filter(({ name }) => !name.startsWith('process'))
    t.equal(calls.length, 2)
    for (const call of calls) {
      const path = pathTo(call, [...sdk.spans(), ...spansIn(worker.output())])
      t.strictSame(
        [path[0], ...path.slice(-3, -1)],
        ['request', `send ${connection.name}`, `process ${connection.name}`],
      )
    }
    t.notMatch(worker.output(), new RegExp(`private|${customer(97)}`))
  })

  await t.test('the gauges and the counter follow the worker, in series that no customer changes', async (t) => {
    const { app, connection, startWorker, drained } = await startQueue(t, engine)
    const read = async (pattern) => Object.entries(await sdk.series()).filter(([name]) => pattern.test(name))
    const gauges = async () => (await read(new RegExp(`^pair.queue.* ${connection.name}`))).map(([, value]) => value)
    async function send(first) {
      for (const [index, text] of ['fine', 'throws', 'hangs'].entries()) {
        await app.inject(
          delivery(
            textPayload({ from: customer(first + index), text, phoneNumberId: String(first), messageId: randomUUID() }),
          ),
        )
      }
    }
    const before = Object.fromEntries(await read(/^pair.whatsapp.events/))
    await send(100)
    await waitFor('an age', async () => (await gauges())[2] > 0)
    t.strictSame((await gauges()).slice(0, 2), [3, 0])
    const fates = {
      fine() {},
      throws: () => Promise.reject(new Error(`private ${randomUUID()}`)),
      hangs: () => new Promise(() => {}),
    }
    startWorker(({ message }) => fates[message.text.body](), { maxRetries: 1, timeoutSeconds: 0.2 })
    await drained()
    t.strictSame(await gauges(), [0, 2, 0])
    const counted = (await read(/^pair.whatsapp.events/)).map(
      ([name, value]) => `${name.split(',')[1]} ${value - (before[name] ?? 0)}`,
    )
    t.strictSame(counted.sort(), ['failed 1', 'handled 1', 'queued 3', 'retried 1', 'timeout 1'])

    const names = Object.keys(await sdk.series())
    await send(200)
    await drained()
    t.strictSame(Object.keys(await sdk.series()), names)
    t.notMatch(
      JSON.stringify([names, sdk.spans().filter(({ name }) => name.endsWith(connection.name))]),
      /private|1202555/,
    )
  })
})
