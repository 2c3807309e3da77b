import { randomUUID } from 'node:crypto'
import { CompiledQuery, Kysely, MysqlDialect } from 'kysely'
import { createPool } from 'mysql2'
import { ALL, openApp, serve } from '../support/shop.js'

const TABLES = `
  CREATE TABLE notes (id CHAR(36) NOT NULL DEFAULT (UUID()) PRIMARY KEY, body VARCHAR(20) CHARACTER SET latin1, done BOOLEAN);
  INSERT INTO notes VALUES ('a', 'x', 2), ('b', 'x', 2), ('c', 'x', 1);
  CREATE TABLE tags (id INTEGER AUTO_INCREMENT PRIMARY KEY, note_id CHAR(36), FOREIGN KEY (note_id) REFERENCES notes (id));
  INSERT INTO tags VALUES (1, 'A');`

export async function mysqlOnly(t, database) {
  const notes = { model: 'notes', operations: ALL, filterable: ['body'], searchable: ['body'], sortable: ['done'] }
  await t.rejects(openApp(t, database, TABLES, { notes }), {
    code: 'PAIR_ERR_INVALID_RESOURCE',
    message: 'does not tell which "id" it gave a new row',
  })

  const id = randomUUID()
  const hooks = { beforeCreate: ({ values }) => Object.assign(values, { id }) }
  const tags = { model: 'tags', operations: ALL, includes: { note: 'notes' } }
  const { call, ids } = await openApp(t, database, TABLES, { notes: { ...notes, hooks }, tags })
  t.equal((await call('GET /tags/1?include=note')).body.note.id, 'a', 'a key that differs in letter case')
  const { nextCursor } = (await call('GET /notes?sort=done&perPage=2&cursor=')).body.meta
  t.strictSame(await ids(`/notes?sort=done&cursor=${nextCursor}`), ['b'], 'a boolean that is stored as 2')
  t.equal((await call('POST /notes', {})).body.id, id)
  t.strictSame((await call('POST /tags', {})).body, { id: 2, noteId: null })

  for (const query of ['filter[body]=😀', 'filter[body]=😀,a', 'filter[body]=😀,a,b', 'search=😀']) {
    t.equal((await call(`GET /notes?${encodeURI(query)}`)).status, 400, `Latin-1 and ${query}`)
  }
}

export async function sessions(t, database) {
  const uri = await database.create(`SET time_zone = '+00:00';
    CREATE TABLE towns (id INTEGER PRIMARY KEY, name VARCHAR(9) CHARACTER SET latin1);
    CREATE TABLE visits (id INTEGER PRIMARY KEY, at TIMESTAMP NULL); INSERT INTO visits VALUES (1, '2030-01-01 08:00:00')`)
  function boot(settings, resources) {
    async function onCreateConnection(connection) {
      for (const statement of settings) await connection.executeQuery(CompiledQuery.raw(statement))
    }
    const db = new Kysely({ dialect: new MysqlDialect({ pool: createPool({ uri }), onCreateConnection }) })
    t.teardown(() => db.destroy())
    return serve(t, { db }, resources)
  }
  /** The boot must stop, and the statement in its message must mend it. */
  async function mended(setting, resources) {
    const error = await boot([setting], resources).catch((error) => error)
    t.equal(error.code, 'PAIR_ERR_UNSUPPORTED_DATABASE', setting)
    return boot([setting, /raw\("(.*)"\)/.exec(error.message)[1]], resources)
  }

  const visits = await mended("SET time_zone = '+02:00'", { visits: { model: 'visits' } })
  t.equal((await visits.call('GET /visits/1')).body.at, '2030-01-01T08:00:00Z')
  const towns = await mended("SET sql_mode = ''", { towns: { model: 'towns', operations: ALL } })
  t.equal((await towns.call('POST /towns', { id: 1, name: 'Łódź' })).status, 400)
  const { app } = await boot(["SET sql_mode = ''"], { towns: { model: 'towns' } })
  await t.rejects(app.crud.resource('towns').create({}, { id: 1, name: 'Łódź' }), /not strict/, "the app's own write")
}
