import { waitFor } from '@pair/test-support'
import { extractWebhookEvents, findContact, WhatsAppError } from '@pair/whatsapp'
import { batchPayload, changePayload, preferencePayload, statusPayload, textPayload } from '@pair/whatsapp/testing'
import { UnrecoverableError } from 'bullmq'
import t from 'tap'
import { testOnEngines } from '../../../core/test/queue-engines.js'
import { customer, IDLE, startQueue, texts } from '../support/queue.js'
import { change, delivery, fixture, gate } from '../support/webhook.js'

testOnEngines(t, async (t, engine) => {
  await t.test('the webhook answers before any worker runs, and each event arrives once, unchanged', async (t) => {
    const { app, startWorker, drained } = await startQueue(t, engine)
    const names = Object.keys(JSON.parse(fixture('expected.json'))).filter((name) => name !== 'batch.json')
    const expected = names.flatMap((name) => extractWebhookEvents(JSON.parse(fixture(name))))
    for (const name of names)
      t.strictSame((await app.inject(delivery(fixture(name)))).json(), { received: true, events: 1 })
    await app.inject(delivery(fixture('text-emoji.json')))
    const handled = []
    startWorker((event) => handled.push(event))
    await drained()
    await app.inject(delivery(fixture('status-read.json')))
    await drained()
    const sorted = (events) => events.toSorted((a, b) => JSON.stringify(a.raw).localeCompare(JSON.stringify(b.raw)))
    t.strictSame(sorted(handled), sorted(expected))
  })

  await t.test('an event is stored without the other events of its change', async (t) => {
    const { app, startWorker, drained } = await startQueue(t, engine)
    const people = Array.from({ length: 300 }, (_, index) => customer(index))
    const contacts = people.map((wa_id) => ({ wa_id, profile: { name: `Name ${wa_id}` } }))
    const messages = people.map((from) => ({ id: from, from, type: 'text', text: { body: 'Hi' } }))
    await app.inject(delivery(change({ contacts, messages })))
    const handled = new Map()
    startWorker((event) => handled.set(event.message_id, event))
    await drained()
    t.equal(handled.size, 300)
    t.strictSame(handled.get(people[7]).raw.value, { contacts: [contacts[7]], messages: [messages[7]] })
    t.strictSame(findContact(handled.get(people[7])), contacts[7])
  })

  await t.test('a busy conversation holds up its own events and no others', async (t) => {
    const [phone, userId] = [customer(1), 'US.1']
    const text = (messageId, options) => textPayload({ from: phone, text: 'Hi', messageId, ...options })
    const withBothIds = text('both')
    withBothIds.entry[0].changes[0].value.messages[0].from_user_id = userId
    const own = [
      withBothIds,
      text('phone'),
      text('user', { from: userId }),
      statusPayload({ messageId: 'status', recipient: phone, status: 'read' }),
      preferencePayload({ from: phone, value: 'stop' }),
    ]
    const others = [
      text('other customer', { from: customer(2) }),
      text('other number', { phoneNumberId: '7' }),
      text('group', { groupId: 'G1' }),
      changePayload({ field: 'phone_number_quality_update' }),
    ]
    const ownIds = ['both', 'phone', 'user', 'status', 'user_preferences']

    for (const from of [phone, userId]) {
      const { app, startWorker, drained } = await startQueue(t, engine)
      const slow = gate()
      const started = []
      async function onEvent(event) {
        started.push(event.message_id ?? event.change_field)
        if (event.message_id === 'slow') await slow.opened
      }
      startWorker(onEvent, { lockMs: 5000 })
      startWorker(onEvent, { lockMs: 5000 })
      await app.inject(delivery(text('slow', { from })))
      await waitFor('the slow handler', () => started.length === 1)
      for (const payload of [...own, ...others]) await app.inject(delivery(payload))
      await waitFor('the others', () => started.length >= 5)
      t.strictSame(started.toSorted(), [
        'group',
        'other customer',
        'other number',
        'phone_number_quality_update',
        'slow',
      ])
      slow.open()
      await drained()
      t.strictSame(started.slice(5), ownIds)
    }
  })

  await t.test("a group's members and statuses are one conversation", async (t) => {
    const { app, queue } = await startQueue(t, engine)
    const payloads = [1, 2].flatMap((index) => [
      textPayload({ from: customer(index), text: 'Hi', groupId: 'G1' }),
      statusPayload({ messageId: 'm', recipient: 'G1', participant: customer(index), status: 'read' }),
    ])
    await app.inject(delivery(batchPayload(payloads)))
    const { oldestWaitingSeconds, ...counts } = await queue.counts()
    t.strictSame(counts, { conversations: 1, waiting: 4, failed: 0 })
    t.ok(oldestWaitingSeconds >= 0 && oldestWaitingSeconds < 120)
    await waitFor('it to grow', async () => (await queue.counts()).oldestWaitingSeconds > oldestWaitingSeconds + 0.1)
  })

  await t.test('a failing event is retried in place, moved to the failed list, listed and retried', async (t) => {
    const { app, queue, logs, failures, startWorker, drained } = await startQueue(t, engine)
    const calls = []
    let broken = true
    startWorker(
      ({ message_id: id }, { attempt }) => {
        calls.push(`${id}#${attempt}`)
        if (broken && id !== 'a3' && (id === 'a1' || attempt === 1)) throw new Error('planned')
      },
      { maxRetries: 2 },
    )
    await app.inject(texts('a1', 'a2', 'a3'))
    await drained()
    t.strictSame(calls.splice(0), ['a1#1', 'a1#2', 'a1#3', 'a2#1', 'a2#2', 'a3#1'])
    t.strictSame(
      logs.map(({ level, attempt, err }) => `${level} ${attempt} ${err.message}`),
      ['warn 1 planned', 'warn 2 planned', 'error 3 planned', 'warn 1 planned'],
    )
    t.match(logs[0], { phoneNumberId: /^\d+$/, jobId: String })
    t.notMatch(JSON.stringify(logs), new RegExp(`${customer(97)}|"a1"`), 'no customer, and no id of a message')
    const [failed, ...rest] = await failures()
    t.strictSame([failed.event.message_id, failed.error, rest], ['a1', 'planned', []])
    t.ok(Math.abs(failed.failedAt - Date.now()) < 120_000)

    broken = false
    t.strictSame((await Promise.all([queue.retry(failed.id), queue.retry(failed.id)])).sort(), [false, true])
    await drained()
    t.strictSame(calls, ['a1#1'])
    t.strictSame(await queue.counts(), IDLE)
    for (const id of [failed.id, '-', 'nonsense', undefined]) {
      t.strictSame([await queue.retry(id), await queue.discard(id)], [false, false])
    }
  })

  await t.test('an error that a retry cannot help ends the event at once', async (t) => {
    const { app, queue, failures, startWorker, drained } = await startQueue(t, engine)
    const thrown = {
      a: new WhatsAppError('may have gone out', { kind: 'timeout', mayHaveSucceeded: true }),
      b: new UnrecoverableError('no use'),
      c: new WhatsAppError('throttled', { kind: 'refused', retryable: true }),
      d: null,
      f: new Error('wrapped \0', { cause: new WhatsAppError('closed', { kind: 'refused', code: 131047 }) }),
      e: Object.assign(new Error('means something to BullMQ'), { name: 'DelayedError' }),
    }
    const calls = []
    startWorker(({ message_id: id }) => Promise.reject(thrown[calls[calls.push(id) - 1]]), { maxRetries: 1 })
    await app.inject(texts(...Object.keys(thrown)))
    await drained()
    t.equal(calls.sort().join(''), 'abccddeef')
    const listed = Object.fromEntries((await failures()).map((entry) => [entry.event.message_id, entry]))
    t.strictSame(
      Object.keys(listed)
        .sort()
        .map((id) => `${id} ${listed[id].code} ${listed[id].mayHaveSucceeded}`),
      [
        'a PAIR_ERR_WHATSAPP_TIMEOUT true',
        'b null false',
        'c PAIR_ERR_WHATSAPP_REFUSED false',
        'd null false',
        'e null false',
        'f 131047 false',
      ],
    )
    t.equal(listed.f.error, 'wrapped \0')

    calls.length = 0
    for (const id of Object.keys(thrown)) thrown[id] = new UnrecoverableError('again')
    for await (const { id } of queue.listFailed()) await queue.retry(id)
    await drained()
    t.equal(calls.splice(0).sort().join(''), 'bcdef', 'not the one whose reply may have gone out')
    t.equal(await queue.retry(listed.a.id, { force: true }), true)
    await drained()
    t.strictSame(calls, ['a'])
  })

  await t.test('a loop over the failed events reaches them all, and ends though they fail again', async (t) => {
    const { app, queue, startWorker, drained } = await startQueue(t, engine)
    startWorker(() => Promise.reject(new Error('planned')), { maxRetries: 0 })
    const ids = Array.from({ length: 120 }, (_, index) => `a${index}`)
    await app.inject(texts(...ids))
    await drained()
    const listed = []
    for await (const { id, event } of queue.listFailed()) {
      listed.push(event.message_id)
      await queue.retry(id)
    }
    t.strictSame(listed, ids)
    await drained()
    for await (const { id } of queue.listFailed()) await queue.discard(id)
    t.strictSame(await queue.counts(), IDLE)
  })

  await t.test('close waits for the handler, and leaves the rest to the next worker', async (t) => {
    const { app, startWorker, drained } = await startQueue(t, engine)
    const steps = []
    const slow = gate()
    async function onEvent(event) {
      steps.push(`first ${event.message_id}`)
      await slow.opened
      steps.push('finished')
    }
    // With room to spare, a worker is already asking for a job when it is closed, and may get one more.
    const worker = startWorker(onEvent, { concurrency: 1 })
    await app.inject(texts('a1', 'a2'))
    await waitFor('the handler', () => steps.length === 1)
    const closed = worker.close().then(() => steps.push('closed'))
    setTimeout(slow.open, 700)
    await closed
    startWorker((event) => steps.push(`second ${event.message_id}`))
    await drained()
    t.strictSame(steps, ['first a1', 'finished', 'closed', 'second a2'])
  })

  await t.test('deliveries that race, with repeats among them, are each handled once and in order', async (t) => {
    const { queue, startWorker, drained } = await startQueue(t, engine)
    const handled = new Map([...'abcdefgh'].map((letter) => [letter, []]))
    for (const _worker of [1, 2]) startWorker(({ message_id: id }) => handled.get(id[0]).push(id))
    const idsOf = (letter) => Array.from({ length: 25 }, (_, index) => `${letter}${index}`)
    async function deliver(letter) {
      for (const id of idsOf(letter)) {
        const events = extractWebhookEvents(JSON.parse(texts(id, id).body))
        await Promise.all([queue.add(events), queue.add(events)])
      }
    }
    await Promise.all([...handled.keys()].map(deliver))
    await drained()
    t.strictSame([...handled.values()], [...handled.keys()].map(idsOf))
    t.strictSame(await queue.counts(), IDLE)
  })

  await t.test('failed events can be listed by business number', async (t) => {
    const { app, failures, startWorker, drained } = await startQueue(t, engine)
    startWorker(() => Promise.reject(Object.assign(new Error('planned'), { code: 'E_PLANNED' })), { maxRetries: 0 })
    for (const phoneNumberId of ['7', '8', '7'])
      await app.inject(delivery(textPayload({ from: customer(1), text: 'Hi', phoneNumberId })))
    await drained()
    t.strictSame(
      (await failures({ phoneNumberId: '7' })).map(({ phoneNumberId, code }) => [phoneNumberId, code]),
      Array(2).fill(['7', 'E_PLANNED']),
    )
    t.equal((await failures()).length, 3)
    await t.rejects(failures({ phoneNumberId: undefined }), /phoneNumberId is required/)
  })

  await t.test('handlers that never return time out, are logged and listed, and everyone goes on', async (t) => {
    const { app, queue, logs, failures, startWorker, drained } = await startQueue(t, engine)
    const [signals, handled] = [[], []]
    function onEvent({ message_id: id }, { signal }) {
      if (!id.endsWith('hangs')) return handled.push(id)
      signals.push(signal)
      return new Promise(() => {})
    }
    const worker = startWorker(onEvent, { concurrency: 5, timeoutSeconds: 0.3 })
    await app.inject(texts(...[...'abcde'].map((letter) => `${letter} hangs`), 'a next', 'z other'))
    await drained()
    t.strictSame(handled.sort(), ['a next', 'z other'])
    t.strictSame(
      signals.map(({ reason }) => reason.code),
      Array(5).fill('PAIR_ERR_TIMEOUT'),
    )
    t.strictSame(
      logs.map(({ level, err }) => `${level} ${err.code}`),
      Array(5).fill('error PAIR_ERR_TIMEOUT'),
    )
    t.strictSame(
      (await failures()).map(({ code, mayHaveSucceeded }) => [code, mayHaveSucceeded]),
      Array(5).fill(['PAIR_ERR_TIMEOUT', true]),
    )

    await app.inject(texts('f hangs'))
    await waitFor('the handler', () => signals.length === 6)
    await worker.close()
    t.strictSame(await queue.counts(), { ...IDLE, failed: 6 })
  })

  await t.test('concurrencyPerNumber keeps room for other tenants, and the busy one still gets through', async (t) => {
    const { app, startWorker, drained } = await startQueue(t, engine)
    const slow = gate()
    const attempts = []
    let [running, mostRunning, otherIsHandled] = [0, 0, false]
    async function onEvent({ metadata }, { attempt }) {
      if (metadata.phone_number_id === '8') {
        otherIsHandled = true
        return
      }
      mostRunning = Math.max(mostRunning, ++running)
      await slow.opened
      running--
      attempts.push(attempt)
    }
    const from = (phoneNumberId, index) => textPayload({ from: customer(index), text: 'Hi', phoneNumberId })
    await app.inject(delivery(batchPayload(Array.from({ length: 150 }, (_, index) => from('7', index)))))
    await app.inject(delivery(from('8', 1)))
    startWorker(onEvent, { concurrency: 10, concurrencyPerNumber: 4 })
    await waitFor('the other tenant, while the first holds its places', () => otherIsHandled)
    slow.open()
    await drained()
    t.strictSame([mostRunning, attempts], [4, Array(150).fill(1)])
  })

  await t.test('every call after close has the same code', async (t) => {
    const { queue, failures } = await startQueue(t, engine)
    await queue.close()
    const add = () => queue.add(extractWebhookEvents(textPayload({ from: customer(1), text: 'Hi' })))
    for (const call of [add, queue.counts, failures, () => queue.retry('1'), () => queue.discard('x')]) {
      await t.rejects(call, { code: 'PAIR_ERR_CLOSED' })
    }
  })
})
