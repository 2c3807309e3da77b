import { join } from 'node:path'
import { openKysely, waitFor } from '@pair/test-support'
import { startDemo } from './demo.js'
import { startTrustedPushService } from './push-service.js'

/** Kills the demo under a stream of webhooks, twice. Like Meta, the sender then repeats them all. */
export async function survivesSigkill(t, settings = {}) {
  const { service, env } = await startTrustedPushService(t)
  let demo = await startDemo(t, { ...env, ...settings })
  const { directory, secrets } = demo
  const cookie = await demo.signIn()
  const subscription = service.subscribe({ vapidPublicKey: secrets.vapidPublicKey })
  t.equal((await demo.call('POST', '/push/subscribe', { subscription }, cookie)).status, 200)

  const keyed = { ...cookie, 'idempotency-key': 'before-the-crash' }
  const addAnswer = () => demo.call('POST', '/api/faqs', { question: 'Once?', answer: 'Yes' }, keyed)
  const { body: added } = await addAnswer()

  const sent = []
  const acknowledged = []
  const send = (id) => demo.receive(id, { messageId: id })
  const stored = async () => (await demo.allMessages()).map(({ whatsappId }) => whatsappId)

  for (const round of [1, 2]) {
    const streams = Array.from({ length: 8 }, async () => {
      while (sent.length < 5000) {
        const id = `wamid.${sent.length}`
        sent.push(id)
        const status = await send(id).catch(() => 'killed')
        if (status !== 200) return status
        acknowledged.push(id)
      }
    })
    await waitFor('acknowledgements', () => acknowledged.length >= 40 * round)
    await demo.stop('SIGKILL')
    t.strictSame([...new Set(await Promise.all(streams))], ['killed'])

    demo = await startDemo(t, { ...env, ...settings }, directory)
    const kept = await stored()
    t.strictSame(
      acknowledged.filter((id) => !kept.includes(id)),
      [],
      'no acknowledged message is lost',
    )
  }

  // An event that was under way in the crash is refused until its lease has run out. This skips that half minute.
  const db = await openKysely(settings.DATABASE_URL ?? join(directory, 'demo.sqlite'))
  const leases = db.updateTable('pair_claims').where('result', 'is', null).where('id', 'like', 'whatsapp:v1%')
  await waitFor('the database', () => leases.set({ expires_at: 0 }).execute())
  await db.destroy()
  for (const id of sent) await waitFor(id, async () => (await send(id)) === 200)
  t.strictSame((await stored()).sort(), sent.toSorted(), 'each is stored exactly once')
  const repeat = await addAnswer()
  t.strictSame([repeat.body, repeat.headers.get('idempotent-replayed')], [added, 'true'], 'a keyed POST is replayed')
  t.strictSame(demo.secrets, secrets)
  t.hasStrict(
    (await demo.call('POST', '/api/test-notification', undefined, cookie)).body,
    [{ status: 'sent' }],
    'session, keys and subscription',
  )
  return demo
}
