import { SchemaGenerator } from '@pair/openapi-schema'
import { DummyDriver, Kysely, MssqlAdapter, MssqlQueryCompiler } from 'kysely'
import t from 'tap'
import { openSqlite } from './support/databases.js'
import { USERS } from './support/users-table.js'

const NAMES =
  'CREATE TABLE names (USER_ID, "first name", "2fa_code", address_1, URLPath, lastSeen, _hidden, città, "%");'
const { db } = openSqlite(
  t,
  `${USERS} ${NAMES} INSERT INTO users (email, password_hash) VALUES ('a@example.com', 'hash')`,
)
const generator = new SchemaGenerator({ db })

async function readBothWays(model) {
  const { columns, fromRow } = await generator.codec(model)
  const query = db.selectFrom('users')
  return [await query.select(columns).executeTakeFirst(), await query.selectAll().executeTakeFirst()].map(fromRow)
}

t.test('properties are camelCase', async (t) => {
  const expected = ['userId', 'firstName', '2faCode', 'address1', 'urlPath', 'lastSeen', 'hidden', 'città', '%']
  t.strictSame(Object.keys((await generator.generate('names')).properties), expected)
})

t.test('a column without a bind stays private', async (t) => {
  const model = { table: 'users', binds: { id: 'id', address: 'EMAIL', joined: 'created_at' } }
  t.strictSame(Object.keys((await generator.generate(model)).properties), ['id', 'address', 'joined'])
  t.strictSame(Object.keys((await generator.generateCreateSchema(model)).properties), ['address'])
  for (const row of await readBothWays(model)) t.strictSame(Object.keys(row), ['id', 'address', 'joined'])
  const { toRow } = await generator.codec(model)
  t.strictSame(toRow({ id: 9, address: 'b', joined: undefined, passwordHash: 'x', password_hash: 'x' }), { email: 'b' })
  for (const body of [null, [], 'text']) t.throws(() => toRow(body), { code: 'INVALID_FIELDS' })
})

t.test("two codecs' columns share a query", async (t) => {
  const { db } = openSqlite(
    t,
    'CREATE TABLE a (id INT); CREATE TABLE b (id INT); INSERT INTO a VALUES (1); INSERT INTO b VALUES (2)',
  )
  const generator = new SchemaGenerator({ db })
  const [a, b] = [await generator.codec('a'), await generator.codec('b')]
  const row = await db
    .selectFrom(['a', 'b'])
    .select([...a.columns, ...b.columns])
    .executeTakeFirst()
  t.strictSame([a.fromRow(row), b.fromRow(row)], [{ id: 1 }, { id: 2 }])
})

t.test('overrides win', async (t) => {
  const overrides = {
    email: { format: 'email', maxLength: undefined, examples: ['a@example.com'] },
    nickName: { minLength: 2 },
    bio: { type: 'array', items: { type: 'string' } },
    settings: { type: 'object' },
    age: { enum: [1, 2] },
    role: { default: 'editor' },
    isAdmin: { readOnly: true },
    passwordHash: { writeOnly: true },
  }
  const model = { table: 'users', overrides }
  const { properties, required } = await generator.generate(model)
  t.strictSame(properties.email, { type: 'string', format: 'email', examples: ['a@example.com'] })
  t.strictSame(
    properties.nickName,
    { type: 'string', maxLength: 20, minLength: 2 },
    'a default that no longer fits goes',
  )
  t.strictSame(properties.settings, { type: ['object', 'null'], additionalProperties: true })
  t.strictSame(properties.age.enum, [1, 2, null])
  t.equal(properties.role.default, 'editor')
  t.notOk('default' in (await generator.generateUpdateSchema(model)).properties.role)
  t.notOk('isAdmin' in (await generator.generateCreateSchema(model)).properties)
  t.notOk(required.includes('passwordHash') || 'default' in properties.passwordHash)
  for (const row of await readBothWays(model)) t.notOk('passwordHash' in row, 'writeOnly is never read')
  const { toRow } = await generator.codec(model)
  t.strictSame(toRow({ isAdmin: true, bio: ['a'], passwordHash: 'x' }), { bio: '["a"]', password_hash: 'x' })
})

t.test('the key', async (t) => {
  const keyOf = async (model) => (await generator.codec({ table: 'users', ...model })).key
  t.strictSame(await keyOf({}), ['id'])
  t.strictSame(await keyOf({ key: 'email' }), ['email'])
  t.strictSame(await keyOf({ key: ['role', 'nick_name'] }), ['role', 'nickName'])
  t.strictSame(await keyOf({ binds: { email: 'email' } }), [])
})

t.test('a mistake in a model is an error that names it', async (t) => {
  const generate = (model) => generator.generate({ table: 'users', ...model })
  await t.rejects(generator.generate('user'), /no table or view "user"/)
  await t.rejects(generate({ binds: { mail: 'e_mail' } }), /no column "e_mail"/)
  await t.rejects(generate({ binds: { a: 'email', b: 'email' } }), /"a" and "b" are both bound/)
  await t.rejects(generate({ binds: {} }), /binds must be/)
  await t.rejects(generate({ binds: { ['__proto__']: 'email' } }), /"__proto__"/)
  await t.rejects(generate({ overrides: { mail: {} } }), /unknown property "mail" in the overrides/)
  await t.rejects(generate({ overrides: { email: 'email' } }), /overrides must be an object of keywords/)
  await t.rejects(generate({ key: 'uuid' }), /unknown property "uuid" in the key/)
  await t.rejects(generate({ rules: {} }), /unknown option "rules"/)
  await t.rejects(generator.generate({}), /table is required/)
  await t.rejects(generator.generate(), /expected an object/)
})

t.test('a bad option is an error that names it', async (t) => {
  t.throws(() => new SchemaGenerator({}), /db is required/)
  t.throws(() => new SchemaGenerator({ db: { query() {} } }), /db must be a Kysely instance/)
  t.throws(() => new SchemaGenerator({ db, bigint: 'bigint' }), /bigint must be one of number, string/)
  t.throws(() => new SchemaGenerator({ db, decimals: 'string' }), /unknown option "decimals"/)
  t.throws(
    () => new SchemaGenerator({ db, models: { User: { tabel: 'users' } } }),
    /the model User: unknown option "tabel"/,
  )
  const dialect = {
    createDriver: () => new DummyDriver(),
    createAdapter: () => new MssqlAdapter(),
    createQueryCompiler: () => new MssqlQueryCompiler(),
  }
  await t.rejects(new SchemaGenerator({ db: new Kysely({ dialect }) }).generate('users'), {
    code: 'PAIR_ERR_UNSUPPORTED_DATABASE',
  })
})
