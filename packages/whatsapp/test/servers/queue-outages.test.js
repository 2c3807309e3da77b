import { freePort, run, waitFor } from '@pair/test-support'
import { createWhatsAppQueue } from '@pair/whatsapp/bullmq'
import t from 'tap'
import { testOnEngines } from '../../../core/test/queue-engines.js'
import { startQueue, texts } from '../support/queue.js'
import { gate, outcome, webhookApp } from '../support/webhook.js'

const OUTAGES = { stopped: ['stop', 'restart'], frozen: ['freeze', 'thaw'] }
const untilAcknowledged = (app, request) => waitFor('a 200', async () => (await app.inject(request)).statusCode === 200)

/** Runs a script that has no `process.exit`. `hook` is the source of a `resolve` hook for its imports. */
function runToItsEnd(script, hook = '(specifier, context, next) => next(specifier, context)') {
  const source = `
    import { register } from 'node:module'
    import { setTimeout as sleep } from 'node:timers/promises'
    register(${JSON.stringify(`data:text/javascript,export const resolve = ${encodeURIComponent(hook)}`)})
    const { createWhatsAppQueue, createWhatsAppWorker } = await import('@pair/whatsapp/bullmq')
    const worker = { onEvent() {}, logger: { warn() {} }, lockMs: 3_600_000 }
    ${script}`
  return run(process.execPath, ['--input-type=module', '--eval', source], { cwd: import.meta.dirname, timeout: 60_000 })
}

/** Opens and closes them at every stage of their start. */
const openAndClose = (options) => `
  for (const ms of [0, 1, 2, 3, 5, 8, 12, 20, 30, 50, 80, 300]) {
    const options = ${JSON.stringify(options)}
    const both = [createWhatsAppQueue(options), createWhatsAppWorker({ ...options, ...worker })]
    if (ms) await sleep(ms)
    await Promise.all(both.map((each) => each.close()))
  }
  console.log('closed')`

testOnEngines(
  t,
  async (t, engine) => {
    for (const [outage, [begin, end]] of Object.entries(OUTAGES)) {
      await t.test(`with the server ${outage} the webhook answers 503, and nothing is lost or repeated`, async (t) => {
        const { app, startWorker, drained } = await startQueue(t, engine, { timeoutMs: 1000 })
        const handled = []
        const slow = gate()
        startWorker(async (event) => {
          handled.push(event.message_id)
          await slow.opened
        })
        await untilAcknowledged(app, texts('a1', 'a2'))
        await waitFor('the handler', () => handled.length === 1)
        await engine[begin]()
        slow.open()
        t.strictSame(outcome(await app.inject(texts('a3'))), [503, 'SERVICE_UNAVAILABLE'])
        await engine[end]()
        await untilAcknowledged(app, texts('a2', 'a3'))
        await drained()
        t.strictSame(handled, ['a1', 'a2', 'a3'])
      })

      await t.test(`with the server ${outage} the queue and the worker still close`, async (t) => {
        const { app, queue, startWorker } = await startQueue(t, engine, { timeoutMs: 1000 })
        const started = gate()
        const finish = gate()
        const worker = startWorker(() => started.open() ?? finish.opened)
        await untilAcknowledged(app, texts('a'))
        await started.opened
        await engine[begin]()
        finish.open()
        await Promise.all([worker.close(), queue.close()])
        await t.rejects(queue.counts(), { code: 'PAIR_ERR_CLOSED' })
        await engine[end]()
      })
    }

    await t.test('a queue and a worker that start before the server work once it is there', async (t) => {
      const { connection, keep, startWorker, drained } = await startQueue(t, engine)
      await engine.stop()
      const queue = keep(createWhatsAppQueue(connection))
      const app = await webhookApp(t, { queue })
      const handled = []
      startWorker((event) => handled.push(event.message_id))
      t.strictSame(outcome(await app.inject(texts('a'))), [503, 'SERVICE_UNAVAILABLE'])
      await engine.restart()
      await untilAcknowledged(app, texts('a'))
      await drained(queue)
      t.strictSame(handled, ['a'])
    })

    await t.test('a process ends by itself when they are closed right after their start', async (t) => {
      const nowhere = { [engine.kind]: `${engine.kind}://127.0.0.1:${await freePort()}/0` }
      const runs = [runToItsEnd(openAndClose(engine.options)), runToItsEnd(openAndClose(nowhere))]
      if (engine.kind === 'redis') {
        const toBullmq5 = "(specifier, context, next) => next(specifier === 'bullmq' ? 'bullmq5' : specifier, context)"
        runs.push(runToItsEnd(openAndClose(engine.options), toBullmq5), runToItsEnd(openAndClose(nowhere), toBullmq5))
      }
      for (const output of await Promise.all(runs)) t.equal(output, 'closed\n')
    })

    await t.test("it loads its own engine's driver, and neither the other nor Kysely", async (t) => {
      const script = `
    const queue = createWhatsAppQueue(${JSON.stringify({ ...engine.options, timeoutMs: 30_000 })})
    await queue.counts().finally(() => queue.close())
    const files = Object.keys((await import('node:module')).createRequire(import.meta.url).cache)
    console.log(['ioredis', 'pg', 'kysely'].filter((name) => files.some((file) => file.includes('/' + name + '/'))).join())`
      const refuseImports =
        "(specifier, context, next) => next(/^(ioredis|pg|kysely)$/.test(specifier) ? 'missing' : specifier, context)"
      t.equal(await runToItsEnd(script, refuseImports), engine.kind === 'redis' ? 'ioredis\n' : 'pg\n')
    })
  },
  { persistent: true },
)
