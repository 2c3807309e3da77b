// What does not depend on the database. See servers/ for the rest.
import { setTimeout as sleep } from 'node:timers/promises'
import { startDatabase, waitFor } from '@pair/test-support'
import { createWhatsAppOutbox } from '@pair/whatsapp/outbox'
import { statusPayload } from '@pair/whatsapp/testing'
import { sql } from 'kysely'
import t from 'tap'
import { failureOf, TO } from './support/client.js'
import { campaign, clientOf, eventOf, phone, setUp, statusOf, textsOf, until, untilDone } from './support/outbox.js'

const sqlite = await startDatabase(t, 'sqlite')
const phones = (count) => Array.from({ length: count }, (_, index) => phone(index))

t.setTimeout(240_000)
t.jobs = 4

t.test('a bad option or argument is named, and nothing is stored', async (t) => {
  const { db, client, open } = await setUp(t, sqlite)
  const bad = [
    [{ client }, 'MISSING', /db is required/],
    [{ db }, 'MISSING', /client is required/],
    [{ db, client: { accessToken: 'a' } }, 'INVALID', /client must be what createWhatsAppClient returned/],
    [{ db, client, keepDays: 0 }, 'INVALID', /keepDays must be/],
    [{ db, client, onchange() {} }, 'UNKNOWN', /"onchange"/],
  ]
  for (const [options, code, message] of bad) {
    await t.rejects(createWhatsAppOutbox(options), { code: `PAIR_ERR_${code}_OPTION`, message })
  }
  const [one, many] = [await open({ storeOnly: true }), await open({ storeOnly: true, client: () => client })]
  const status = eventOf(statusPayload({ messageId: 'a', recipient: TO, status: 'sent' }))
  const calls = [
    ['options.from', () => one.sendText(TO, 'Hi', { from: '7' })],
    ...[undefined, { from: undefined }, { from: '+1 555' }].map((given) => [
      'options.from',
      () => many.sendText(TO, 'Hi', given),
    ]),
    ['options.from', () => many.optOut(TO)],
    ['options.from', () => many.campaignStatus('a', { from: undefined })],
    ...['tomorrow', new Date('?')].map((at) => ['options.at', () => one.sendText(TO, 'Hi', { at })]),
    ...['', 7].map((key) => ['options.key', () => one.sendText(TO, 'Hi', { key })]),
    ['options.trx', () => one.sendText(TO, 'Hi', { trx: {} })],
    ['options.signal', () => one.sendText(TO, 'Hi', { signal: AbortSignal.abort() })],
    ['interactive.action.buttons', () => one.sendButtons(TO, { body: 'Hi', buttons: [] })],
    ...['555', null, undefined, status].map((who) => ['who', () => one.optOut(who)]),
    ['id', () => one.get({ id: 'a' })],
    ['campaign.from', () => many.startCampaign(campaign('a', [TO]))],
    ['campaign.id', () => one.startCampaign(campaign(undefined, [TO]))],
    ['campaign.recipients', () => one.startCampaign(campaign('a', [], { recipients: TO }))],
    ['template.language.code', () => one.startCampaign(campaign('a', [TO], { template: { name: 'a', language: '' } }))],
  ]
  for (const [field, call] of calls) await t.rejects(call(), { code: 'PAIR_ERR_WHATSAPP_INVALID', field })
  await t.rejects(one.record([status]), { code: 'PAIR_ERR_INVALID_ARGUMENT' })
  t.equal((await one.counts()).waiting, 0)
})

t.test('bad recipients hold nobody up, are named, and can be added once they are mended', async (t) => {
  const { graph, open } = await setUp(t, sqlite)
  const outbox = await open()
  const template = { name: 'sale', language: 'en_US', body: { name: 'friend' } }
  const recipients = [{ to: '555' }, { to: phone(1) }, { to: phone(2), body: { name: 'A\nB' } }, phone(3)]
  const { message } = await failureOf(outbox.startCampaign({ id: 'a', template, recipients }))
  t.match(message, /^3 of 4 .*recipients\[0\]: to must be.*recipients\[2\]: template.body.name .*recipients\[3\]/)
  await outbox.startCampaign({
    id: 'a',
    template,
    recipients: [{ to: phone(1) }, { to: phone(2), body: { name: 'A' } }],
  })
  await untilDone(outbox, 'a')
  t.strictSame(graph.sends.map(({ body }) => body.template.components[0].parameters[0].text).toSorted(), [
    'A',
    'friend',
  ])
})

t.test('an opt-out matches the number however it is written, and no other number', async (t) => {
  const outbox = await (await setUp(t, sqlite)).open({ storeOnly: true })
  const people = [
    ['447700900123', '+44 7700 900123', '+44 (0)7700 900123', '+44 07700 900123', '0044-7700-900123'],
    ['5215512345678', '+52 55 1234 5678'],
    ['5491123456789', '+54 11 2345-6789'],
    ['551187654321', '+55 (11) 98765-4321'],
    ['353851234567', '+353 085 123 4567'],
    ['39031234567'],
    ['3931234567'],
    ['551137654321'],
    ['5511937654321'],
    ['IT.AbC', 'it.AbC'],
    ['IT.abc'],
  ]
  for (const [index, [first]] of people.entries()) {
    await outbox.optOut(first)
    const matched = await Promise.all(people.map((forms) => Promise.all(forms.map((form) => outbox.isOptedOut(form)))))
    t.strictSame(
      matched,
      people.map((forms, other) => forms.map(() => other === index)),
      first,
    )
    await outbox.optIn(first)
  }
})

