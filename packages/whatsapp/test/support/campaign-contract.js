// What must hold for campaigns and opt-outs on every database.
import assert from 'node:assert/strict'
import { waitFor } from '@pair/test-support'
import { preferencePayload, statusPayload, textPayload } from '@pair/whatsapp/testing'
import { sql } from 'kysely'
import { collect, TO } from './client.js'
import { campaign, clientOf, eventOf, phone, setUp, statusOf, until, untilDone } from './outbox.js'

const phones = (count) => Array.from({ length: count }, (_, index) => phone(index))
const reached = ({ sends }) => sends.map(({ recipient }) => recipient).toSorted()
const NONE = { queued: 0, sending: 0, sent: 0, delivered: 0, read: 0, failed: 0, unknown: 0, cancelled: 0, skipped: 0 }

export function testCampaigns(t, database) {
  t.test('an id reaches each person once, and a second id with that template reaches them again', async (t) => {
    const { graph, open } = await setUp(t, database)
    const [outbox, other] = [await open(), await open({ storeOnly: true })]
    async function* slowly() {
      yield* campaign('', [...phones(6), `+${phone(0)}`]).recipients
    }
    await Promise.all([
      outbox.startCampaign(campaign('spring', phones(4))),
      other.startCampaign(campaign('spring', [], { recipients: slowly() })),
    ])
    t.strictSame(await untilDone(outbox, 'spring'), { ...NONE, sent: 6, total: 6, paused: null })
    await outbox.startCampaign(campaign('spring', phones(7)))
    await untilDone(outbox, 'spring')
    t.strictSame(reached(graph), phones(7))

    await outbox.record(statusOf(graph.sends[0], 'read'))
    await outbox.record(statusOf(graph.sends[1], 'failed', { errors: [{ code: 131049 }] }))
    t.hasStrict(await outbox.campaignStatus('spring'), { sent: 5, read: 1, failed: 1 })
    const [failed] = await collect(outbox.list({ campaign: 'spring', state: 'failed' }))
    t.hasStrict(failed, { campaign: 'spring', to: graph.sends[1].recipient })
    await outbox.retry(failed.id)
    await outbox.startCampaign(campaign('Spring', phones(2)))
    t.equal((await untilDone(outbox, 'Spring')).sent, 2)
    t.hasStrict(await untilDone(outbox, 'spring'), { sent: 6, failed: 0 })
    t.strictSame([graph.sends.length, await outbox.campaignStatus('autumn')], [10, null])
  })

  t.test('an opt-out is kept however it came, and single messages still go', async (t) => {
    const { graph, open } = await setUp(t, database)
    const outbox = await open()
    const [stopped, refused, resumed, late, back, both] = phones(6)
    const preference = (from, value, timestamp) => outbox.record(eventOf(preferencePayload({ from, value, timestamp })))
    const at = new Date(Date.now() + 3_600_000)
    const listed = [
      stopped,
      refused,
      resumed,
      late,
      back,
      both,
      'US.both',
      'IT.hidden',
      '+1 (202) 555-0142',
      '+52 55 1234 5678',
    ]
    // Stored first: what counts is the moment of sending.
    await outbox.startCampaign(campaign('spring', listed, { at }))
    await preference(stopped, 'stop')
    await outbox.record(
      eventOf(statusPayload({ messageId: 'a', recipient: refused, status: 'failed', errors: [{ code: 131050 }] })),
    )
    for (const value of ['stop', 'resume']) await preference(resumed, value)
    await preference(late, 'stop', 2000)
    await preference(late, 'resume', 1000)
    await outbox.optOut(back)
    await outbox.optIn(`+${back}`)
    await outbox.optOut({ ...eventOf(textPayload({ from: both, text: 'STOP' })), from_user_id: 'US.both' })
    for (const from of ['IT.hidden', TO, '5215512345678'])
      await outbox.optOut(eventOf(textPayload({ from, text: 'STOP' })))
    t.strictSame([await outbox.isOptedOut('001 202 555 0142'), await outbox.isOptedOut(back)], [true, false])
    t.strictSame(graph.sends, [])

    await outbox.startCampaign(campaign('now', listed))
    t.hasStrict(await untilDone(outbox, 'now'), { sent: 2, skipped: 8 })
    t.strictSame(reached(graph), [resumed, back])
    await until(outbox, await outbox.sendText(TO, 'You will get no more offers'), 'sent')

    graph.failNext({ code: 131050 })
    await until(outbox, await outbox.sendTemplate(back, { name: 'sale', language: 'en_US' }), 'failed')
    t.equal(await outbox.isOptedOut(back), true)
  })

  t.test('a single message does not wait, an opt-out counts midway, and cancel stops the rest', async (t) => {
    const { graph, open } = await setUp(t, database, { limits: { perSecond: 16 } }, { pace: { perSecond: 16 } })
    const outbox = await open()
    const other = await open({ storeOnly: true })
    await other.startCampaign(campaign('big', phones(1200)))
    await other.optOut(phone(30))
    await waitFor('the first sends', () => graph.sends.length > 0)
    await until(outbox, await other.sendText(TO, 'Your code'), 'sent')
    await waitFor('the opt-out', async () => (await outbox.campaignStatus('big')).skipped === 1)
    t.equal(await other.cancelCampaign('big'), true)
    const { sent, cancelled, total } = await untilDone(outbox, 'big')
    t.ok(cancelled > 600)
    t.strictSame([sent + cancelled + 1, graph.sends.length, graph.refusals], [total, sent + 1, []])
    await t.rejects(outbox.startCampaign(campaign('big', [TO])), {
      code: 'PAIR_ERR_INVALID_STATE',
      message: /cancelled/,
    })
    t.equal(await outbox.cancelCampaign('none'), false)
  })

  t.test('a paused template pauses the campaign, until it is reinstated', async (t) => {
    const { graph, client, open, logs } = await setUp(t, database)
    const outbox = await open()
    const [{ id }] = await collect(client.templates.list())
    await outbox.record(eventOf(graph.reviewTemplate(id, 'PAUSED')))
    await outbox.startCampaign(campaign('spring', phones(30)))
    await waitFor('the pause', async () => {
      const status = await outbox.campaignStatus('spring')
      assert.ok(status.paused?.code === 132015 && status.queued === 30, JSON.stringify({ status, logs }))
      return true
    })
    t.match(logs, [{ campaign: 'spring', code: 132015 }])
    await until(outbox, await outbox.sendText(TO, 'Hi'), 'sent')
    await until(outbox, await outbox.sendTemplate(TO, { name: 'sale', language: 'en_US' }), 'failed')
    await outbox.record(eventOf(graph.reviewTemplate(id, 'REINSTATED')))
    t.strictSame(await untilDone(outbox, 'spring'), { ...NONE, sent: 30, total: 30, paused: null })
    t.strictSame(reached(graph), ['12025550142', ...phones(30)])
  })

  t.test("tenants' campaigns and opt-outs stay apart", async (t) => {
    const { graph, open } = await setUp(t, database)
    const tenant = graph.addNumber({ accountId: '7' })
    const [a, b] = [graph, tenant].map(({ clientOptions }) => clientOptions.phoneNumberId)
    const outbox = await open({ client: (number) => clientOf(number === a ? graph : tenant) })
    await outbox.optOut(eventOf(textPayload({ from: phone(0), text: 'STOP', phoneNumberId: b })))
    for (const from of [a, b]) await outbox.startCampaign(campaign('spring', phones(2), { from }))
    t.hasStrict(await untilDone(outbox, 'spring'), { sent: 3, skipped: 1 })
    t.hasStrict(await outbox.campaignStatus('spring', { from: a }), { sent: 2, total: 2 })
    t.strictSame([reached(graph), reached(tenant)], [phones(2), [phone(1)]])
    t.equal((await collect(outbox.list({ state: 'sent', from: b }))).length, 1)
    await t.rejects(outbox.cancelCampaign('spring'), { code: 'PAIR_ERR_INVALID_ARGUMENT', message: /pass from/ })
  })

  t.test('an id is refused with another template, or once its record may be gone', async (t) => {
    const { db, open } = await setUp(t, database)
    const outbox = await open({ storeOnly: true })
    await outbox.startCampaign(campaign('spring', []))
    t.equal((await outbox.campaignStatus('spring')).total, 0)
    const template = { name: 'other', language: 'en_US' }
    await t.rejects(outbox.startCampaign(campaign('spring', [TO], { template })), /another template/)
    await sql`update pair_whatsapp_campaigns set starts_at = starts_at - 2592000000`.execute(db)
    await t.rejects(outbox.startCampaign(campaign('spring', [TO])), /older than keepDays/)
  })
}
