import { ALL, scope, serve, TYPES } from '../support/shop.js'

export async function privileges(t, database) {
  const isPostgres = database.name === 'postgres'
  const grants = { adder: 'SELECT (id, tenant_id, colour_id), INSERT', remover: 'SELECT, DELETE' }
  const location = await database.create(`
    CREATE TABLE colours (id INTEGER PRIMARY KEY);
    CREATE TABLE notes (
      id ${TYPES[database.name].serial} PRIMARY KEY, tenant_id INTEGER, colour_id INTEGER, secret VARCHAR(9),
      FOREIGN KEY (colour_id) REFERENCES colours (id)
    );
    ${Object.entries(grants)
      .map(([user, rights]) => `CREATE USER ${user}; GRANT ${rights} ON notes TO ${user}`)
      .join(';')};
    ${isPostgres ? '' : "DROP USER IF EXISTS ''@localhost"}`)
  const notes = { model: 'notes', operations: ALL, scope, readable: ['id'], writable: ['secret'] }
  const as = async (user, options) =>
    serve(t, await database.connect(t, location.replace(/\w+@/, `${user}@`)), { notes: { ...notes, ...options } })

  const adder = await as('adder')
  const created = await adder.call('POST /notes', { secret: 'x' })
  t.equal(created.status, 201)
  t.equal(
    (await adder.call(`DELETE ${created.headers.location}`)).status,
    500,
    "a missing privilege is not the client's fault",
  )
  t.equal((await (await as('remover')).call(`DELETE ${created.headers.location}`)).status, 204)

  const writable = ['colourId']
  if (isPostgres) return t.resolves(as('adder', { writable }), 'the catalog shows that a parent has no tenants')
  await t.rejects(as('adder', { writable }), /may not read.*references: \{ colourId: false \}/)
  await t.resolves(as('adder', { writable, references: { colourId: false } }))
}
