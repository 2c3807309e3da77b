// What must hold for single messages on every database.

import { Database, purgeExpired } from '@pair/core/sql'
import { waitFor } from '@pair/test-support'
import { migrations } from '@pair/whatsapp/outbox'
import fc from 'fast-check'
import { Migrator, sql } from 'kysely'
import { collect, TO } from './client.js'
import { clientOf, phone, setUp, statusOf, textsOf, until } from './outbox.js'
import { gate } from './webhook.js'

const inAnHour = () => new Date(Date.now() + 3_600_000)

export function testMessages(t, database) {
  t.test('a message is checked, stored, sent and followed to its end', async (t) => {
    const { graph, client, open } = await setUp(t, database)
    const changes = []
    const outbox = await open({ onChange: (message) => changes.push(message) })
    await t.rejects(outbox.sendText(TO, ' '), { code: 'PAIR_ERR_WHATSAPP_INVALID', field: 'text.body' })
    const text = "Łódź's \\ ? 👍 \u0000 \ud83d"
    const { id } = await outbox.sendText('+1 (202) 555-0142', text, { key: text, callbackData: 'row 7' })
    const sent = await until(outbox, { id }, 'sent')
    const [send] = graph.sends
    const about = { from: client.phoneNumberId, to: '12025550142', key: text, callbackData: 'row 7', campaign: null }
    t.strictSame(sent, { id, state: 'sent', messageId: send.messageId, error: null, ...about })
    t.strictSame(textsOf(graph), [text])

    await waitFor('onChange', () => changes.length === 1)
    for (const status of ['sent', 'delivered', 'delivered', 'failed']) await outbox.record(statusOf(send, status))
    await outbox.record(statusOf(send, 'played', { callbackData: undefined }))
    await outbox.record(statusOf({ ...send, messageId: 'wamid.é' }, 'failed', { callbackData: 'theirs' }))
    await outbox.close()
    t.strictSame(
      changes,
      ['sent', 'delivered', 'read'].map((state) => ({ ...sent, state })),
    )
    await t.rejects(outbox.get(id), { code: 'PAIR_ERR_CLOSED' })
    await t.rejects(outbox.sendText(TO, 'Hi'), { code: 'PAIR_ERR_CLOSED' })
  })

  t.test('trx stores it with the other writes or not at all, and a key sends once', async (t) => {
    const { graph, db, open } = await setUp(t, database)
    const [outbox, other] = [await open(), await open({ storeOnly: true })]
    let lost
    const failing = db.transaction().execute(async (trx) => {
      lost = await outbox.sendText(TO, 'rolled back', { trx, key: 'a' })
      throw new Error('planned')
    })
    await t.rejects(failing, /planned/)
    t.equal(await outbox.get(lost.id), null)

    const kept = await db.transaction().execute(async (trx) => {
      const first = await other.sendText(TO, 'first', { trx, key: 'a' })
      t.strictSame(await other.sendText(TO, 'repeat', { trx, key: 'a' }), first)
      await other.sendText(TO, 'second', { trx })
      return first
    })
    const racing = await Promise.all([outbox, other].map((each, at) => each.sendText(phone(at), 'raced', { key: 'b' })))
    t.strictSame([racing[0], await outbox.sendText(TO, 'late repeat', { key: 'a' })], [racing[1], kept])
    for (const key of ['A', 'a ', '"a"', 'á']) await outbox.sendText(TO, key, { key })
    await waitFor('the last one', async () => (await outbox.counts()).waiting === 0)
    t.strictSame(textsOf(graph).toSorted(), ['first', 'second', 'raced', 'A', 'a ', '"a"', 'á'].toSorted())
    for (const id of ['', 'é', `${kept.id} `]) t.equal(await outbox.get(id), null)
  })

  t.test('at holds a message back without holding up later ones, and cancel stops it', async (t) => {
    const { graph, open } = await setUp(t, database)
    const outbox = await open()
    const never = await outbox.sendText(TO, 'never', { at: inAnHour() })
    const at = new Date(Date.now() + 700)
    const soon = await outbox.sendText(TO, 'soon', { at })
    await until(outbox, soon, 'sent')
    t.ok(Date.now() >= at.getTime())
    t.strictSame(await outbox.counts(), { waiting: 0, failed: 0, unknown: 0, oldestWaitingSeconds: 0 })
    t.strictSame([await outbox.retry(never.id), await outbox.cancel(soon.id)], [false, false])
    t.strictSame([await outbox.cancel(never.id), await outbox.cancel(never.id)], [true, false])
    t.match(await collect(outbox.list({ state: 'cancelled' })), [{ id: never.id }])
    t.strictSame(textsOf(graph), ['soon'])
  })

  t.test("a recipient's messages leave in order, through a rate limit", async (t) => {
    const { graph, open } = await setUp(t, database)
    const outbox = await open()
    graph.failNext({ code: 131056 })
    const texts = Array.from({ length: 12 }, (_, index) => String(index))
    const stored = await Promise.all(
      texts.map((text, index) => outbox.sendText(index % 2 ? TO : '0012025550142', text)),
    )
    await waitFor(
      'the refusal',
      async () => (await outbox.get(stored[0].id)).error?.code === 131056 || graph.sends.length,
    )
    await outbox.sendText(phone(1), 'other')
    await until(outbox, stored.at(-1), 'sent')
    t.strictSame(
      textsOf(graph).filter((text) => text !== 'other'),
      texts,
    )
    t.equal(graph.sends.length, 13)
  })

  t.test('a send without an answer is unknown, is not repeated, and is settled by its status', async (t) => {
    const { graph, open } = await setUp(t, database)
    const outbox = await open()
    graph.failNext('disconnect')
    const cutOff = await outbox.sendText(TO, 'cut off')
    await until(outbox, await outbox.sendText(TO, 'next'), 'sent')
    t.match(await outbox.get(cutOff.id), { state: 'unknown', error: { code: 'PAIR_ERR_WHATSAPP_NETWORK' } })
    t.equal((await outbox.counts()).unknown, 1)
    await outbox.record(statusOf(graph.sends[0], 'delivered'))
    t.hasStrict(await outbox.get(cutOff.id), { state: 'delivered', messageId: graph.sends[0].messageId, error: null })
    t.equal(await outbox.retry(cutOff.id), false)
    t.strictSame(textsOf(graph), ['cut off', 'next'])
  })

  t.test('retry sends a failed or unknown message once more, and old statuses leave it alone', async (t) => {
    const { graph, open } = await setUp(t, database)
    const outbox = await open()
    graph.failNext({ httpStatus: 502 })
    const message = await outbox.sendText(TO, 'Hi')
    await until(outbox, message, 'unknown')
    t.strictSame((await Promise.all([outbox.retry(message.id), outbox.retry(message.id)])).toSorted(), [false, true])
    await until(outbox, message, 'sent')
    const failure = statusOf(graph.sends[0], 'failed', { errors: [{ code: 131047, title: 'Window closed' }] })
    await outbox.record(failure)
    t.hasStrict(await outbox.get(message.id), { state: 'failed', error: { code: 131047, message: 'Window closed' } })

    t.equal(await outbox.retry(message.id), true)
    for (const old of [failure, statusOf(graph.sends[0], 'sent')]) await outbox.record(old)
    await waitFor('the second send', () => graph.sends.length === 2)
    t.equal((await until(outbox, message, 'sent')).messageId, graph.sends[1].messageId)
    await outbox.record(failure)
    t.equal((await outbox.get(message.id)).state, 'sent')
  })

  t.test("statuses in any order, also before the send's own answer, end in the furthest state", async (t) => {
    const { graph, client, open } = await setUp(t, database)
    const statuses = fc.array(fc.constantFrom('sent', 'failed', 'delivered', 'read'), { maxLength: 4 })
    const cases = fc.sample(fc.tuple(statuses, statuses), { seed: 25, numRuns: 25 })
    const sendOf = (index) => graph.sends.find(({ recipient }) => recipient === phone(Number(index)))
    const report = (index, list) => Promise.all(list.map((status) => other.record(statusOf(sendOf(index), status))))
    async function sendMessage(body, options) {
      const answer = await client.sendMessage(body, options)
      await report(body.text.body, cases[body.text.body][0]).catch((error) => t.error(error))
      return answer
    }
    const last = new Map()
    const onChange = ({ id, state }) => last.set(id, state)
    const other = await open({ storeOnly: true, onChange })
    const outbox = await open({ client: { ...client, sendMessage }, onChange })
    const stored = await Promise.all(cases.map((_, index) => outbox.sendText(phone(index), String(index))))
    await waitFor('every send', () => graph.sends.length === cases.length)
    await Promise.all(cases.map(([, later], index) => report(index, later)))
    await outbox.close()
    const expected = cases.map(
      (both) => ['read', 'delivered', 'failed'].find((each) => both.flat().includes(each)) ?? 'sent',
    )
    t.strictSame(await Promise.all(stored.map(async ({ id }) => (await other.get(id)).state)), expected)
    await other.close()
    t.strictSame(
      stored.map(({ id }) => last.get(id)),
      expected,
      "onChange's last word",
    )
  })

  t.test('an expired token pauses its number alone, loses nothing, and ends with a new one', async (t) => {
    const { graph, open, logs } = await setUp(t, database)
    const tenant = graph.addNumber({ accountId: '7' })
    const [a, b] = [graph, tenant].map(({ clientOptions }) => clientOptions.phoneNumberId)
    const clients = { [a]: clientOf(graph), [b]: clientOf(tenant) }
    const outbox = await open({ client: async (number) => clients[number] })
    const accessToken = graph.expireToken()
    const held = []
    for (const text of ['1', '2', '3']) held.push(await outbox.sendText(TO, text, { from: a, key: text }))
    await waitFor('the pause', async () => (await outbox.get(held[0].id)).error?.code === 190)
    await until(outbox, await outbox.sendText(TO, 'theirs', { from: b, key: '1' }), 'sent')
    t.match(await outbox.pausedNumbers(), [{ from: a, error: { code: 190 } }])
    t.match(logs, [{ phoneNumberId: a, code: 190, message: /has paused/ }])

    clients[a] = clientOf(graph, { accessToken })
    await until(outbox, held[2], 'sent')
    t.strictSame([textsOf(graph), textsOf(tenant), await outbox.pausedNumbers()], [['1', '2', '3'], ['theirs'], []])
  })

  t.test('close waits for the send under way, and another process goes on in order', async (t) => {
    const { graph, client, open } = await setUp(t, database)
    const [started, answer] = [gate(), gate()]
    async function sendMessage(...call) {
      started.open()
      await answer.opened
      return client.sendMessage(...call)
    }
    const first = await open({ client: { ...client, sendMessage } })
    const [slow, next] = [await first.sendText(TO, 'slow'), await first.sendText(TO, 'next')]
    await started.opened
    const second = await open()
    t.equal((await second.get(slow.id)).state, 'sending')
    const closed = first.close()
    answer.open()
    await closed
    t.equal((await second.get(slow.id)).state, 'sent')
    await until(second, next, 'sent')
    t.strictSame(textsOf(graph), ['slow', 'next'])
  })

  t.test("the tables can come from the app's migrations, and finished rows are purged", async (t) => {
    const { db, open } = await setUp(t, database)
    const migrator = new Migrator({ db, provider: { getMigrations: async () => migrations } })
    t.equal((await migrator.migrateToLatest()).error, undefined)
    const outbox = await open({ keepDays: 2 })
    const [done, waiting] = [await outbox.sendText(TO, 'Hi'), await outbox.sendText(TO, 'Later', { at: inAnHour() })]
    await until(outbox, done, 'sent')
    for (const kept of ['sent', undefined]) {
      await sql`update pair_whatsapp_outbox set expires_at = expires_at - 90000000`.execute(db)
      await purgeExpired(new Database(db, 'test'), 'pair_whatsapp_outbox')
      t.strictSame([(await outbox.get(done.id))?.state, (await outbox.get(waiting.id)).state], [kept, 'queued'])
    }
  })
}
