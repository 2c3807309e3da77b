import { sql } from 'kysely'
import { ALL, invalid, openApp, refusal, serve } from '../support/shop.js'
import { contention } from './limits.js'

const withOption = (url, option) => `${url}?options=${encodeURIComponent(`-c ${option}`)}`

export async function postgresOnly(t, database) {
  const statements = `
    CREATE COLLATION loose (provider = icu, locale = 'und-u-ks-level2', deterministic = false);
    CREATE TABLE hosts (id INTEGER PRIMARY KEY, name TEXT COLLATE loose, ip INET, mac MACADDR, lease INTERVAL);
    INSERT INTO hosts VALUES (1, 'École', '10.0.0.10', '08:00:2b:01:02:03', '2 days'), (2, 'Lab', '10.0.0.9', NULL, '3 hours');
    CREATE TABLE visits (id INTEGER PRIMARY KEY, at TIMESTAMP DEFAULT now())`
  const compared = ['ip', 'mac', 'lease']
  const hosts = { model: 'hosts', searchable: ['name'], filterable: compared, sortable: compared }
  const { call, ids, walk, location } = await openApp(t, database, statements, { hosts })
  const expected = {
    'search=éCO': [1],
    'filter[ip]=>10.0.0.9': [1],
    'filter[mac]=08-00-2B-01-02-03': [1],
    'filter[lease]=<1 day': [2],
  }
  for (const [query, found] of Object.entries(expected))
    t.strictSame(await ids(`/hosts?${encodeURI(query)}`), found, query)
  for (const sort of ['ip', 'lease']) t.strictSame(await walk(`/hosts?sort=${sort}`), [2, 1], sort)
  t.strictSame(refusal(await call('GET /hosts?filter[ip]=nonsense')), invalid())

  const inRome = await database.connect(t, withOption(location, 'timezone=Europe/Rome'))
  await t.rejects(serve(t, inRome, { visits: { model: 'visits' } }), {
    code: 'PAIR_ERR_UNSUPPORTED_DATABASE',
    message: "options: '-c timezone=UTC'",
  })

  for (const level of ['repeatable\\ read', 'serializable']) {
    const open = async (t, statements) =>
      database.connect(t, withOption(await database.create(statements), `default_transaction_isolation=${level}`))
    await t.test(level, (t) => contention(t, { ...database, open }))
  }
}

export async function rowSecurity(t, database) {
  const location = await database.create(`
    CREATE ROLE reader LOGIN; CREATE TABLE docs (id INTEGER PRIMARY KEY, owner TEXT, version INTEGER NOT NULL DEFAULT 1);
    INSERT INTO docs VALUES (1, 'reader'), (2, 'other'), (3, 'draft');
    GRANT ALL ON docs TO reader; ALTER TABLE docs ENABLE ROW LEVEL SECURITY;
    CREATE POLICY seeing ON docs FOR SELECT USING (true);
    CREATE POLICY adding ON docs FOR INSERT WITH CHECK (owner = 'reader');
    CREATE POLICY changing ON docs FOR UPDATE USING (owner = 'reader');
    CREATE POLICY deleting ON docs FOR DELETE USING (owner = 'draft')`)
  const admin = await database.connect(t, location)
  const beforeDelete = ({ request }) => request.headers['x-race'] && sql`update docs set version = 2`.execute(admin.db)
  const docs = { model: 'docs', operations: ALL, version: 'version', hooks: { beforeDelete } }
  const { call } = await serve(t, await database.connect(t, location.replace('postgres@', 'reader@')), { docs })

  const refused = [
    ['POST /docs', { id: 9, owner: 'other' }],
    ['PATCH /docs/1', { owner: 'other' }],
    ['PATCH /docs/2', { owner: 'reader' }],
    ['DELETE /docs/1'],
    ['DELETE /docs/2'],
  ]
  for (const [line, body] of refused) t.strictSame(refusal(await call(line, body)), [403, 'FORBIDDEN'], line)
  t.equal(
    (await call('DELETE /docs/3', { version: 1 }, { 'x-race': '1' })).status,
    412,
    'a row that changed, since it cannot be locked',
  )
  t.equal((await call('DELETE /docs/3', { version: 2 })).status, 204, 'a delete needs no policy for updates')
}
