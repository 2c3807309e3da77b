import type { SqliteDatabase } from 'kysely'
import Sqlite from 'libsql'

function connect(path: string): Sqlite.Database {
  const database = new Sqlite(path)
  database.exec('pragma busy_timeout = 5000; pragma journal_mode = wal; pragma synchronous = full')
  return database
}

/**
 * When a write has waited for a lock in vain, libsql leaves it open, and the connection's later writes seem to succeed
 * but are not committed. So that connection is replaced.
 */
export function openSqlite(path: string): SqliteDatabase {
  let database = connect(path)
  return {
    close: () => database.close(),
    prepare(sql) {
      const statement = database.prepare(sql)
      return {
        reader: statement.reader,
        all: (parameters) => statement.all(parameters),
        iterate: (parameters) => statement.iterate(parameters),
        run(parameters) {
          try {
            return statement.run(parameters)
          } catch (error) {
            if ((error as NodeJS.ErrnoException).code?.startsWith('SQLITE_BUSY')) database = connect(path)
            throw error
          }
        },
      }
    },
  }
}
