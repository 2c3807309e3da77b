// The query that sendToUser really runs, at a million rows in MySQL.
import { equal } from 'node:assert/strict'
import { createPushSender } from '@pair/push-client'
import { createKyselyStore } from '@pair/push-client/kysely'
import { startSqlServer } from '@pair/test-support'
import { CompiledQuery } from 'kysely'
import { openKysely } from '../../packages/push-client/test/support/databases.js'
import { median, report, reportBar } from '../measure.js'
import { NOTIFICATION, startAcceptingService } from './push-service.js'
import { seed } from './seed.js'

const ROWS = 1_000_000
const [mysql, service] = await Promise.all([startSqlServer('mysql'), startAcceptingService()])
const queries = []
const db = openKysely(await seed(mysql, service.origin, ROWS), { log: (event) => void queries.push(event) })
const sender = createPushSender({ ...service.senderOptions, store: createKyselyStore(db), env: {} })

for (let user = 0; user < ROWS / 2; user += 2500) {
  equal((await sender.sendToUser(`user-${user}`, NOTIFICATION)).length, 2)
}
const milliseconds = median(queries.map((event) => event.queryDurationMillis))
const { sql, parameters } = queries[0].query
const [plan] = (await db.executeQuery(CompiledQuery.raw(`explain ${sql}`, parameters))).rows
await sender.close()
await db.destroy()
service.stop()
await mysql.stop()

report('Look-up at a million rows, median', milliseconds, 'ms')
reportBar(`Rows it reads, by the index ${plan.key}`, Number(plan.rows), { atMost: 100, unit: 'rows' })
