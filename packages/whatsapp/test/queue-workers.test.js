import { setTimeout as sleep } from 'node:timers/promises'
import { fileURLToPath } from 'node:url'
import { needs, startProcess, waitFor } from '@pair/test-support'
import { batchPayload, textPayload } from '@pair/whatsapp/testing'
import t from 'tap'
import { collect } from './support/client.js'
import { customer, startQueue, texts } from './support/queue.js'
import { delivery } from './support/webhook.js'

t.setTimeout(240_000)

async function startWorkerProcess(t, server, options) {
  const script = fileURLToPath(new URL('support/worker-process.js', import.meta.url))
  const running = startProcess(process.execPath, [script, JSON.stringify({ redisUrl: server.url, ...options })])
  t.teardown(() => running.stop())
  await running.waitForOutput(/working/)
  return running
}

t.test('2,000 events delivered twice, a handler that fails, and a worker that is killed', needs('redis'), async (t) => {
  t.setTimeout(200_000)
  const { server, queue, app } = await startQueue(t)
  const redis = await server.connect()
  const [doomed] = await Promise.all(
    ['doomed', 'survivor'].map((worker) => startWorkerProcess(t, server, { worker, failEvery: 10, lockMs: 4000 })),
  )
  const conversations = Array.from({ length: 100 }, (_, index) => index + 1000)
  const positions = Array.from({ length: 20 }, (_, index) => index)
  const killed = waitFor('half of the work', async () => (await redis.llen('journal')) > 2000).then(async () => {
    await doomed.stop()
    await redis.rpush('journal', 'doomed died')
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

  const journal = (await redis.lrange('journal', 0, -1)).map((line) => line.split(' '))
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
  t.ok(journal.filter(([, what]) => what === 'failed').length >= 200, 'one call in ten failed')
  t.ok(journal.some(([worker, what]) => worker === 'doomed' && what === 'handled'))
  t.strictSame(await queue.counts(), { conversations: 0, failed: 0 })
  t.strictSame(await redis.keys('*:events:*'), [])
})

t.test('an event that kills every worker is set aside, and its conversation goes on', needs('redis'), async (t) => {
  t.setTimeout(120_000)
  const { server, queue, app, startWorker, drained } = await startQueue(t)
  await app.inject(texts('a1', 'a2'))
  for (let crash = 0; crash < 5; crash++) {
    const { exited } = await startWorkerProcess(t, server, { worker: 'w', dieOn: 'a1', lockMs: 500 })
    t.equal(await exited, null)
  }
  const handled = []
  startWorker((event) => handled.push(event.message_id), { lockMs: 2000 })
  await drained()
  t.strictSame(handled, ['a2'])
  const failed = await collect(queue.listFailed())
  t.strictSame(
    failed.map(({ event, error }) => [event.message_id, error]),
    [['a1', 'A worker died or hung 5 times while it handled this event']],
  )
})

t.test('a handler that takes 20 s keeps its lock, and delays no other conversation', needs('redis'), async (t) => {
  t.setTimeout(120_000)
  const { app, startWorker, drained } = await startQueue(t)
  const steps = []
  async function onEvent({ message_id: id }) {
    steps.push(id)
    if (id !== 'a1') return
    await Promise.all([sleep(20_000), waitFor('the others', () => steps.length >= 4)])
    steps.push('a1 ended')
  }
  for (const _worker of [1, 2]) startWorker(onEvent, { lockMs: 6000 })
  await app.inject(texts('a1', 'a2'))
  await waitFor('the slow handler', () => steps.length === 1)
  await app.inject(texts('b1', 'b2', 'b3'))
  await drained()
  t.strictSame(steps, ['a1', 'b1', 'b2', 'b3', 'a1 ended', 'a2'])
})
