import assert from 'node:assert/strict'
import pairCrud from '@pair/crud'
import { idempotency } from '@pair/request'
import { createApp } from '@pair/test-support'
import fc from 'fast-check'
import { ALL, callerOf, openApp, shopResources, shopTables, TYPES } from '../support/shop.js'

const MYSQL = ['VARCHAR(30)', 'CHAR(30)']
/** Column types under which the database takes different texts for equal. */
const TENANT_TYPES = {
  mysql: MYSQL,
  mariadb: MYSQL,
  postgres: ['TEXT COLLATE loose', 'CITEXT', 'CHAR(30)'],
  sqlite: ['TEXT COLLATE NOCASE', 'TEXT COLLATE RTRIM'],
}
const POSTGRES = `CREATE EXTENSION citext;
  CREATE COLLATION loose (provider = icu, locale = 'und-u-ks-level1-ka-shifted', deterministic = false);`
const ALIKE = [
  ['a', 'A', 'á', 'a\u0301'],
  ['e', 'É', 'é'],
  ['ss', 'ß', 'SS'],
  ['😀', '😁'],
  ['3'],
  ['x', 'x ', 'x\u200b'],
]
const lookalikes = fc
  .array(
    fc.constantFrom(...ALIKE).chain((forms) => fc.tuple(fc.constantFrom(...forms), fc.constantFrom(...forms))),
    { minLength: 1, maxLength: 3 },
  )
  .map((parts) => [0, 1].map((side) => parts.map((part) => part[side]).join('')))
  .filter(([one, other]) => one !== other)
const examples = [[['aB3x', 'Ab3X']], [['josé', 'jose']], [['acme', 'acme ']]]

export async function tenantsStayApart(t, database) {
  const { before = '', serial } = TYPES[database.name]
  for (const type of TENANT_TYPES[database.name]) {
    const statements = `${before} ${database.name === 'postgres' ? POSTGRES : ''}
      CREATE TABLE users (id ${serial} PRIMARY KEY, org ${type} NOT NULL, name VARCHAR(9));
      CREATE TABLE notes (id ${serial} PRIMARY KEY, org ${type} NOT NULL, user_id INTEGER, FOREIGN KEY (user_id) REFERENCES users (id))`
    const common = { operations: ALL, scope: { org: ({ headers }) => decodeURIComponent(headers['x-tenant']) } }
    const { call, db } = await openApp(t, database, statements, {
      users: {
        ...common,
        model: 'users',
        searchable: ['name'],
        includes: { notes: { resource: 'notes', create: true } },
      },
      notes: { ...common, model: 'notes', includes: { user: 'users' } },
    })
    const as = (tenant) => (line, body) => call(line, body, { 'x-tenant': encodeURIComponent(tenant) })

    async function areApart(tenants) {
      await db.deleteFrom('notes').execute()
      await db.deleteFrom('users').execute()
      const [owner, other] = tenants.map(as)
      const created = await owner('POST /users', { name: 'Owner', notes: [{}] })
      // CHAR drops a space at the end, which would give the row to another tenant.
      if (type.startsWith('CHAR') && tenants[0].endsWith(' ')) return assert.equal(created.status, 400)
      const user = created.body
      const path = `/users/${user.id}`
      for (const url of ['/users', '/users?cursor=', '/users?search=own', `/users?filter[id]=${user.id}`, '/notes']) {
        assert.deepEqual((await other(`GET ${url}`)).body.data, [])
      }
      for (const line of [`GET ${path}`, `PATCH ${path}`, `DELETE ${path}`, `DELETE /notes/${user.notes[0].id}`]) {
        assert.equal((await other(line, line.startsWith('PATCH') ? { name: 'Other' } : undefined)).status, 404)
      }
      assert.equal((await other('POST /notes', { userId: user.id })).status, 400)
      if (type.startsWith('CHAR') && tenants[1].endsWith(' ')) return
      // As another program may have written it.
      await db.insertInto('notes').values({ org: tenants[1], user_id: user.id }).execute()
      assert.equal((await other('GET /notes?include=user')).body.data[0].user, null)
      assert.deepEqual((await owner(`GET ${path}?include=notes`)).body, user)
    }
    await t.resolves(
      fc.assert(fc.asyncProperty(lookalikes, areApart), {
        seed: 20_300_101,
        numRuns: 15,
        examples,
        endOnFailure: true,
      }),
      type,
    )
  }
}

export async function keyedWrites(t, database) {
  const { db, queries } = await database.open(t, shopTables(database.name))
  const config = { create: { idempotent: true }, delete: { idempotent: true } }
  async function start() {
    const app = createApp(t)
    await app.register(idempotency, { db, caller: () => 'ada' })
    await app.register(pairCrud, { db, resources: shopResources({ orders: { config } }) })
    await app.ready()
    return callerOf(app)
  }
  const [first, second] = [await start(), await start()]
  const keyed = { 'idempotency-key': 'one' }
  const essence = ({ status, text, headers }) => [status, text, headers.etag, headers.location, headers['content-type']]

  queries.length = 0
  const created = await first('POST /orders', { total: 1 }, keyed)
  const statements = queries.map(({ sql }) => sql)
  const marked = statements.findIndex((sql) => /^update \S*pair_/.test(sql))
  t.ok(marked > 0 && marked < statements.indexOf('commit'), 'the key is marked before the commit')
  t.match(queries[marked].parameters.map(String).join(), created.headers.location, 'with its reply')
  t.strictSame(essence(await second('POST /orders', { total: 1 }, keyed)), essence(created))
  t.equal(
    (await second('POST /orders', { total: 1 }, { ...keyed, 'x-tenant': '2' })).status,
    422,
    'the same user in another tenant',
  )

  for (const call of [first, second]) {
    t.equal((await call(`DELETE ${created.headers.location}`, undefined, { 'idempotency-key': 'two' })).status, 204)
  }
}
