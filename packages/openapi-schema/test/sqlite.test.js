import { SchemaGenerator } from '@pair/openapi-schema'
import fc from 'fast-check'
import { CamelCasePlugin } from 'kysely'
import t from 'tap'
import { base64, decimals, instants } from './support/bodies.js'
import { fixture, openSqlite, useTimeZone } from './support/databases.js'
import { assertRoundTrips, echoApp } from './support/echo-app.js'

const SAFE = { minimum: Number.MIN_SAFE_INTEGER, maximum: Number.MAX_SAFE_INTEGER }
const ID = { type: 'integer', ...SAFE, readOnly: true }
const TEXT = { type: ['string', 'null'] }

function setUp(t, statements = '', options = {}, settings = {}) {
  const { db, database } = openSqlite(t, fixture('awkward-sqlite.sql') + statements, settings)
  const generator = new SchemaGenerator({ db, onWarning: t.fail, ...options })
  async function read(model, bare = false) {
    const { columns, fromRow } = await generator.codec(model)
    const query = db.selectFrom(model.table ?? model)
    return (await (bare ? query.selectAll() : query.select(columns)).execute()).map(fromRow)
  }
  return { db, database, generator, read, propertiesOf: async (table) => (await generator.generate(table)).properties }
}

t.test('CHECK (column IN (…)) is an enum, and nothing else is', async (t) => {
  t.strictSame(await setUp(t).propertiesOf('enums'), {
    id: ID,
    ePlain: { type: 'string', enum: ['draft', 'live'] },
    eDefault: { type: 'string', enum: ['draft', 'live'], default: 'live' },
    eNullable: { ...TEXT, enum: ['yes', 'no', null] },
    eAwkward: { type: 'string', enum: ['a,b', "it's", ')', 'C:\\temp', '--'], default: "it's" },
    eEmoji: { type: 'string', enum: ['😀', '?', ''], default: '😀' },
    eNumber: { type: ['integer', 'null'], ...SAFE, enum: [-1, 2, 3, null] },
    notIn: TEXT,
    either: TEXT,
    quoted: { ...TEXT, default: 'CHECK (quoted IN (1))' },
  })
})

t.test('declared types and defaults', async (t) => {
  const { propertiesOf } = setUp(t)
  t.strictSame(await propertiesOf('numbers'), {
    id: ID,
    flag: { type: 'boolean' },
    flagOn: { type: 'boolean', default: true },
    flagWord: { type: ['boolean', 'null'], default: false },
    whole: { type: 'integer', ...SAFE, default: -1 },
    big: { type: 'integer', ...SAFE },
    price: { type: 'number', minimum: -99999999.99, maximum: 99999999.99, default: 19.9 },
    dbl: { type: 'number', format: 'double', default: 1e21 },
    xSum: { type: 'integer', ...SAFE },
  })
  const times = await propertiesOf('times')
  t.hasStrict(times, { d: { format: 'date', default: '2024-02-29' }, dtLiteral: { default: '2000-01-01T00:00:00Z' } })
  t.strictSame(times.createdAt, { type: 'string', format: 'date-time' })
  const { doc, docLiteral, checkedText, binHigh, nullWord, noDefault } = await propertiesOf('payloads')
  t.strictSame([doc, docLiteral, checkedText], [{}, { default: {} }, {}])
  t.strictSame([binHigh.default, nullWord.default, noDefault.default], ['/wA=', 'NULL', undefined])
})

t.test('keys, generated columns and views', async (t) => {
  const { generator, read } = setUp(t, 'INSERT INTO lines VALUES (1, 7), (2, 7)')
  const required = async (table) => (await generator.generateCreateSchema(table)).required
  t.strictSame(Object.keys((await generator.generateCreateSchema('computed')).properties), ['qty'])
  t.strictSame(await required('countries'), ['code', 'name'])
  t.strictSame(await required('no_row_id'), ['id'])
  t.strictSame(await required('INT_KEY'), ['id'], "a table's name has no letter case")
  t.strictSame((await generator.codec('lines')).key, ['orderId', 'lineNo'])
  t.strictSame(await read('line_totals'), [{ orderId: 7, lineCount: 2 }])
})

