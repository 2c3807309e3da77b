import { CompiledQuery, sql } from 'kysely'
import Database from 'libsql'
import t from 'tap'
import { sqlite } from './support/databases.js'
import { ALL, openApp, scope, serve } from './support/shop.js'

await t.test('SQLite rows that another program wrote are sorted, filtered and paged by their meaning', async (t) => {
  const statements = `
    CREATE TABLE events (id INTEGER PRIMARY KEY, at DATETIME, day DATE, hour TIME, price DECIMAL(10, 2), done BOOLEAN);
    INSERT INTO events VALUES
      (1, '2030-01-01T09:00:00.000Z', '2030-01-01 10:00:00', '09:00', 0.1 + 0.2, 0),
      (2, '2030-01-01 10:00:00', '2030-01-01', '09:00', 0.1 + 0.2, 1),
      (3, '2030-01-01T12:00:00+02:00', '2030-01-01T08:00:00Z', '09:00:01', 1.005, 2),
      (4, '2030-01-01 10:00:00.500', '2030-01-02', '10:00', 2, 2);`
  const names = ['at', 'day', 'hour', 'price', 'done']
  const resources = { events: { model: 'events', sortable: names, filterable: names } }
  const { call, ids } = await openApp(t, sqlite, statements, resources)

  for (const name of names) {
    const seen = []
    for (let cursor = ''; cursor !== null && seen.length < 9; ) {
      const { data, meta } = (await call(`GET /events?sort=${name}&perPage=1&cursor=${cursor}`)).body
      seen.push(data[0].id)
      cursor = meta.nextCursor
    }
    t.strictSame(seen, [1, 2, 3, 4], name)
  }
  t.strictSame(await ids('/events?filter[at]=2030-01-01T10:00:00Z'), [2, 3])
  t.strictSame(await ids('/events?filter[day]=2030-01-01'), [1, 2, 3])
  t.strictSame(await ids('/events?filter[done]=true'), [2, 3, 4])
})

await t.test('a cursor on SQLite passes times that its date functions round', async (t) => {
  const statements = `CREATE TABLE offers (id INTEGER PRIMARY KEY, until DATETIME(3), day DATE);
    INSERT INTO offers (id, until) VALUES (1, '9999-12-31T23:59:59.999999Z'), (2, '2030-01-01 00:00:00.9996'), (3, NULL),
      (4, '9999-12-31 23:59:59.9999'), (5, '9999-12-31 23:59:59.5'), (6, '2030-01-01 00:00:00.9997');
    UPDATE offers SET day = until`
  const { walk, ids } = await openApp(t, sqlite, statements, {
    offers: { model: 'offers', sortable: ['until', 'day'], filterable: ['until'] },
  })
  t.strictSame(await walk('/offers?sort=until'), [3, 2, 6, 5, 1, 4])
  t.strictSame(await walk('/offers?sort=-until'), [4, 1, 5, 6, 2, 3])
  t.strictSame(await walk('/offers?sort=day'), [3, 2, 6, 1, 4, 5])
  t.strictSame(await ids('/offers?filter[until]=>2031-01-01'), [1, 4, 5])
})

await t.test('a lock that another connection holds fails only the write that meets it', async (t) => {
  const opened = await sqlite.open(t, 'CREATE TABLE notes (id INTEGER PRIMARY KEY, body TEXT)')
  await sql`pragma busy_timeout = 20`.execute(opened.db)
  const { call } = await serve(t, opened, { notes: { model: 'notes', operations: ALL } })
  const other = new Database(opened.location)
  t.teardown(() => other.close())
  other.exec('BEGIN IMMEDIATE')
  t.equal((await call('POST /notes', { body: 'locked out' })).status, 500)
  other.exec('COMMIT')
  t.equal((await call('POST /notes', { body: 'after' })).status, 201)
  t.strictSame(other.prepare('SELECT body FROM notes').all(), [{ body: 'after' }])
})

await t.test('a key that matches several rows writes none', async (t) => {
  const statements = "CREATE TABLE tags (name TEXT, uses INTEGER); INSERT INTO tags VALUES ('a', 1), ('a', 1)"
  const tags = { model: { table: 'tags', key: 'name' }, operations: ['list', 'update', 'delete'] }
  const { call } = await openApp(t, sqlite, statements, { tags })
  t.equal((await call('PATCH /tags/a', { uses: 2 })).status, 500)
  t.equal((await call('DELETE /tags/a')).status, 500)
  t.strictSame((await call('GET /tags?fields=uses')).body.data, [{ uses: 1 }, { uses: 1 }])
})

await t.test('all() reads past any page size', async (t) => {
  const statements = `CREATE TABLE numbers (id INTEGER PRIMARY KEY);
    INSERT INTO numbers WITH RECURSIVE n (i) AS (SELECT 1 UNION ALL SELECT i + 1 FROM n WHERE i < 2001) SELECT i FROM n`
  const extend = (app) => app.get('/all', (request) => app.crud.resource('numbers').all(request))
  const { call } = await openApp(t, sqlite, statements, { numbers: { model: 'numbers' } }, { extend })
  t.strictSame(
    (await call('GET /all')).body,
    Array.from({ length: 2001 }, (_, index) => ({ id: index + 1 })),
  )
})

await t.test('a cursor on SQLite seeks in the index that the manual advises', async (t) => {
  const statements = `CREATE TABLE events (id INTEGER PRIMARY KEY, tenant_id INTEGER NOT NULL, at DATETIME NOT NULL);
    CREATE INDEX by_time ON events (tenant_id, coalesce(julianday(at), julianday(substr(at, 1, 23))), id);
    INSERT INTO events VALUES (1, 1, '2030-01-01 09:00:00'), (2, 1, '2030-01-02 09:00:00')`
  const { call, db, queries } = await openApp(t, sqlite, statements, {
    events: { model: 'events', scope, sortable: ['at'] },
  })
  const { nextCursor } = (await call('GET /events?sort=-at&perPage=1&cursor=')).body.meta
  await call(`GET /events?sort=-at&cursor=${nextCursor}`)
  const last = queries.at(-1)
  const { rows } = await db.executeQuery(CompiledQuery.raw(`EXPLAIN QUERY PLAN ${last.sql}`, last.parameters))
  t.match(
    rows.map(({ detail }) => detail).join(),
    /^SEARCH events USING .*INDEX by_time \(tenant_id=\? AND <expr><\?\)$/,
  )
})
