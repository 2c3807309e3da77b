import { SchemaGenerator } from '@pair/openapi-schema'
import { LongNumber } from '@pair/openapi-schema/internal'
import { sql } from 'kysely'
import { ignore, openPostgres, rolledBack, useTimeZone } from '../support/databases.js'
import { AWKWARD, IN_UTC } from './settings.js'

const AS_TEXT = { type: 'string', format: undefined }
const STRING = { type: 'string' }

// Table, column, the server's input, the value or the error, and an override.
const STORED = [
  ['amounts', 'big', '9223372036854775807', /amounts\.big holds a number.*bigint: 'string'/],
  ['amounts', 'big', '-9007199254740993', '-9007199254740993', STRING],
  ['amounts', 'free', '123456789012345678901234.5', '123456789012345678901234.5', STRING],
  ['amounts', 'price', 'NaN', /amounts\.price holds NaN or Infinity.*format: undefined/],
  ['amounts', 'free', 'Infinity', 'Infinity', AS_TEXT],
  ['amounts', 'single', '-Infinity', /amounts\.single holds NaN or Infinity/],
  ['amounts', 'twice', 'NaN', 'NaN', AS_TEXT],
  ['amounts', 'single', '0.1', 0.1],
  ['amounts', 'fee', '-1234567.89', -1234567.89],
  ['amounts', 'flag', 't', 1, { type: 'integer' }],
  ['words', 'padded', 'a', 'a'],
  ['words', 'host', '192.0.2.7', '192.0.2.7'],
  ['words', 'host', '192.0.2.7/24', '192.0.2.7/24'],
  ['words', 'network', '2001:db8::/48', '2001:db8::/48'],
  ['words', 'card', '02-00-00-00-00-0A', '02:00:00:00:00:0a'],
  ['words', 'terms', 'y:2 x:1', "'x':1 'y':2"],
  ['words', 'page', '<p/>', '<p/>'],
  ['words', 'place', '(0.5,1)', '(0.5,1)'],
  ['words', 'boxes', '{(1,1),(0,0);(2,2),(0,0)}', '{(1,1),(0,0);(2,2),(0,0)}'],
  ['moments', 'day', '2024-03-31', '2024-03-31'],
  ['moments', 'wall', '2024-03-31 02:30:00.000001', '2024-03-31T02:30:00.000001Z'],
  ['moments', 'instant', '1800-01-01 00:00+00', '1800-01-01T00:00:00.000000Z'],
  ['moments', 'day', 'infinity', /moments\.day holds infinity, or a year outside/],
  ['moments', 'day', '0100-02-03 BC', /moments\.day holds infinity, or a year outside/],
  ['moments', 'wall', '20000-01-01', /moments\.wall holds infinity, or a year outside/],
  ['moments', 'day', 'infinity', 'infinity', AS_TEXT],
  ['moments', 'instant', '0100-02-03 04:05:06+00 BC', '0100-02-03 04:05:06+00 BC', AS_TEXT],
  ['moments', 'clock', '24:00', '24:00:00'],
  ['moments', 'zoned', '08:00+05:45', '08:00:00+05:45'],
  ['moments', 'span', '1 year -2 days 03:00:00.5', '1 year -2 days +03:00:00.5'],
  ['moments', 'term', '15 months', '1 year 3 mons'],
  ['payloads', 'raw', '"\\u0000"', '\0'],
  ['payloads', 'doc', '{"snake_case": 1.50}', { snake_case: 1.5 }],
  ['payloads', 'doc', '98765432109876543210', new LongNumber('98765432109876543210')],
  ['payloads', 'needed', 'null', null],
  ['arrays', 'wholes', '[0:1]={7,NULL}', [7, null]],
  ['arrays', 'wholes', '{{1},{2}}', /arrays\.wholes is an array of another depth/],
  ['arrays', 'wholes', '{{1},{2}}', [[1], [2]], { items: {} }],
  ['arrays', 'matrix', '{1,2}', /arrays\.matrix is an array of another depth/],
  ['arrays', 'matrix', '{1,2}', [1, 2], { items: { type: 'integer' } }],
  ['arrays', 'wholes', '{NULL}', /holds a NULL element/, { items: { type: 'integer' } }],
  ['arrays', 'bigs', '{9007199254740993}', ['9007199254740993'], { items: STRING }],
  ['arrays', 'prices', '{12345678901234567890.12}', ['12345678901234567890.12'], { items: STRING }],
  ['arrays', 'prices', '{NaN}', /arrays\.prices holds NaN/],
  ['arrays', 'days', '{2024-03-31,infinity}', '{2024-03-31,infinity}', STRING],
  ['arrays', 'docs', '{[1],"null"}', [[1], null]],
  ['customs', 'last_visit', '("a ""b""",,2024-02-01 00:00+00)', '("a ""b""",,"2024-02-01 00:00:00+00")'],
  ['customs', 'last_visit', '(,,)', '(,,)'],
  ['customs', 'visits', '{"(x,1,2024-02-01 00:00+00)",NULL}', ['(x,1,"2024-02-01 00:00:00+00")', null]],
  ['customs', 'seats', '[1,3]', '[1,4)'],
  ['customs', 'stay', '(2024-02-01 00:00+00,)', '("2024-02-01 00:00:00+00",)'],
  ['customs', 'stay', 'empty', 'empty'],
  ['customs', 'holidays', '{[2024-02-01,2024-02-02]}', '{[2024-02-01,2024-02-03)}'],
  ['customs', 'gaps', '{}', '{}'],
]

