import { SchemaGenerator } from '@pair/openapi-schema'
import { sql } from 'kysely'
import { ignore, openMysql } from '../support/databases.js'

const TABLES = `
  SET sql_mode = '';
  CREATE TABLE legacy (seen DATETIME NOT NULL DEFAULT '0000-00-00 00:00:00', born DATE NULL, level TINYINT(1) DEFAULT 5);
  INSERT INTO legacy (born) VALUES ('1980-00-00');
  CREATE TABLE constants (
    negative INT DEFAULT (-7), words TEXT DEFAULT ('caffè \\\\ "x"'), fine FLOAT DEFAULT 1.2345678,
    wide TEXT CHARACTER SET utf16, old TEXT CHARACTER SET latin1, sure ENUM('y','?') CHARACTER SET latin1,
    late VARCHAR(20), CONSTRAINT late_json CHECK (json_valid(late))
  ) CHARSET utf8mb4;
  INSERT INTO constants (late) VALUES ('"1"');
  CREATE TABLE shapes (g GEOMETRY, doc JSON);
  INSERT INTO shapes VALUES (ST_GeomFromText('MULTIPOINT(1 2, 3 4)'), '{"id": 9007199254740993}');
  CREATE TABLE checked (doc JSON CHECK (doc IS NOT NULL), mood TEXT DEFAULT ('😀')) CHARSET utf8mb4;
  CREATE TABLE Cs (upper_case INT); CREATE TABLE gone (a INT);
  CREATE VIEW broken AS SELECT a FROM gone; DROP TABLE gone;`

const OWN_TYPES = {
  mysql: ['place POINT SRID 4326', { place: { type: 'Point', coordinates: [120.5, 41.9] } }],
  mariadb: [
    'a UUID, b INET4, c INET6, d TEXT COMPRESSED',
    { a: '123e4567-e89b-12d3-a456-426614174000', b: '192.0.2.1', c: '2001:db8::1', d: 'text' },
  ],
}

export async function otherColumns(t, { name, createDatabase }) {
  const [ownColumns, ownRow] = OWN_TYPES[name]
  const { db } = openMysql(t, await createDatabase(`${TABLES} CREATE TABLE own (${ownColumns})`))
  const generator = new SchemaGenerator({ db, onWarning: ignore })
  async function read(model, bare = false) {
    const { columns, fromRow } = await generator.codec(model)
    const query = db.selectFrom(model.table ?? model)
    return fromRow(await (bare ? query.selectAll() : query.select(columns)).executeTakeFirst())
  }

  await t.test('zero dates, and numbers in a TINYINT(1)', async (t) => {
    t.strictSame((await generator.generateCreateSchema('legacy')).properties.seen, {
      type: 'string',
      format: 'date-time',
    })
    await t.rejects(read('legacy'), /legacy\.seen is a zero date.*overrides/)
    const seen = { type: ['string', 'null'] }
    t.strictSame(await read({ table: 'legacy', overrides: { seen } }), { seen: null, born: null, level: true })
    const model = { table: 'legacy', overrides: { seen, level: { type: 'integer' } } }
    t.hasStrict(await read(model, true), { seen: null, level: 5 })
    t.strictSame((await generator.generate(model)).properties.level, {
      type: ['integer', 'null'],
      minimum: -128,
      maximum: 127,
      default: 5,
    })
  })

  await t.test('constants, character sets and checks', async (t) => {
    const { properties } = await generator.generate('constants')
    t.equal(properties.negative.default, -7)
    t.equal(properties.words.default, 'caffè \\ "x"')
    t.notOk('default' in properties.fine, 'the metadata has only six of its digits')
    t.strictSame(properties.sure.enum, ['y', '?', null], 'latin1 hides no emoji')
    t.strictSame(
      [properties.wide.type, properties.old.type],
      [
        ['string', 'null'],
        ['string', 'null'],
      ],
    )
    for (const bare of [false, true])
      t.hasStrict(await read('constants', bare), { late: '1', fine: bare ? 1.23457 : 1.2345678 })
  })

  await t.test('a value is read whole, or is an error', async (t) => {
    const geometry = { table: 'shapes', binds: { g: 'g' } }
    t.strictSame(await read(geometry), {
      g: {
        type: 'MultiPoint',
        coordinates: [
          [1, 2],
          [3, 4],
        ],
      },
    })
    await t.rejects(read(geometry, true), /shapes\.g has lost its shape/)
    t.equal(String((await read('shapes')).doc.id), '9007199254740993')
    await t.rejects(generator.generate('broken'), /no table or view "broken"/)
    const { rows } = await sql`select @@lower_case_table_names as folds`.execute(db)
    if (rows[0].folds) await t.resolves(generator.generate('cs'))
    else await t.rejects(Promise.all([generator.generate('cs'), generator.generate('zz').catch(ignore)]), /"cs"/)
  })

  await t.test('the differences that the README lists', async (t) => {
    const { doc, mood } = (await generator.generate('checked')).properties
    const expected = { mysql: [undefined, '😀'], mariadb: [['string', 'null'], undefined] }
    t.strictSame([doc.type, mood.default], expected[name])
  })

  await t.test("the server's own types", async (t) => {
    await db
      .insertInto('own')
      .values((await generator.codec('own')).toRow(ownRow))
      .execute()
    t.strictSame(await read('own'), ownRow)
    t.strictSame(await read('own', true), ownRow)
    if (name === 'mysql') {
      t.strictSame((await sql`select st_latitude(place) as latitude from own`.execute(db)).rows, [{ latitude: 41.9 }])
    } else {
      t.hasStrict((await generator.generate('own')).properties, {
        a: { format: 'uuid' },
        b: { format: 'ipv4' },
        c: { format: 'ipv6' },
      })
    }
  })
}
