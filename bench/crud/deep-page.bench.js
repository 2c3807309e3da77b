// How many rows the database reads for a page of 20 by cursor, deep in 200,000.
import assert from 'node:assert/strict'
import pairCrud from '@pair/crud'
import Fastify from 'fastify'
import { Kysely } from 'kysely'
import { reportBar } from '../measure.js'
import { DATABASES } from '../openapi-schema/databases.js'
import { ordersTable, RESOURCES } from './orders.js'
import { rowsRead } from './rows-read.js'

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

for (const [name, { start, dialect }] of Object.entries(DATABASES)) {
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
    const read = await rowsRead(name, db, queries.splice(0))
    assert.ok(read >= 20)
    reportBar(`${name}: sort=${sort}, ${depth} deep`, read, { atMost: FEW_PAGES + ties, unit: 'rows read' })
  }
  await app.close()
  await db.destroy()
  await server.stop()
}
