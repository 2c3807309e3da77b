import { startPostgres, startSqlServer } from '@pair/test-support'
import { MysqlDialect, PostgresDialect } from 'kysely'
import { createPool } from 'mysql2'
import pg from 'pg'

const mysqlDialect = (url) => new MysqlDialect({ pool: createPool(url) })

export const DATABASES = {
  postgres: {
    start: startPostgres,
    dialect: (url) => new PostgresDialect({ pool: new pg.Pool({ connectionString: url }) }),
  },
  mariadb: { start: () => startSqlServer('mariadb'), dialect: mysqlDialect },
  mysql: { start: () => startSqlServer('mysql'), dialect: mysqlDialect },
}
