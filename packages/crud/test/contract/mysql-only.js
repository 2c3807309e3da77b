import { randomUUID } from 'node:crypto'
import { ALL, openApp } from '../support/shop.js'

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
