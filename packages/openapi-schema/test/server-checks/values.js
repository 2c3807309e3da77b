import { SchemaGenerator } from '@pair/openapi-schema'
import { sql } from 'kysely'
import { ignore, openMysql, rolledBack } from '../support/databases.js'

const ring = [
  [0, 0],
  [1, 0],
  [1, 1],
  [0, 1],
]

const REFUSED = [
  ['numbers', { price: 1.005 }, /price must have at most 2 decimal places/],
  ['numbers', { fltScaled: 0.0001 }, /at most 3 decimal places/],
  ['numbers', { decUnsigned: -1 }, /must not be negative/],
  ['numbers', { big: 2 ** 53 }, /big must be a whole number/],
  ['numbers', { small: { a: 1 } }, /small must be a whole number/],
  ['numbers', { flag: null }, /flag must not be null/],
  ['enums', { eDigits: 1 }, /must be one of 2, 1, 0/],
  ['enums', { sPlain: ['read,admin'] }, /must be one of/],
  ['times', { tsNull: '2039-01-01T00:00:00Z' }, /to 2038-01-19T03:14:07Z/],
  ['times', { tsNull: '1970-01-01T00:30:00+01:00' }, /from 1970-01-01T00:00:01Z/],
  ['times', { dt: '9999-12-31T23:00:00-02:00' }, /dt must be a date and time/],
  ['times', { dt: '2016-12-31T23:59:60Z' }, /dt must be a date and time/],
  ['times', { d: '2023-02-29' }, /d must be a date/],
  ['times', { tDuration: '838:59:59.5' }, /must be a time/],
  ['payloads', { tinyText: 'é'.repeat(200) }, /at most 255 bytes/],
  ['payloads', { aText: 'half \ud83d' }, /well-formed/],
  ['payloads', { aText: { a: 1 } }, /must be a string/],
  ['payloads', { doc: { '\ud83d': 1 } }, /well-formed/],
  ['payloads', { doc: JSON.parse('[1e999]') }, /finite/],
  ['payloads', { doc: JSON.parse(`${'['.repeat(50_000)}${']'.repeat(50_000)}`) }, /nested too deeply/],
  ['payloads', { binHigh: 'AAAAAAA=' }, /at most 4 bytes/],
  ['payloads', { binDefault: 'AA==' }, /exactly 4 bytes/],
  ['payloads', { varBin: 'A' }, /base64/],
  ['shapes', { poly: { type: 'Polygon', coordinates: [ring] } }, /end each ring/],
  ['shapes', { pt: { type: 'LineString', coordinates: ring } }, /GeoJSON Point/],
  ['shapes', { geom: { type: 'Point', coordinates: [1, '2'] } }, /two numbers/],
  ['shapes', { many: { type: 'GeometryCollection', geometries: [null] } }, /GeoJSON geometry/],
]

const NORMALISED = [
  ['times', 'dt', '2024-01-02T03:04:05.999+02:00', '2024-01-02T01:04:05Z'],
  ['times', 'dt', '2024-01-02t03:04:05z', '2024-01-02T03:04:05Z'],
  ['times', 'dt', '2024-01-02 03:04:05-0130', '2024-01-02T04:34:05Z'],
  ['times', 'dtMicro', '2024-01-02T03:04:05.1234569Z', '2024-01-02T03:04:05.123456Z'],
  ['times', 'tDuration', '09:30:00.5', '09:30:00.500'],
  ['enums', 'sPlain', ['admin', 'read'], ['read', 'admin']],
  ['numbers', 'flt', 1.23456789, 1.2345679],
  ['numbers', 'decHuge', 1e-7, 1e-7],
]
const LEAST = { enums: { ePlain: 'draft' }, numbers: { flag: true, big: 0 } }

export async function values(t, { url }) {
  const { db } = openMysql(t, url)
  const generator = new SchemaGenerator({ db, onWarning: ignore })

  await t.test('toRow refuses, with a 400, what the server would refuse or change', async (t) => {
    for (const [table, body, message] of REFUSED) {
      const { toRow } = await generator.codec(table)
      const errors = { [Object.keys(body)[0]]: message }
      t.throws(() => toRow(body), { code: 'INVALID_FIELDS', statusCode: 400, extra: { errors } }, String(message))
    }
  })

  await t.test('other spellings of a value come back in one form', async (t) => {
    for (const [table, name, sent, expected] of NORMALISED) {
      const { columns, fromRow, toRow } = await generator.codec(table)
      await rolledBack(db, async (db) => {
        await db
          .insertInto(table)
          .values(toRow({ ...LEAST[table], [name]: sent }))
          .execute()
        t.strictSame(fromRow(await db.selectFrom(table).select(columns).executeTakeFirst())[name], expected)
      })
    }
  })

  await t.test('a number is never rounded', async (t) => {
    const strings = await new SchemaGenerator({ db, bigint: 'string', decimal: 'string' }).codec('numbers')
    const { columns, fromRow } = await generator.codec('numbers')
    await rolledBack(db, async (db) => {
      const exact = () => db.selectFrom('numbers').select(columns).executeTakeFirst()
      const bare = () => db.selectFrom('numbers').selectAll().executeTakeFirst()
      await sql`insert into numbers (flag, dec_huge) values (1, '0.1000000000000000000001')`.execute(db)
      for (const read of [exact, bare]) await t.rejects(read().then(fromRow), /numbers\.big .*bigint: 'string'/)
      await t.rejects(bare().then(strings.fromRow), /numbers\.big may have been rounded by the driver/)
      t.hasStrict(strings.fromRow(await exact()), {
        big: '9007199254740993',
        decHuge: '0.100000000000000000000100000000',
      })
      await sql`update numbers set big = 0`.execute(db)
      for (const read of [exact, bare]) await t.rejects(read().then(fromRow), /numbers\.dec_huge .*decimal: 'string'/)
    })
    t.throws(() => strings.toRow({ big: '9223372036854775808' }), /to 9223372036854775807/)
  })

  await t.test('ORDER BY sorts the column, not its text', async (t) => {
    const { columns, fromRow } = await generator.codec({ table: 'numbers', binds: { big: 'big' } })
    await rolledBack(db, async (db) => {
      await sql`insert into numbers (flag, big) values (1, 10), (1, 9)`.execute(db)
      t.strictSame((await db.selectFrom('numbers').select(columns).orderBy('big').execute()).map(fromRow), [
        { big: 9 },
        { big: 10 },
      ])
    })
  })

  await t.test('views are read', async (t) => {
    const { columns, fromRow } = await generator.codec('line_totals')
    await rolledBack(db, async (db) => {
      await sql`insert into order_lines (line_no, order_id, qty) values (1, 7, 2), (2, 7, 3)`.execute(db)
      const row = fromRow(await db.selectFrom('line_totals').select(columns).executeTakeFirst())
      t.strictSame(row, { orderId: 7, country: null, lineCount: 2, units: 5, bulk: 1 })
    })
  })
}
