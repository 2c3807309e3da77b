import { startPostgres, startSqlServer } from '@pair/test-support'
import { MysqlDialect, PostgresDialect } from 'kysely'
import { createPool } from 'mysql2'
import pg from 'pg'

const mysqlDialect = (url) => new MysqlDialect({ pool: createPool(url) })

export const DATABASES = {
  postgres: {
    start: startPostgres,
    // The server may be stopped while a connection is still closing.
    dialect: (url) => new PostgresDialect({ pool: new pg.Pool({ connectionString: url }).on('error', () => {}) }),
  },
  mariadb: { start: () => startSqlServer('mariadb'), dialect: mysqlDialect },
  mysql: { start: () => startSqlServer('mysql'), dialect: mysqlDialect },
}
