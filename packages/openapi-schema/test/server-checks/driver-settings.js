import { SchemaGenerator } from '@pair/openapi-schema'
import { CamelCasePlugin, sql } from 'kysely'
import { fixture, ignore, openMysql, useTimeZone } from '../support/databases.js'

// One row each, which every setting keeps whole.
const ROWS = {
  times: {
    yr: 1999,
    d: '2024-02-29',
    tDuration: '-100:00:00.500',
    dt: '1883-07-01T23:30:00Z',
    dtMicro: '2024-12-31T23:59:59.123000Z',
    touched: '2024-07-01T00:00:00.001Z',
  },
  numbers: {
    flag: false,
    bitOne: false,
    bitEight: 200,
    bitWide: 2 ** 53 - 1,
    big: -5,
    decZerofill: 1.5,
    price: 19.9,
    flt: 0.1,
  },
  enums: { ePlain: 'live', eDigits: '1', sPlain: ['read', 'admin'], sNone: [] },
  payloads: {
    id: 'AAECAwQFBgcICQoLDA0O/w==',
    doc: '123',
    docNull: { a_b: [null] },
    checkedText: '"x"',
    notJson: '[1]',
  },
  shapes: {
    geom: { type: 'Point', coordinates: [1, 2] },
    line: {
      type: 'LineString',
      coordinates: [
        [0, 0.5],
        [1, 1],
      ],
    },
  },
}

const SETTINGS = [
  {},
  { timezone: 'Z', supportBigNumbers: true },
  { timezone: '+09:00', decimalNumbers: true },
  { timezone: '-08:30', dateStrings: ['DATE', 'DATETIME'], jsonStrings: true },
  { dateStrings: true, supportBigNumbers: true, bigNumberStrings: true },
  { plugins: [new CamelCasePlugin({ maintainNestedObjectKeys: true })] },
]

export async function driverSettings(t, { createDatabase }) {
  const url = await createDatabase(fixture('awkward.sql'))
  const { db: writer } = openMysql(t, url)
  const expected = {}
  for (const [table, body] of Object.entries(ROWS)) {
    const { columns, fromRow, toRow } = await new SchemaGenerator({ db: writer, onWarning: ignore }).codec(table)
    await writer.insertInto(table).values(toRow(body)).execute()
    expected[table] = { ...fromRow(await writer.selectFrom(table).select(columns).executeTakeFirst()), ...body }
  }

  for (const zone of ['Europe/Rome', 'Asia/Tokyo']) {
    await t.test(`columns and selectAll() agree under every setting, in ${zone}`, async (t) => {
      useTimeZone(t, zone)
      for (const settings of SETTINGS) {
        const { db } = openMysql(t, url, settings)
        const generator = new SchemaGenerator({ db, onWarning: ignore })
        for (const [table, row] of Object.entries(expected)) {
          const { columns, fromRow } = await generator.codec(table)
          const label = `${table} with ${Object.keys(settings)}`
          t.strictSame(fromRow(await db.selectFrom(table).select(columns).executeTakeFirst()), row, label)
          t.strictSame(fromRow(await db.selectFrom(table).selectAll().executeTakeFirst()), row, `${label}, bare`)
        }
      }
    })
  }

  await t.test('a row that is read and written back is unchanged', async (t) => {
    useTimeZone(t, 'America/Sao_Paulo')
    // Half past midnight did not exist there on that day.
    await sql`insert into times (dt, dt_micro) values ('2005-10-16 00:30:00', '2024-01-02 03:04:05.123456')`.execute(
      writer,
    )
    await sql`insert into numbers (flag, not_a_flag, flt, bit_wide) values (1, 0, 16777216, ~0)`.execute(writer)
    await sql`update numbers set not_a_flag = 1, dec_huge = '12345678901234567890.123456789012345678901234567891'`.execute(
      writer,
    )
    const { db } = openMysql(t, url, {
      decimalNumbers: true,
      plugins: [new CamelCasePlugin({ underscoreBeforeDigits: true })],
    })
    const generator = new SchemaGenerator({ db, bigint: 'string', decimal: 'string', onWarning: ignore })
    const raw = openMysql(t, url, { typeCast: false }).db
    for (const table of Object.keys(ROWS)) {
      const { columns, fromRow, toRow } = await generator.codec(table)
      const stored = () =>
        raw
          .selectFrom(table)
          .selectAll()
          .select(table === 'numbers' ? [sql`flt + 0e0`.as('f')] : [])
          .execute()
      const before = await stored()
      for (const row of await db.selectFrom(table).select(columns).select('id').execute()) {
        await db
          .updateTable(table)
          .set(toRow(fromRow(row)))
          .where('id', '=', row.id)
          .execute()
      }
      t.strictSame(await stored(), before, table)
    }
  })
}
