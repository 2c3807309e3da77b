import { SchemaGenerator } from '@pair/openapi-schema'
import t from 'tap'
import { openSqlite } from './support/databases.js'

const TABLES = [...'abcdefgh']

function setUp(t, statements = '') {
  const opened = openSqlite(t, TABLES.map((table) => `CREATE TABLE ${table} (one TEXT);`).join('') + statements)
  const generator = new SchemaGenerator({ db: opened.db, models: { A: 'a' } })
  return { ...opened, generator, namesOf: async (model) => Object.keys((await generator.generate(model)).properties) }
}

t.test('concurrent calls share their queries, and later ones make none', async (t) => {
  const alone = setUp(t)
  await alone.generator.generate('a')
  const { generator, queries } = setUp(t)
  const all = () =>
    Promise.all(
      TABLES.flatMap((table) => [
        generator.generate(table),
        generator.generateUpdateSchema(table),
        generator.codec(table),
      ]),
    )
  await all()
  await all()
  t.equal(queries.length, alone.queries.length)
  t.equal(await generator.codec('A'), await generator.codec({ table: 'a' }))
})

t.test('clearCache forgets one table, or all', async (t) => {
  const { generator, database, namesOf } = setUp(t)
  await Promise.all([namesOf('a'), namesOf('b'), generator.codec('a')])
  database.exec('ALTER TABLE a ADD two TEXT; ALTER TABLE b ADD two TEXT')
  t.strictSame(await namesOf('a'), ['one'])
  generator.clearCache('A')
  t.strictSame([await namesOf('a'), await namesOf('b')], [['one', 'two'], ['one']])
  t.equal((await generator.codec('a')).columns.length, 2)
  generator.clearCache()
  t.strictSame(await namesOf('b'), ['one', 'two'])
})

t.test('clearCache wins over a read that is under way', async (t) => {
  for (const earlier of [0, 4]) {
    const { db, database } = openSqlite(t, TABLES.map((table) => `CREATE TABLE ${table} (one TEXT);`).join(''))
    let afterColumns
    // Changes the table at the moment when its old columns have been read.
    const watched = db.withPlugin({
      transformQuery: ({ node }) => node,
      transformResult: async ({ result }) => {
        if (result.rows[0]?.tableName) afterColumns?.()
        return result
      },
    })
    const generator = new SchemaGenerator({ db: { selectFrom() {}, withoutPlugins: () => watched } })
    for (const table of TABLES.slice(0, earlier)) await generator.generate(table)
    afterColumns = () => {
      afterColumns = undefined
      database.exec('ALTER TABLE h ADD two TEXT')
      generator.clearCache('h')
    }
    t.strictSame(Object.keys((await generator.generate('h')).properties), ['one'])
    t.strictSame(Object.keys((await generator.generate('h')).properties), ['one', 'two'])
  }
})

t.test('a failure is not cached, and fails nobody else', async (t) => {
  const { database, namesOf } = setUp(t)
  const [late, a] = await Promise.allSettled([namesOf('late'), namesOf('a')])
  t.strictSame([late.status, a.value], ['rejected', ['one']])
  database.exec('CREATE TABLE late (three TEXT)')
  t.strictSame(await namesOf('late'), ['three'])
})

t.test('a broken view fails only itself', async (t) => {
  const { namesOf } = setUp(t, 'CREATE VIEW broken AS SELECT x FROM gone')
  for (const table of TABLES) t.strictSame(await namesOf(table), ['one'])
  await t.rejects(namesOf('broken'), /gone/)
})

t.test('so does one that is asked for beside a sound table', async (t) => {
  const { namesOf } = setUp(t, 'CREATE VIEW broken AS SELECT unknown_function(one) FROM a')
  const [broken, sound] = await Promise.allSettled([namesOf('broken'), namesOf('a')])
  t.strictSame([broken.reason.code, sound.value], ['PAIR_ERR_UNREADABLE_TABLE', ['one']])
  t.match(broken.reason.message, /"broken".*unknown_function/)
})

t.test('a caller cannot change what the next one gets', async (t) => {
  const { generator } = setUp(t)
  const model = () => ({ table: 'a', overrides: { one: { examples: ['x'] } } })
  for (const method of ['generate', 'generateCreateSchema', 'generateUpdateSchema']) {
    const given = model()
    const first = await generator[method](given)
    const before = structuredClone(first)
    first.properties.one.type.push('integer')
    first.properties.one.examples.push('y')
    given.overrides.one.examples.push('z')
    t.strictSame(await generator[method](model()), before)
  }
  const codec = await generator.codec('a')
  t.throws(() => codec.columns.pop(), TypeError)
})