const REFUSED = [
  ['amounts', { thousands: 1500 }, /multiple of 1000/],
  ['amounts', { trace: 0.01 }, /nearer to 0/],
  ['amounts', { price: 0.001 }, /at most 2 decimal places/],
  ['amounts', { single: 1e-50 }, /too near to 0/],
  ['words', { body: 'a\0b' }, /U\+0000/],
  ['words', { token: 'urn:uuid:00000000-0000-0000-0000-000000000001' }, /must be a UUID/],
  ['words', { nibble: '012' }, /nibble must match/],
  ['words', { label: 'é'.repeat(32) }, /at most 63 bytes/],
  ['moments', { clock: '24:00:01' }, /from 00:00:00 to 24:00:00/],
  ['payloads', { doc: { a: '\\\0' } }, /U\+0000/],
  ['arrays', { tags: ['\0'] }, /U\+0000/],
  ['arrays', { tags: '{a}' }, /must be an array/],
  ['arrays', { wholes: [[1]] }, /whole number/],
  ['arrays', { matrix: [[1], [2, 3]] }, /arrays of one length/],
  ['arrays', { matrix: [[]] }, /none empty/],
  ['customs', { never: 'x' }, /never must be one of/],
]

export async function values(t, { url }) {
  useTimeZone(t, 'Europe/Rome')
  for (const [title, settings] of Object.entries({ 'a plain session': IN_UTC, 'an awkward session': AWKWARD })) {
    await t.test(`stored values are read, and written back, in ${title}`, async (t) => {
      const { db } = openPostgres(t, url, settings)
      const generator = new SchemaGenerator({ db, onWarning: ignore })
      for (const [table, column, input, expected, override = {}] of STORED) {
        const { columns, fromRow, toRow } = await generator.codec({
          table,
          binds: { value: column },
          overrides: { value: override },
        })
        await rolledBack(db, async (db) => {
          if (settings === AWKWARD) await sql`set local time zone 'Asia/Kathmandu'`.execute(db)
          const row = await db
            .insertInto(table)
            .values({ [column]: input })
            .returning(columns)
            .executeTakeFirst()
          if (expected instanceof RegExp) return t.throws(() => fromRow(row), expected)
          const again = await db
            .updateTable(table)
            .set(toRow(fromRow(row)))
            .returning(columns)
            .executeTakeFirst()
          t.strictSame([fromRow(row).value, fromRow(again).value], [expected, expected], `${column}: ${input}`)
        })
      }
    })
  }

  const { db } = openPostgres(t, url, IN_UTC)
  const generator = new SchemaGenerator({ db })

  await t.test('toRow refuses, with a 400, what the server would refuse or change', async (t) => {
    for (const [table, body, message] of REFUSED) {
      const { toRow } = await generator.codec(table)
      t.throws(() => toRow(body), { statusCode: 400, message })
    }
  })

  await t.test('selectAll() gives the same, or an error where the driver has changed a value', async (t) => {
    const bodies = {
      amounts: { big: 5, flag: false, price: 1.5, single: 0.1, fee: -1234.5 },
      words: { padded: 'a', bytes: 'AP8=', oneBit: true, host: '192.0.2.7' },
      moments: { day: '2024-03-31', wall: '2024-07-01T02:30:00.123Z', instant: '2024-03-31T01:30:00Z' },
      payloads: { raw: '"text"', doc: [] },
      arrays: { matrix: [[1], [2]], sizes: ['x,y', null], days: ['2024-03-31'], blobs: ['AP8='], docs: [[1], 'a'] },
    }
    await rolledBack(db, async (db) => {
      for (const [table, body] of Object.entries(bodies)) {
        const { columns, fromRow, toRow } = await generator.codec(table)
        const exact = await db.insertInto(table).values(toRow(body)).returning(columns).executeTakeFirst()
        t.strictSame(fromRow(await db.selectFrom(table).selectAll().executeTakeFirst()), fromRow(exact))
      }
      const { fromRow } = await generator.codec('moments')
      const { rows } = await sql`select '1 day'::interval as span`.execute(db)
      t.throws(() => fromRow(rows[0]), /moments\.span was changed by the driver/)
    })
  })
}
