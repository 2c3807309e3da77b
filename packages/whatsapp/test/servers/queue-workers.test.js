import { appendFileSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { startProcess, tempDirectory, waitFor } from '@pair/test-support'
import { batchPayload, textPayload } from '@pair/whatsapp/testing'
import t from 'tap'
import { testOnEngines } from '../../../core/test/queue-engines.js'
import { customer, IDLE, startQueue, texts } from '../support/queue.js'
import { delivery } from '../support/webhook.js'

function createJournal() {
  const file = join(tempDirectory('journal'), 'journal')
  writeFileSync(file, '')
  const readJournal = () =>
    readFileSync(file, 'utf8')
      .split('\n')
      .filter(Boolean)
      .map((line) => line.split(' '))
  return { file, readJournal }
}

async function startWorkerProcess(t, options) {
  const script = join(import.meta.dirname, '../support/worker-process.js')
  const running = startProcess(process.execPath, [script, JSON.stringify(options)])
  t.teardown(() => running.stop())
  await running.waitForOutput(/working/)
  return running
}

testOnEngines(t, async (t, engine) => {
  await t.test('1,000 events delivered twice, a handler that fails, and a worker that is killed', async (t) => {
    const { connection, queue, app } = await startQueue(t, engine)
    const { file, readJournal } = createJournal()
    const [doomed] = await Promise.all(
      ['doomed', 'survivor'].map((worker) =>
        startWorkerProcess(t, { worker, journal: file, failEvery: 10, options: { ...connection, lockMs: 2500 } }),
      ),
    )
    const conversations = Array.from({ length: 50 }, (_, index) => index + 1000)
    const positions = Array.from({ length: 20 }, (_, index) => index)
    const killed = waitFor('half of the work', () => readJournal().length > 1000).then(async () => {
      await doomed.stop()
      appendFileSync(file, 'doomed died\n')
    })
    for (const position of positions) {
      const payloads = conversations.map((at) =>
        textPayload({ from: customer(at), text: 'Hi', messageId: `${at}.${position}` }),
      )
      const request = delivery(batchPayload(payloads))
      const answers = await Promise.all([app.inject(request), app.inject(request)])
      t.strictSame(
        answers.map(({ statusCode }) => statusCode),
        [200, 200],
      )
    }
    await killed
    await waitFor('the queue to drain', async () => (await queue.counts()).conversations === 0, 120_000)

    const journal = readJournal()
    const busy = new Map()
    const lastHandledBy = new Map()
    const handled = new Map(conversations.map((at) => [String(at), []]))
    const faults = []
    let held = 0
    let died = false
    for (const [worker, what, id] of journal) {
      if (what === 'died') {
        died = true
        for (const [conversation, holder] of busy) if (holder === 'doomed' && busy.delete(conversation)) held++
        continue
      }
      const [conversation, position] = id.split('.')
      const done = handled.get(conversation)
      if (what === 'started') {
        if (busy.has(conversation)) faults.push(`${id} started while its conversation was busy`)
        busy.set(conversation, worker)
        // The dead worker may have handled an event without having recorded that.
        if (died && lastHandledBy.get(conversation) === 'doomed' && done.at(-1) === Number(position)) {
          done.pop()
          held++
        }
        lastHandledBy.delete(conversation)
        continue
      }
      busy.delete(conversation)
      if (what === 'failed') continue
      done.push(Number(position))
      lastHandledBy.set(conversation, worker)
    }
    t.strictSame(faults, [])
    t.strictSame(
      [...handled.values()],
      conversations.map(() => positions),
      'each conversation is whole and in order',
    )
    t.ok(held <= 20, `the dead worker held ${held} events, and at most its concurrency`)
    t.ok(journal.filter(([, what]) => what === 'failed').length >= 100, 'one call in ten failed')
    t.ok(journal.some(([worker, what]) => worker === 'doomed' && what === 'handled'))
    t.strictSame(await queue.counts(), IDLE)
    t.equal(await engine.countStored(connection.name, 'events'), 0)
  })

  await t.test('an event that kills its worker is the only one to fail, beside 30 sound conversations', async (t) => {
    const { connection, queue, app, failures } = await startQueue(t, engine)
    const { file, readJournal } = createJournal()
    const sound = Array.from({ length: 30 }, (_, index) => `sound${index}`)
    await app.inject(texts('a1', 'a2'))
    await app.inject(
      delivery(
        batchPayload(sound.map((messageId, index) => textPayload({ from: customer(index), text: 'Hi', messageId }))),
      ),
    )
    const options = { ...connection, concurrency: 50, lockMs: 700 }
    const start = () =>
      startWorkerProcess(t, { worker: 'w', journal: file, dieOn: 'a1', handlerMs: [500, 500], options })
    let worker = await start()
    await waitFor(
      'the queue to drain',
      async () => {
        if (worker.child.signalCode) worker = await start()
        return (await queue.counts()).conversations === 0
      },
      120_000,
    )
    const idsOf = (wanted) =>
      readJournal()
        .filter(([, what]) => what === wanted)
        .map(([, , id]) => id)
    t.ok(idsOf('started').length > 60, 'the sound ones were under way in the crashes too')
    t.strictSame(new Set(idsOf('handled')), new Set([...sound, 'a2']))
    t.strictSame(
      (await failures()).map(({ event, code }) => [event.message_id, code]),
      [['a1', 'PAIR_ERR_WORKER_CRASHED']],
    )
  })

  await t.test('a handler that outlasts its lock keeps it, and delays no other conversation', async (t) => {
    const { app, startWorker, drained } = await startQueue(t, engine)
    const steps = []
    async function onEvent({ message_id: id }) {
      steps.push(id)
      if (id !== 'a1') return
      await Promise.all([sleep(3500), waitFor('the others', () => steps.length >= 4)])
      steps.push('a1 ended')
    }
    for (const _worker of [1, 2]) startWorker(onEvent, { lockMs: 1500 })
    await app.inject(texts('a1', 'a2'))
    await waitFor('the slow handler', () => steps.length === 1)
    await app.inject(texts('b1', 'b2', 'b3'))
    await drained()
    t.strictSame(steps, ['a1', 'b1', 'b2', 'b3', 'a1 ended', 'a2'])
  })
})
