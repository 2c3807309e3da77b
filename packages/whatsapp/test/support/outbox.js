import { openKysely, waitFor } from '@pair/test-support'
import { extractWebhookEvents } from '@pair/whatsapp'
import { createWhatsAppOutbox } from '@pair/whatsapp/outbox'
import { statusPayload } from '@pair/whatsapp/testing'
import { CamelCasePlugin } from 'kysely'
import { clientAt, startGraph } from './client.js'

export const SALE = {
  name: 'sale',
  language: 'en_US',
  category: 'MARKETING',
  parameter_format: 'NAMED',
  components: [{ type: 'BODY', text: 'Hi {{name}}, we have a sale.' }],
}

export const phone = (index) => `1303${5_000_000 + index}`
export const eventOf = (payload) => extractWebhookEvents(payload)[0]
export const textsOf = ({ sends }) => sends.map(({ body }) => body.text?.body ?? body.type)
export const clientOf = ({ clientOptions }, more) => clientAt(clientOptions.baseUrl, { ...clientOptions, ...more })

export function campaign(id, people, more) {
  const recipients = people.map((to) => ({ to, body: { name: 'Ada' } }))
  return { id, template: { name: 'sale', language: 'en_US' }, recipients, ...more }
}

/** The status of a send that the kit has recorded, as Meta would report it. */
export function statusOf({ messageId, recipient, body }, status, more) {
  return eventOf(statusPayload({ messageId, recipient, status, callbackData: body.biz_opaque_callback_data, ...more }))
}

/** The kit, a database of the test's own, and a function that opens an outbox on both. */
export async function setUp(t, database, graphOptions, clientOptions) {
  const { graph, client } = await startGraph(t, { templates: [SALE], ...graphOptions }, clientOptions)
  const location = await database.create()
  const queries = []
  const log = ({ query }) => queries.push(query.sql)
  const db = await openKysely(location, { plugins: [new CamelCasePlugin()], log })
  const [opened, logs] = [[], []]
  t.teardown(() => Promise.all(opened.map((outbox) => outbox.close())).then(() => db.destroy()))

  async function open(options) {
    // On a busy machine, the boot may report that its tables are slow to come.
    function warn(fields, message) {
      const isSlowBoot = /cannot reach the database/.test(message) && /did not answer within/.test(fields.cause)
      if (!isSlowBoot) logs.push({ ...fields, message })
    }
    const logger = { warn }
    const outbox = await createWhatsAppOutbox({ db, client, logger, ...options })
    opened.push(outbox)
    return outbox
  }
  return { graph, client, db, location, open, logs, queries }
}

export function until(outbox, { id }, state) {
  return waitFor(
    `a message to be ${state}`,
    async () => {
      const message = await outbox.get(id)
      return message.state === state && message
    },
    30_000,
  )
}

export function untilDone(outbox, id, options) {
  return waitFor(`the campaign ${id} to end`, async () => {
    const status = await outbox.campaignStatus(id, options)
    return status.queued + status.sending === 0 && status
  })
}
