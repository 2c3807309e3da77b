import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { freePort, needs, openKysely, run, startDatabase, startProcess, waitFor } from '@pair/test-support'
import { sql } from 'kysely'
import t from 'tap'
import {
  messagePayload,
  preferencePayload,
  signedRequest,
  startGraphApi,
  statusPayload,
  textPayload,
} from '../../packages/whatsapp/dist/testing/index.js'
import { extractGuide } from '../support/guides.js'

t.setTimeout(240_000)

const template = (name, category, text) => ({ name, language: 'en_US', category, components: [{ type: 'BODY', text }] })
const templates = [
  template('spring_sale', 'MARKETING', 'Hi {{name}}, we have a sale.'),
  template('repair_reminder', 'UTILITY', 'See you at {{time}} today.'),
]
const [ADA, BOB, HIDDEN] = ['12025550142', '12025550143', 'IT.199']

t.test('the booking bot', { ...needs('postgres'), timeout: 200_000 }, async (t) => {
  const [cwd, postgres] = await Promise.all([extractGuide('whatsapp-bot'), startDatabase(t, 'postgres')])
  const location = await postgres.create(readFileSync(join(cwd, 'schema.sql'), 'utf8'))
  const db = await openKysely(location)
  const north = await startGraphApi({ templates, limits: true })
  const south = north.addNumber({ accountId: '7', templates })
  t.teardown(() => Promise.all([north.close(), db.destroy()]))

  const idOf = ({ clientOptions }) => clientOptions.phoneNumberId
  for (const [name, shop] of Object.entries({ north, south })) {
    await db
      .insertInto('shops')
      .values({ number: idOf(shop), name, token: shop.clientOptions.accessToken })
      .execute()
    const slots = [
      ['Today', '9:00', 1],
      ['Friday', '9:00', 72],
      ['Friday', '10:00', 73],
    ].map(([day, time, hours]) => ({
      id: `${name}-${hours}`,
      shop: idOf(shop),
      day,
      time,
      starts_at: new Date(Date.now() + hours * 3_600_000),
    }))
    await db.insertInto('slots').values(slots).execute()
  }
  const env = {
    DATABASE_URL: location,
    WHATSAPP_CLOUD_API_BASE_URL: north.clientOptions.baseUrl,
    WHATSAPP_CLOUD_APP_SECRET: 'secret',
    WHATSAPP_CLOUD_WEBHOOK_VERIFY_TOKEN: 'token',
  }
  async function startServer() {
    const server = startProcess(process.execPath, ['server.js'], {
      cwd,
      env: { ...env, PORT: String(await freePort()) },
    })
    t.teardown(() => server.stop())
    return { ...server, origin: (await server.waitForOutput(/listening at (http:[^"]+)"/))[1] }
  }
  let servers = await Promise.all([startServer(), startServer()])

  /** To every server, as when Meta repeats a delivery. */
  async function deliver(payload) {
    const request = signedRequest(payload, { env })
    for (const { origin } of servers) t.equal((await fetch(origin + request.url, request)).status, 200)
  }
  /** The customer writes a text, or taps a choice of the bot's last message. Gives the bot's answer. */
  async function say(shop, from, input) {
    const about = { from, phoneNumberId: idOf(shop) }
    const answers = () => shop.sends.filter(({ recipient, body }) => recipient === from && body.type !== 'template')
    const before = answers().length
    const interactive = { type: input.type, [input.type]: { id: input.id, title: input.title } }
    await deliver(
      input.id
        ? messagePayload({ ...about, message: { type: 'interactive', interactive } })
        : textPayload({ ...about, text: input }),
    )
    const { body } = await waitFor('the answer', () => answers()[before])
    const { buttons = [], sections = [] } = body.interactive?.action ?? {}
    const choices = [
      ...buttons.map(({ reply }) => ({ type: 'button_reply', ...reply })),
      ...sections.flatMap(({ rows }) => rows.map((row) => ({ type: 'list_reply', ...row }))),
    ]
    return {
      text: body.text?.body ?? body.interactive.body.text,
      ...Object.fromEntries(choices.map((each) => [each.title, each])),
    }
  }
  async function upToConfirming(shop, from, day) {
    const days = await say(shop, from, 'Hello')
    const times = await say(shop, from, days[day])
    return (await say(shop, from, times['9:00']))['Book it']
  }

  await t.test('books a slot in three steps, once, and for each shop apart', async (t) => {
    const [ada, bob] = [await upToConfirming(north, ADA, 'Friday'), await upToConfirming(north, BOB, 'Friday')]
    t.equal((await say(north, ADA, ada)).text, 'Booked for Friday at 9:00.')
    t.match((await say(north, BOB, bob)).text, 'has just been taken')
    t.match((await say(south, BOB, { ...bob, id: 'book:north-73' })).text, 'has just been taken')
    t.equal((await say(south, HIDDEN, await upToConfirming(south, HIDDEN, 'Today'))).text, 'Booked for Today at 9:00.')
    await waitFor('the reminder that is due', () => south.sends.at(-1).body.template?.name === 'repair_reminder')
    const { rows } = await sql`select id, customer from slots where customer is not null order by id`.execute(db)
    t.strictSame(rows, [
      { id: 'north-72', customer: ADA },
      { id: 'south-1', customer: HIDDEN },
    ])
    t.strictSame([north.sends.length, south.sends.length], [8, 6])
  })

  await t.test(
    'runs a campaign through a deploy and an expired token, and skips opt-outs',
    { timeout: 120_000 },
    async (t) => {
      const others = Array.from({ length: 200 }, (_, index) => `1303555${1000 + index}`)
      const [stopped, refused, resumed] = others
      const customers = [...others, `+${ADA}`, HIDDEN].map((phone) => ({ phone, name: 'Ada' }))
      writeFileSync(join(cwd, 'customers.json'), JSON.stringify(customers))
      const reached = () =>
        north.sends.filter(({ body }) => body.template?.name === 'spring_sale').map((send) => send.recipient)
      const campaign = async (id) =>
        JSON.parse(await run(process.execPath, ['campaign.js', idOf(north), id], { cwd, env }))

      for (const from of [ADA, HIDDEN, resumed]) t.match((await say(north, from, ' STOP ')).text, 'no more offers')
      await say(north, resumed, 'Start')
      await say(south, others[3], 'STOP')
      await deliver(preferencePayload({ from: stopped, value: 'stop' }))
      await deliver(statusPayload({ messageId: 'a', recipient: refused, status: 'failed', errors: [{ code: 131050 }] }))

      await campaign('spring')
      await waitFor('the first sends', () => reached().length > 0)
      const token = north.expireToken()
      await waitFor('the pause', () => servers.some((server) => server.output().includes('has paused')))
      t.strictSame(await Promise.all(servers.map((server) => server.stop('SIGTERM'))), [0, 0])
      await db.updateTable('shops').set({ token }).where('name', '=', 'north').execute()
      servers = [await startServer()]
      await waitFor('the campaign to end', () => reached().length >= 198)
      await waitFor('its record', async () => (await campaign('spring')).sent === 198)
      t.hasStrict(await campaign('spring'), { total: 202, skipped: 4 })
      t.strictSame(reached().toSorted(), others.slice(2))

      writeFileSync(join(cwd, 'customers.json'), JSON.stringify(customers.slice(0, 3)))
      await campaign('summer')
      await waitFor('a second campaign with that template', () => reached().length === 199)
      t.strictSame([reached().at(-1), north.refusals], [resumed, []])
    },
  )
})
