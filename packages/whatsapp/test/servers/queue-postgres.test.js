import { needs, waitFor } from '@pair/test-support'
import { migrateQueue } from '@pair/whatsapp/bullmq'
import { textPayload } from '@pair/whatsapp/testing'
import t from 'tap'
import { startEngine } from '../../../core/test/queue-engines.js'
import { customer, startQueue } from '../support/queue.js'
import { delivery } from '../support/webhook.js'

t.test(
  'a role that may create nothing runs the queue, and purges only what has expired',
  needs('postgres'),
  async (t) => {
    const engine = await startEngine('postgres')
    t.teardown(() => engine.close())
    await migrateQueue(engine.url)
    await engine.query(`
    create role web login;
    grant usage on schema bullmq to web;
    grant select, insert, update, delete on all tables in schema bullmq to web;
    grant usage on all sequences in schema bullmq to web`)
    const options = { postgres: engine.url.replace('//postgres@', '//web@') }
    const { app, startWorker, drained } = await startQueue(t, { options })

    function deliver(messageId, index) {
      const payload = textPayload({ from: customer(index), text: 'Hi', messageId })
      payload.entry[0].changes[0].value.messages[0].from_user_id = `US.${index}`
      return app.inject(delivery(payload))
    }
    const tables = ['pair_whatsapp_seen', 'pair_whatsapp_aliases']
    await deliver('old', 1)
    for (const table of tables) await engine.query(`update ${table} set expires_at = expires_at - ${8 * 86_400_000}`)
    await deliver('new', 2)

    const handled = []
    startWorker((event) => handled.push(event.message_id))
    const countRows = () =>
      Promise.all(tables.map(async (table) => (await engine.query(`select 1 from ${table}`)).length))
    await waitFor('the purge', async () => String(await countRows()) === '1,1')
    await deliver('new', 2)
    await drained()
    t.strictSame(handled.sort(), ['new', 'old'])
  },
)
