import { once } from 'node:events'
import { request } from 'node:http'
import { join } from 'node:path'
import { json } from 'node:stream/consumers'
import { waitFor } from '@pair/test-support'
import Sqlite from 'libsql'
import t from 'tap'
import { startDemo, TOKEN } from './support/demo.js'
import { survivesSigkill } from './support/durability-contract.js'

t.test('SIGKILL on SQLite', (t) => survivesSigkill(t))

t.test('after another program has held the SQLite lock, an acknowledged message is committed', async (t) => {
  const demo = await startDemo(t)
  const other = new Sqlite(join(demo.directory, 'demo.sqlite'))
  const send = () => demo.receive('Hello', { messageId: 'wamid.locked' })
  other.exec('begin immediate')
  t.equal(await send(), 503)
  other.exec('commit')
  t.equal(await send(), 200)
  t.strictSame(other.prepare('select text from messages').pluck().all(), ['Hello'])

  // This route reaches the database through the demo's own statements alone.
  const markRead = async () => (await demo.call('PATCH', '/api/conversations/1', { readUpTo: 1 })).status
  other.exec('begin immediate')
  t.equal(await markRead(), 500)
  other.exec('commit')
  t.equal(await markRead(), 200)
  t.strictSame(other.prepare('select read_up_to from conversations').pluck().all(), [1])
})

t.test('SIGTERM finishes open requests, and closes everything', async (t) => {
  const demo = await startDemo(t)
  const headers = { authorization: `Bearer ${TOKEN}`, 'content-type': 'application/json', expect: '100-continue' }
  const open = request(`${demo.origin}/api/faqs`, { method: 'POST', headers })
  await once(open, 'continue')
  const exited = demo.stop('SIGTERM')
  await waitFor('the port to close', () =>
    fetch(demo.origin).then(
      () => false,
      () => true,
    ),
  )
  const [response] = await once(open.end('{"question":"q","answer":"a"}'), 'response')
  t.hasStrict(await json(response), { question: 'q' })
  t.equal(await exited, 0)
})
