import { idempotency } from '@pair/request'
import { openKysely, startDatabase } from '@pair/test-support'
import Fastify from 'fastify'
import { sql } from 'kysely'
import { interleave, report, reportBar } from '../measure.js'

const REQUESTS = 300
const DIGITS = sql.raw(`(${Array.from({ length: 10 }, (_, n) => `select ${n} as n`).join(' union all ')})`)

/** A server whose table already has 10 ** `power` keys, spread over its index as real ones are. */
async function serve(database, power) {
  let queries = 0
  const db = await openKysely(await database.create(), { log: () => queries++ })
  const app = Fastify()
  await app.register(idempotency, { db, caller: () => 1 })
  await app.post('/', { config: { idempotent: true } }, async () => ({ paid: true })).ready()

  const tables = Array.from({ length: power }, (_, index) => sql.raw(`d${index}`))
  const id = sql`concat('idempotency:', md5(concat(${sql.join(tables.map((table) => sql`${table}.n`))})))`
  await sql`insert into pair_claims (id, fingerprint, owner, result, expires_at)
    select ${id} as id, 'f', 'o', 'r', ${sql.lit(Date.now() + 86_400_000)}
    from ${sql.join(tables.map((table) => sql`${DIGITS} as ${table}`))} order by id`.execute(db)

  async function post(key) {
    const before = queries
    const { statusCode, body } = await app.inject({ method: 'POST', url: '/', headers: { 'idempotency-key': key } })
    if (statusCode !== 200) throw new Error(body)
    return queries - before
  }
  async function millisecondsEach() {
    const start = performance.now()
    for (let count = 0; count < REQUESTS; count++) await post(crypto.randomUUID())
    return (performance.now() - start) / REQUESTS
  }
  return { post, millisecondsEach, close: () => app.close().then(() => db.destroy()) }
}

for (const name of ['mysql', 'postgres']) {
  const database = await startDatabase({ teardown() {} }, name)
  const [large, small] = [await serve(database, 6), await serve(database, 5)]
  reportBar(`${name}: queries for a first keyed request`, await small.post('k'), { atMost: 3, unit: '' })
  reportBar(`${name}: queries for a replay`, await small.post('k'), { atMost: 1, unit: '' })
  const times = await interleave({ large: large.millisecondsEach, small: small.millisecondsEach })
  report(`${name}: a keyed request at a million rows`, times.large, 'ms')
  report(`${name}: a keyed request at 100,000 rows`, times.small, 'ms')
  reportBar(`${name}: a million rows against 100,000`, times.large / times.small, { atMost: 1.5 })
  await Promise.all([large.close(), small.close()])
  await database.server.stop()
}
