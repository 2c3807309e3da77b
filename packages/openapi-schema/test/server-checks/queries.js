import { SchemaGenerator } from '@pair/openapi-schema'
import { sql } from 'kysely'
import { MODELS } from '../support/awkward-models.js'
import { ignore, openMysql } from '../support/databases.js'
import { createReader } from '../support/users.js'

async function describeAll(db) {
  const generator = new SchemaGenerator({ db, models: MODELS, onWarning: ignore })
  const describe = async (name) => [
    await generator.generate(name),
    await generator.generateCreateSchema(name),
    (await generator.codec(name)).key,
  ]
  return JSON.stringify(await Promise.all(Object.keys(MODELS).map(describe)), null, 2)
}

export async function queries(t, { url, createDatabase }) {
  await t.test('a user who may only SELECT from each table gets the same', async (t) => {
    const { db } = openMysql(t, url)
    const tables = Object.values(MODELS).map((model) => model.table ?? model)
    const reader = openMysql(t, await createReader(db, url, 'reader', 'secret', tables))
    t.equal(await describeAll(reader.db), await describeAll(db))
    t.strictSame(
      reader.queries.filter((query) => !/^\s*select /.test(query)),
      [],
      'and nothing but SELECT is sent',
    )
    await t.rejects(sql`delete from enums`.execute(reader.db), /denied/)
  })

  await t.test('a grant on some columns gives those', async (t) => {
    const { db } = openMysql(t, url)
    const partial = openMysql(t, await createReader(db, url, 'partial', 'secret', [])).db
    await sql`grant select (doc), insert (a_text) on payloads to partial@'%', partial@localhost`.execute(db)
    const { properties } = await new SchemaGenerator({ db: partial }).generate({
      table: 'payloads',
      binds: { doc: 'doc' },
    })
    t.strictSame(properties, { doc: {} })
  })

  await t.test('a failure to connect is not cached', async (t) => {
    const generator = new SchemaGenerator({ db: openMysql(t, `${url}_later`).db })
    await t.rejects(generator.generate('late'), /Unknown database/)
    const later = `${new URL(url).pathname.slice(1)}_later`
    await createDatabase(`CREATE DATABASE ${later}; CREATE TABLE ${later}.late (doc JSON)`)
    t.strictSame((await generator.generate('late')).properties, { doc: {} })
  })

  await t.test('the number of queries does not grow with the tables', async (t) => {
    const tables = Array.from({ length: 20 }, (_, index) => `t${index}`)
    const many = await createDatabase(tables.map((table) => `CREATE TABLE ${table} (doc JSON);`).join(''))
    async function count(walk) {
      const { db, queries } = openMysql(t, many)
      await walk(new SchemaGenerator({ db }))
      return queries.length
    }
    const together = (size) =>
      count((generator) => Promise.all(tables.slice(0, size).map((table) => generator.generate(table))))
    const inTurn = (size) =>
      count(async (generator) => {
        for (const table of tables.slice(0, size))
          t.strictSame((await generator.generate(table)).properties, { doc: {} })
      })
    t.equal(await together(20), await together(1))
    t.equal(await inTurn(20), await inTurn(6))
  })
}
