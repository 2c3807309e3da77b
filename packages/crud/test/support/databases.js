import { openKysely, startDatabase as start } from '@pair/test-support'

/**
 * `open(t, statements, options?)` gives `{ db, queries, location }` on new tables, and `connect(t, location, options?)`
 * another pool on those. `changed(create)` is the same database, with another way to make the tables.
 */
export async function startDatabase(t, name) {
  return databaseOf(name, (await start(t, name)).create)
}

function databaseOf(name, create) {
  async function connect(t, location, options) {
    const queries = []
    const db = await openKysely(location, {
      log: ({ query: { sql, parameters } }) => queries.push({ sql, parameters }),
      ...options,
    })
    t.teardown(() => db.destroy())
    return { db, queries, location }
  }
  return {
    name,
    create,
    changed: (other) => databaseOf(name, other),
    connect,
    open: async (t, statements, options) => connect(t, await create(statements), options),
  }
}

const { create } = await start(undefined, 'sqlite')
export const sqlite = databaseOf('sqlite', create)
