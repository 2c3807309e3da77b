import { join } from 'node:path'
import { createKyselyStore, migrate } from '@pair/push-client/kysely'
import { tempDirectory } from '@pair/test-support'
import { Kysely, MssqlDialect } from 'kysely'
import t from 'tap'
import { testDatabase } from './support/database-suite.js'

t.test('SQLite', (t) => testDatabase(t, 'sqlite', () => join(tempDirectory('sqlite'), 'push.db')))

t.test('what is not a supported Kysely is refused by name', async (t) => {
  const code = 'PAIR_ERR_UNSUPPORTED_DATABASE'
  t.throws(() => createKyselyStore({}), { code: 'PAIR_ERR_INVALID_OPTION', message: /expected a Kysely instance/ })
  const other = new Kysely({
    dialect: new MssqlDialect({ tarn: { Pool: class {}, options: {} }, tedious: { ISOLATION_LEVEL: {} } }),
  })
  t.throws(() => createKyselyStore(other), { code, message: /MySQL, MariaDB, PostgreSQL or SQLite/ })
  await t.rejects(migrate(other), { code })
})
