// The demo's first page of conversations, and a thread, over HTTP on MySQL: 500,000 messages beside a tenth of that.
import { equal } from 'node:assert/strict'
import { startSqlServer } from '@pair/test-support'
import { createConnection } from 'mysql2/promise'
import { startDemo } from '../../apps/demo/test/support/demo.js'
import { interleave, median, report, reportBar } from '../measure.js'

const SIZES = { small: 1000, large: 10_000 }
const MESSAGES_EACH = 50
const REQUESTS_A_ROUND = 40

const mysql = await startSqlServer('mysql')
const endings = []
const owner = { teardown: (end) => endings.push(end) }

/** Customers write in turn, so a thread's rows lie all over the table. The demo's own migration sums them up. */
async function startFilled(conversations) {
  const settings = { DATABASE_URL: await mysql.createDatabase() }
  await (await startDemo(owner, settings)).stop('SIGTERM')
  const connection = await createConnection({ uri: settings.DATABASE_URL, multipleStatements: true })
  await connection.query(`
    drop index messages_by_contact on messages;
    set cte_max_recursion_depth = 1000000;
    insert into messages (whatsapp_id, direction, contact, contact_name, type, text, status, created_at)
    with recursive numbers (n) as (select 0 union all select n + 1 from numbers limit ${conversations * MESSAGES_EACH})
    select
      concat('wamid.', lpad(n, 8, '0')), if(n % 7 < 4, 'in', 'out'), 10000000000 + n % ${conversations},
      concat('Customer ', n % ${conversations}), 'text', concat('Where is my order? Its number is ', n),
      if(n % 7 < 4, 'received', 'read'), '2026-01-01' + interval n second
    from numbers;
    delete from kysely_migration where name like 'demo%' and name > 'demo_001_inbox'`)
  const start = performance.now()
  const demo = await startDemo(owner, settings)
  report(`A start that migrates ${conversations} conversations`, (performance.now() - start) / 1000, 's')
  const [[{ total }]] = await connection.query('select count(*) as total from conversations')
  equal(total, conversations)
  await connection.end()
  return { ...demo, size: conversations }
}

async function timeOf(demo, path, rows) {
  const start = performance.now()
  const { body } = await demo.call('GET', `/api${path}`)
  equal(body.data.length, rows)
  return performance.now() - start
}

const demos = { small: await startFilled(SIZES.small), large: await startFilled(SIZES.large) }
let turn = 0
const paths = {
  'The first page of conversations': () => '/conversations',
  'The first page of those that need an answer': () => '/conversations?filter=needsAnswer',
  // Another one each time, so that none is read from a warm page alone.
  'A thread': ({ size }) => `/conversations/${1 + ((turn++ * 7919) % size)}/messages`,
}

for (const [label, pathFor] of Object.entries(paths)) {
  async function round(demo) {
    const times = []
    for (let request = 0; request < REQUESTS_A_ROUND; request++) times.push(await timeOf(demo, pathFor(demo), 50))
    return median(times)
  }
  const { small, large } = await interleave({ small: () => round(demos.small), large: () => round(demos.large) }, 5)
  report(`${label}, 50,000 messages`, small, 'ms')
  report(`${label}, 500,000 messages`, large, 'ms')
  reportBar(`${label}, at ten times the data`, large / small, { atMost: 2 })
}
report(
  'A search that finds nothing, 500,000 messages',
  await timeOf(demos.large, '/conversations?search=zebra', 0),
  'ms',
)

for (const [size, demo] of Object.entries(demos)) {
  const times = []
  for (let customer = 0; customer < 100; customer++) {
    const start = performance.now()
    equal(await demo.receive('Hello', { from: `+${10_000_000_000 + customer}` }), 200)
    times.push(performance.now() - start)
  }
  report(`Storing an incoming message, ${SIZES[size] * MESSAGES_EACH} messages`, median(times), 'ms')
}

for (const end of endings) await end()
await mysql.stop()