for (const [zone, settings] of [
  ['UTC', {}],
  ['Pacific/Chatham', { safeIntegers: true, plugins: [new CamelCasePlugin()] }],
]) {
  t.test(`random bodies come back equal in ${zone}`, async (t) => {
    useTimeZone(t, zone)
    const tables = ['enums', 'times', 'payloads', 'computed', 'countries', 'lines', 'no_row_id', 'int_key']
    const models = { ...Object.fromEntries(tables.map((table) => [table, table])), odd: 'odd names' }
    models.numbers = { table: 'numbers', overrides: { big: { default: 0 } } }
    const narrower = {
      numbers: { price: decimals(99999999.99, 2) },
      times: { dt: fc.oneof(instants(0), instants(3)), dtMicro: instants(6) },
      payloads: { id: base64(0, 99), binHigh: base64(0, 4) },
    }
    const app = await echoApp(t, { db: setUp(t, '', {}, settings).db, models })
    for (const name of Object.keys(models)) await t.resolves(assertRoundTrips(app, name, narrower[name], 100), name)
  })
}

t.test('columns serve RETURNING too', async (t) => {
  const { db, generator } = setUp(t)
  const { columns, fromRow, toRow } = await generator.codec('computed')
  const row = await db
    .insertInto('computed')
    .values(toRow({ qty: 2 }))
    .returning(columns)
    .executeTakeFirst()
  t.strictSame(fromRow(row), { id: 1, qty: 2, nextVirtual: 'after 2', signStored: 1 })
})

t.test('what others have stored', async (t) => {
  const { read, database } = setUp(
    t,
    `INSERT INTO times (dt) VALUES ('2024-01-02T05:04:05.5+02:00'), ('2024-01-02 03:04'), ('2024-01-02')`,
  )
  const expected = ['2024-01-02T03:04:05.5Z', '2024-01-02T03:04:00Z', '2024-01-02T00:00:00Z']
  t.strictSame(
    (await read('times')).map((row) => row.dt),
    expected,
  )
  t.strictSame(await read('times', true), await read('times'))
  database.exec(`UPDATE times SET dt = 1704164645; INSERT INTO payloads (id, doc) VALUES (x'', '{oops')`)
  await t.rejects(read('times'), /times\.dt holds a number; override its type/)
  await t.rejects(read('payloads'), /payloads\.doc is not valid JSON/)
})

t.test('a number is never rounded', async (t) => {
  const rows = `CREATE TABLE money (amount DECIMAL(30, 2)); INSERT INTO money VALUES (9007199254740993), (19.9);
    INSERT INTO numbers (flag) VALUES (1)`
  const numbers = setUp(t, rows)
  for (const bare of [false, true]) {
    await t.rejects(numbers.read('numbers', bare), /numbers\.big .*bigint: 'string'/)
    await t.rejects(numbers.read('money', bare), /money\.amount .*decimal: 'string'/)
  }
  const strings = setUp(t, rows, { bigint: 'string', decimal: 'string' })
  t.hasStrict(await strings.read('numbers'), [{ id: 1, big: '9007199254740993', price: '19.90' }])
  t.strictSame(await strings.read('money'), [{ amount: '9007199254740993.00' }, { amount: '19.90' }])
  const { toRow } = await strings.generator.codec('money')
  t.throws(() => toRow({ amount: '1234567890123456789.01' }), /more digits than SQLite can store/)
})

t.test('dates as other libraries store them', async (t) => {
  const stored = `CREATE TABLE stamps (written DATETIME, counted DATETIME);
    INSERT INTO stamps VALUES ('2030-03-04 09:30:00.000 +00:00', 1898847000000)`
  const { generator, read } = setUp(t, stored)
  const model = { table: 'stamps', overrides: { counted: { type: 'integer' } } }
  t.strictSame(await read(model), [{ written: '2030-03-04T09:30:00.000Z', counted: 1898847000000 }])
  t.strictSame((await generator.generate(model)).properties.counted, { type: ['integer', 'null'], ...SAFE })
  t.strictSame((await generator.codec(model)).toRow({ counted: 5 }), { counted: 5 })
})
