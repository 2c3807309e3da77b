import { startPostgres, startSqlServer } from '@pair/test-support'
import { Kysely, MysqlDialect, PostgresDialect, SqliteDialect } from 'kysely'
import Database from 'libsql'
import { createPool } from 'mysql2'
import pg from 'pg'

function connect(t, dialect, plugins) {
  const queries = []
  const db = new Kysely({ dialect, plugins, log: (event) => queries.push(event.query) })
  t.teardown(() => db.destroy())
  return { db, queries }
}

/** Each database has `open(t, statements, plugins?)`, which gives `{ db, queries }` on new tables. */
export const sqlite = {
  name: 'sqlite',
  async open(t, statements, plugins) {
    const database = new Database(':memory:')
    database.exec(`PRAGMA foreign_keys = ON; ${statements}`)
    return connect(t, new SqliteDialect({ database }), plugins)
  },
}

export async function startDatabase(t, name) {
  const server = await (name === 'postgres' ? startPostgres() : startSqlServer(name))
  t.teardown(() => server.stop())
  const dialectFor = (url) =>
    name === 'postgres'
      ? new PostgresDialect({ pool: new pg.Pool({ connectionString: url }) })
      : new MysqlDialect({ pool: createPool({ uri: url }) })
  return {
    name,
    open: async (t, statements, plugins) => connect(t, dialectFor(await server.createDatabase(statements)), plugins),
  }
}