t.test('a client without pace keeps the limits too, and a recipient at the pair limit holds nobody up', async (t) => {
  const { graph, open } = await setUp(t, sqlite, { limits: true })
  const writer = await open({ storeOnly: true })
  for (let index = 0; index < 100; index++) await writer.sendText(TO, String(index))
  for (const to of phones(150)) await writer.sendText(to, 'other')
  await open()
  await waitFor(
    'the others, and the burst',
    () => textsOf(graph).filter((text) => text === 'other').length === 150 && graph.sends.length >= 195,
  )
  t.ok(graph.sends.length < 230)
  t.strictSame(graph.refusals, [])
})

t.test(
  "an outage pauses the number before it uses up a campaign, and Meta's temporary errors lose nothing",
  async (t) => {
    const { graph, open } = await setUp(t, sqlite)
    const outbox = await open()
    graph.failNext({ httpStatus: 502 }, 10)
    graph.failNext({ code: 131000 })
    await outbox.startCampaign(campaign('a', phones(40)))
    await waitFor('the pause', async () => (await outbox.pausedNumbers()).length === 1)
    t.hasStrict(await untilDone(outbox, 'a'), { unknown: 10, sent: 30 })
    t.strictSame([graph.sends.length, await outbox.pausedNumbers()], [30, []])
  },
)

t.test('a message that always meets a temporary error fails after a day', async (t) => {
  const { graph, db, open } = await setUp(t, sqlite)
  const message = await (await open({ storeOnly: true })).sendText(TO, 'Hi')
  await sql`update pair_whatsapp_outbox set due_at = due_at - 86400001, attempts = 10`.execute(db)
  graph.failNext({ code: 131000 })
  t.equal((await until(await open(), message, 'failed')).error.code, 131000)
})

t.test('a permission that one message lacks does not stop its number', async (t) => {
  const { graph, client, open } = await setUp(t, sqlite)
  function sendMessage(body, options) {
    if (body.to === TO) graph.failNext({ code: 10 })
    return client.sendMessage(body, options)
  }
  const outbox = await open({ client: { ...client, sendMessage } })
  const stuck = await outbox.sendText(TO, 'Hi')
  await waitFor('the pause', async () => (await outbox.pausedNumbers()).length === 1)
  await until(outbox, await outbox.sendText(phone(1), 'other'), 'sent')
  t.equal((await outbox.get(stuck.id)).error.code, 10)
})

t.test('an error of the account that comes as a status also pauses, and loses nothing', async (t) => {
  const { graph, db, open } = await setUp(t, sqlite)
  const outbox = await open()
  const message = await outbox.sendText(TO, 'Hi')
  await until(outbox, message, 'sent')
  const failure = statusOf(graph.sends[0], 'failed', { errors: [{ code: 131042, title: 'Payment issue' }] })
  await outbox.record(failure)
  t.hasStrict(await outbox.get(message.id), { state: 'queued', messageId: null, error: { code: 131042 } })
  t.match(await outbox.pausedNumbers(), [{ error: { code: 131042 } }])
  await sql`update pair_whatsapp_pauses set resume_at = 0`.execute(db)
  await until(outbox, message, 'sent')
  await outbox.record(failure)
  t.strictSame([(await outbox.get(message.id)).state, graph.sends.length], ['sent', 2])
})

t.test("a tenant's message never leaves from another's client", async (t) => {
  const { graph, client, open } = await setUp(t, sqlite)
  const tenant = graph.addNumber()
  const from = tenant.clientOptions.phoneNumberId
  let given = client
  await open()
  const outbox = await open({ client: () => given })
  const message = await outbox.sendText(TO, 'Hi', { from })
  t.match(await waitFor('the pause', async () => (await outbox.pausedNumbers())[0]), {
    from,
    error: { message: /no client/ },
  })
  given = clientOf(tenant)
  await until(outbox, message, 'sent')
  t.strictSame([textsOf(graph), textsOf(tenant)], [[], ['Hi']])
})

t.test('onChange is called again after it has failed, and may use the outbox', async (t) => {
  const { graph, db, open, logs } = await setUp(t, sqlite)
  const heard = []
  const outbox = await open({
    async onChange({ id, state }) {
      if (heard.push(state) === 1) throw new Error('planned')
      if (state === 'failed') await outbox.retry(id)
    },
  })
  graph.failNext({ code: 131026 })
  const message = await outbox.sendText(TO, 'Hi')
  await waitFor('the warning', () => logs.length === 1)
  await sql`update pair_whatsapp_outbox set report_at = report_at - 30000`.execute(db)
  await until(outbox, message, 'sent')
  await outbox.close()
  t.strictSame(heard, ['failed', 'failed', 'queued', 'sent'])
  t.strictSame((await sql`select seq from pair_whatsapp_outbox where report_at is not null`.execute(db)).rows, [])
})

t.test('an idle outbox holds no lease, and makes one query for all of its numbers', async (t) => {
  const { graph, db, open, queries } = await setUp(t, sqlite)
  const numbers = Array.from({ length: 5 }, () => clientOf(graph.addNumber(), { pace: { pairIntervalSeconds: 0 } }))
  const outbox = await open({ client: (id) => numbers.find(({ phoneNumberId }) => phoneNumberId === id) })
  for (const { phoneNumberId: from } of numbers) await until(outbox, await outbox.sendText(TO, 'Hi', { from }), 'sent')
  await waitFor('the leases to go', async () => (await sql`select id from pair_claims`.execute(db)).rows.length === 0)
  queries.length = 0
  await sleep(1000)
  t.equal(new Set(queries).size, 1)
  t.ok(queries.length <= 6)
})
