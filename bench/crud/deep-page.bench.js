// How many rows the database reads for a page of 20 by cursor, deep in 200,000.
import assert from 'node:assert/strict'
import pairCrud from '@pair/crud'
import Fastify from 'fastify'
import { CompiledQuery, Kysely } from 'kysely'
import { reportBar } from '../measure.js'
import { DATABASES } from '../openapi-schema/databases.js'
import { ordersTable, RESOURCES } from './orders.js'

const FEW_PAGES = 100
// A cursor may read again the rows that tie with its own: here the 1,000 before it.
const CASES = [
  { sort: 'id', depth: 100_000 },
  { sort: '-id', depth: 100_000 },
  { sort: 'due', depth: 100_000 },
  { sort: '-due', depth: 100_000 },
  { sort: 'due', depth: 10_000 },
  { sort: 'due', depth: 190_000 },
  { sort: 'total', depth: 101_000, ties: 1000 },
  { sort: '-total', depth: 101_000, ties: 1000 },
]

async function rowsReadByMysql(connection, query) {
  async function reads() {
    const { rows } = await connection.executeQuery(CompiledQuery.raw("SHOW SESSION STATUS LIKE 'Handler_read%'"))
    return rows.reduce((sum, { Value }) => sum + Number(Value), 0)
  }
  const [first, second] = [await reads(), await reads()]
  await connection.executeQuery(query)
  // Asking is counted too.
  return (await reads()) - second - (second - first)
}

async function rowsReadByPostgres(connection, { sql, parameters }) {
  const { rows } = await connection.executeQuery(CompiledQuery.raw(`EXPLAIN (ANALYZE, FORMAT JSON) ${sql}`, parameters))
  const read = (plan) =>
    plan.Plans?.reduce((sum, child) => sum + read(child), 0) ??
    (plan['Actual Rows'] + (plan['Rows Removed by Filter'] ?? 0)) * plan['Actual Loops']
  return read(rows[0]['QUERY PLAN'][0].Plan)
}

for (const [name, { start, dialect }] of Object.entries(DATABASES)) {
  const rowsRead = name === 'postgres' ? rowsReadByPostgres : rowsReadByMysql
  const server = await start()
  const url = await server.createDatabase(ordersTable(name))
  const queries = []
  const db = new Kysely({ dialect: dialect(url), log: ({ query }) => queries.push(query) })
  const app = Fastify()
  await app.register(pairCrud, { db, resources: { orders: { ...RESOURCES.orders, maxPerPage: 1000 } } })

  for (const { sort, depth, ties = 0 } of CASES) {
    let cursor = ''
    for (let skipped = 0; skipped < depth; skipped += 1000) {
      cursor = (await app.inject(`/orders?sort=${sort}&fields=id&perPage=1000&cursor=${cursor}`)).json().meta.nextCursor
    }
    queries.length = 0
    assert.equal((await app.inject(`/orders?sort=${sort}&cursor=${cursor}`)).json().data.length, 20)
    let read = 0
    for (const query of queries.splice(0)) {
      read += await db.connection().execute((one) => rowsRead(one, query))
    }
    assert.ok(read >= 20)
    reportBar(`${name}: sort=${sort}, ${depth} deep`, read, { atMost: FEW_PAGES + ties, unit: 'rows read' })
  }
  await app.close()
  await db.destroy()
  await server.stop()
}
