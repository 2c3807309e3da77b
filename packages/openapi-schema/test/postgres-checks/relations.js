import { SchemaGenerator } from '@pair/openapi-schema'
import { describeModel } from '@pair/openapi-schema/internal'
import { CamelCasePlugin, sql } from 'kysely'
import { ignore, openPostgres, rolledBack } from '../support/databases.js'
import { IN_KATHMANDU, IN_UTC } from './settings.js'

const INT = { minimum: -(2 ** 31), maximum: 2 ** 31 - 1 }
const TEXT = { type: ['string', 'null'] }
const SIZES = ['tiny', 'small', "o'clock", 'x,y', 'NULL', '', '🎉']
const LONG = 'this_name_is_exactly_as_long_as_the_longest_that_is_kept_in_one'
const ODD_NAMES = {
  table: 'Odd Names',
  binds: { a: 'itemId', b: 'itemid', c: 'item_id', d: 'x.y', e: 'a "quote"', f: 'from', g: LONG },
}

const pick = (properties, keyword) =>
  Object.fromEntries(
    Object.entries(properties).flatMap(([name, each]) => (keyword in each ? [[name, each[keyword]]] : [])),
  )

export async function relations(t, { url, open }) {
  const { db } = openPostgres(t, url, IN_UTC)
  const generator = new SchemaGenerator({ db, onWarning: t.fail })
  const propertiesOf = async (table) => (await generator.generate(table)).properties
  async function read(table, from = db) {
    const { columns, fromRow } = await new SchemaGenerator({ db: from, onWarning: ignore }).codec(table)
    return (await from.selectFrom(table).select(columns).execute()).map(fromRow)
  }

  await t.test('types', async (t) => {
    const amounts = await generator.generate('amounts')
    const number = (maximum) => ({ type: ['number', 'null'], minimum: -maximum, maximum })
    const { price, thousands, trace, free } = amounts.properties
    t.equal(amounts.description, 'Numbers of every kind')
    t.strictSame(
      [price, thousands, trace, free],
      [
        { ...number(999999.99), description: 'With tax 🎉' },
        number(99000),
        number(0.0099),
        { type: ['number', 'null'] },
      ],
    )
    const words = await propertiesOf('words')
    t.strictSame(pick(words, 'maxLength'), { padded: 3, short: 2, letter: 1, label: 63 })
    t.strictSame([words.token.format, words.oneBit.type, words.boxes], ['uuid', ['boolean', 'null'], TEXT])
    t.strictSame(pick(await propertiesOf('moments'), 'format'), {
      day: 'date',
      wall: 'date-time',
      instant: 'date-time',
      rough: 'date-time',
    })

    const { tags, matrix, wrapped } = await propertiesOf('arrays')
    t.strictSame(tags, { type: ['array', 'null'], items: { ...TEXT, maxLength: 8 } })
    t.strictSame(matrix.items, { type: 'array', items: { type: ['integer', 'null'], ...INT } })
    t.strictSame(wrapped.items.enum, [...SIZES, null])

    const customs = await propertiesOf('customs')
    t.strictSame(pick(customs, 'enum'), {
      size: SIZES,
      oldSize: ['old', null],
      impostor: ['no integer', null],
      never: [null],
      side: ['left', 'right', null],
    })
    t.strictSame(customs.short, { type: 'string', maxLength: 6, default: 'blank' }, 'from two domains down')
    t.strictSame(pick(await propertiesOf('members'), 'enum'), {
      plan: ['free', "it's paid"],
      tier: ['bronze', 'gold', null],
      stars: [-1, 1, 2, null],
    })
  })

  await t.test('only a default that is known exactly is given, whatever the settings', async (t) => {
    for (const settings of [IN_UTC, IN_KATHMANDU]) {
      const other = new SchemaGenerator({ db: openPostgres(t, url, settings).db, onWarning: ignore })
      const { properties, required } = await other.generateCreateSchema('presets')
      t.equal(required, undefined)
      t.strictSame(pick(properties, 'default'), {
        three: 3,
        below: -3,
        off: false,
        quoted: "o'clock \\ ::date",
        call: 'now()',
        launch: '2021-02-03T04:05:06.000000Z',
        day: '2021-02-03',
        span: '02:30:00',
        noTags: [],
        tags: ['a', 'b c'],
        doc: { k: [1] },
        bytes: '/wE=',
        bits: '10',
        oldSize: 'old',
      })
    }
  })

  await t.test('identity, serial and generated columns are read-only', async (t) => {
    t.strictSame(Object.keys((await generator.generateCreateSchema('serials')).properties), ['ticket', 'base'])
    t.strictSame(pick(await propertiesOf('serials'), 'default'), { base: 2 })
  })

  await t.test('views, partitions and inheritance', async (t) => {
    t.strictSame(pick(await propertiesOf('present_members'), 'readOnly'), { letters: true })
    t.strictSame(await read('plan_totals'), [{ plan: 'free', total: 1, mean: 1 }])
    t.strictSame(await read('login_days'), [{ day: '2030-05-06', total: 1 }])
    t.strictSame(await propertiesOf('unfilled'), { id: { type: ['integer', 'null'], ...INT, readOnly: true } })
    for (const table of ['logins', 'logins_2030'])
      t.strictSame(await read(table), [{ day: '2030-05-06', number: 1, memberId: 1 }])
    t.strictSame([await read('vehicles'), await read('boats')], [[{ id: 1 }], [{ id: 1, masts: 2 }]])
    t.strictSame(await propertiesOf('hollow'), {})
    t.hasStrict((await describeModel(generator, 'login_flags')).foreignKeys, [
      { columns: ['number', 'day'], properties: ['number', 'day'], tableId: 'logins', references: ['number', 'day'] },
    ])
    t.equal((await describeModel(generator, 'login_flags')).foreignKeys.length, 1, 'none for each partition')
    t.strictSame((await describeModel(generator, 'members')).uniqueKeys, [['id']], 'no partial or computed key')
  })

  await t.test('names', async (t) => {
    t.strictSame(Object.keys(await propertiesOf('odd names')), ['id'])
    t.strictSame(await propertiesOf('public.amounts'), await propertiesOf('amounts'))
    await t.rejects(generator.generate('AMOUNTS'), { code: 'PAIR_ERR_UNREADABLE_TABLE' })
    const [odd, archived] = await Promise.all([generator.codec(ODD_NAMES), generator.codec('archive.amounts')])
    t.strictSame([odd.key, archived.key], [['b', 'a'], ['code']])
    await rolledBack(db, async (db) => {
      for (const [table, { columns, fromRow, toRow }, body] of [
        ['Odd Names', odd, { a: 1, b: 2, c: 3, d: 'd', e: 'e', f: 'f', g: 'g' }],
        ['archive.amounts', archived, { code: 'x' }],
      ]) {
        t.strictSame(
          fromRow(await db.insertInto(table).values(toRow(body)).returning(columns).executeTakeFirst()),
          body,
        )
      }
    })
    const { toRow } = await new SchemaGenerator({ db: db.withPlugin(new CamelCasePlugin()) }).codec(ODD_NAMES)
    t.throws(() => toRow({ a: 1 }), /would rename Odd Names\.itemId/, 'and not write to item_id')

    const onPath = new SchemaGenerator({ db: openPostgres(t, url, { options: '-c search_path=archive,public' }).db })
    t.strictSame([(await onPath.codec('amounts')).key, (await onPath.codec('posts')).key], [['code'], ['id']])
  })

  await t.test('the cache knows a table by either name', async (t) => {
    const { db } = await open(t, [...'abcd'].map((table) => `CREATE TABLE ${table} (one text);`).join(''))
    const walker = new SchemaGenerator({ db })
    const namesOf = async (table) => Object.keys((await walker.generate(table)).properties)
    for (const table of ['public.a', 'b', 'c', 'd']) await namesOf(table)
    t.ok((await namesOf('pg_timezone_names')).includes('abbrev'), "and finds the server's own in the midst of a walk")
    await sql`alter table a add two text`.execute(db)
    walker.clearCache('a')
    t.strictSame(await namesOf('public.a'), ['one', 'two'])
  })

  await t.test('a role sees what it was granted', async (t) => {
    await sql`create role reader login`.execute(db)
    const reader = openPostgres(t, url.replace('postgres@', 'reader@')).db
    t.strictSame(await read('members', reader), [{ id: 1, email: 'grace@example.com' }])
    t.strictSame(await read('posts', reader), [{ id: 1, isShared: true }])
    const limited = new SchemaGenerator({ db: reader })
    const outcomes = await Promise.allSettled(
      ['posts', 'amounts', 'archive.amounts'].map((table) => limited.codec(table)),
    )
    t.strictSame(
      outcomes.map(({ value, reason }) => value?.key ?? reason.code),
      [['id'], 'PAIR_ERR_UNREADABLE_TABLE', 'PAIR_ERR_UNREADABLE_TABLE'],
    )
  })

  await t.test('a session that is not in UTC stops only a codec, for a column without a zone', async (t) => {
    const zoned = new SchemaGenerator({ db: openPostgres(t, url, IN_KATHMANDU).db })
    await t.resolves(Promise.all([zoned.codec('members'), zoned.generate('moments')]))
    await t.rejects(zoned.codec('moments'), {
      code: 'PAIR_ERR_UNSUPPORTED_DATABASE',
      message: /not in UTC.*timezone=UTC/s,
    })
  })

  await t.test('the number of queries does not grow with the tables', async (t) => {
    const tables = Array.from({ length: 20 }, (_, index) => `t${index}`)
    const { db, queries } = await open(
      t,
      tables.map((table) => `CREATE TABLE ${table} (d date DEFAULT '2020-01-01');`).join(''),
    )
    async function count(size) {
      const fresh = new SchemaGenerator({ db })
      await Promise.all(tables.slice(0, size).map((table) => fresh.generate(table)))
      return queries.splice(0).length
    }
    t.equal(await count(20), await count(1))
  })
}
