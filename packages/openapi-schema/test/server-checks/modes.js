import { SchemaGenerator } from '@pair/openapi-schema'
import { sql } from 'kysely'
import { ignore, openMysql } from '../support/databases.js'

export async function modes(t, { name, createDatabase }) {
  const url = await createDatabase(`SET sql_mode = '';
    CREATE TABLE lax (seen DATETIME NOT NULL DEFAULT '0000-00-00 00:00:00', size ENUM('s', 'm') NOT NULL, shade ENUM('red'));
    INSERT INTO lax (size, shade) VALUES ('huge', 'blue');
    CREATE TABLE towns (name VARCHAR(9) CHARACTER SET latin1, motto TEXT CHARACTER SET utf8mb3);
    CREATE TABLE checked (c VARCHAR(99) CHECK (JSON_VALID(c)), at TIMESTAMP NULL)`)
  const { db: pool } = openMysql(t, url)
  const under = (mode, action) =>
    pool.connection().execute(async (db) => {
      await sql`set sql_mode = ${sql.lit(mode)}`.execute(db)
      return action(new SchemaGenerator({ db, onWarning: ignore }), db)
    })

  await under('', async (generator, db) => {
    const read = async ({ columns, fromRow }) => fromRow(await db.selectFrom('lax').select(columns).executeTakeFirst())
    const codecOf = (column, override = {}) =>
      generator.codec({ table: 'lax', binds: { value: column }, overrides: { value: override } })
    const zero = await codecOf('seen', { type: ['string', 'null'] })
    await db
      .updateTable('lax')
      .set(zero.toRow(await read(zero)))
      .execute()
    t.strictSame(await read(zero), { value: null }, 'a zero date goes back as it came')
    const plain = await codecOf('seen')
    t.throws(() => plain.toRow({ value: null }), /must not be null/)

    t.strictSame(await read(await codecOf('shade')), { value: null }, "an enum's empty value is none")
    await t.rejects(read(await codecOf('size')), /lax\.size is a zero date, an enum's empty value/)

    const { toRow } = await generator.codec('towns')
    t.throws(
      () => toRow({ name: 'Łódź', motto: '😀' }),
      /name has a character that cannot be stored; The field motto has/,
    )
    t.strictSame(toRow({ name: 'Besançon€', motto: 'Łódź' }), { name: 'Besançon€', motto: 'Łódź' })
  })

  await under('ANSI_QUOTES', async (generator) => t.strictSame((await generator.generate('checked')).properties.c, {}))

  await under('NO_BACKSLASH_ESCAPES', (generator) =>
    t.rejects(generator.generate('checked'), {
      code: 'PAIR_ERR_UNSUPPORTED_DATABASE',
      message: /NO_BACKSLASH_ESCAPES/,
    }),
  )

  // The real server's answers, but for those that a later version would give.
  await under('', async (_generator, db) => {
    function claiming(change) {
      const changed = db.withPlugin({
        transformQuery: ({ node }) => node,
        transformResult: async ({ result }) => ({
          ...result,
          rows: result.rows.map((row) => ({ ...row, ...change(row) })),
        }),
      })
      const standIn = { selectFrom() {}, withoutPlugins: () => changed, getExecutor: () => db.getExecutor() }
      return new SchemaGenerator({ db: standIn, onWarning: ignore }).codec('checked')
    }
    if (name === 'mariadb') {
      const [older, newer] = [
        await claiming(() => ({ version: '11.4.2-MariaDB' })),
        await claiming(() => ({ version: '11.8.1-MariaDB' })),
      ]
      t.throws(() => older.toRow({ at: '2040-01-01T00:00:00Z' }), /to 2038-01-19T03:14:07Z/)
      t.strictSame(newer.toRow({ at: '2040-01-01T00:00:00Z' }), { at: '2040-01-01 00:00:00' })
    }
    const vector = await claiming((row) => row.name === 'at' && { dataType: 'vector', columnType: 'vector(2)' })
    const { at } = vector.toRow({ at: [0.1, -2] })
    t.equal(at.toString('hex'), 'cdcccc3d000000c0')
    t.strictSame(vector.fromRow({ at }), { at: [0.1, -2] })
    t.throws(() => vector.toRow({ at: [1, 2, 3] }), /2 numbers of single precision/)
  })
}
