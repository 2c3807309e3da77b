import { join } from 'node:path'
import { createMemoryStore } from '@pair/push-client'
import { createKyselyStore, migrate } from '@pair/push-client/kysely'
import { needs, SQL_SERVERS, startSqlServer, tempDirectory } from '@pair/test-support'
import { CamelCasePlugin, Kysely, PostgresDialect } from 'kysely'
import t from 'tap'
import { openKysely } from './support/databases.js'
import { testMigrations } from './support/migration-suite.js'
import { testStoreContract } from './support/store-contract.js'

const SET_UPS = {
  plain: {},
  'with CamelCasePlugin and unusual driver settings': {
    plugins: [new CamelCasePlugin()],
    pool: { timezone: '+09:00', supportBigNumbers: true, bigNumberStrings: true, flags: ['-FOUND_ROWS'] },
  },
}

async function testDatabase(t, kind, createDatabase) {
  for (const [name, config] of Object.entries(SET_UPS)) {
    const db = openKysely(await createDatabase(), config)
    await migrate(db)
    await t.test(name, (t) =>
      testStoreContract(t, async () => {
        await db.deleteFrom('push_subscriptions').execute()
        return createKyselyStore(db)
      }),
    )
    await db.destroy()
  }
  await testMigrations(t, kind, createDatabase)
}

t.test('memory', (t) => testStoreContract(t, createMemoryStore))

t.test('sqlite', (t) => testDatabase(t, 'sqlite', () => join(tempDirectory('sqlite'), 'push.db')))

for (const kind of SQL_SERVERS) {
  t.test(kind, needs(kind), async (t) => {
    const server = await startSqlServer(kind)
    t.teardown(() => server.stop())
    await testDatabase(t, kind, () => server.createDatabase())
  })
}

t.test('what is not a supported Kysely is refused by name', async (t) => {
  t.throws(() => createKyselyStore({}), /expected a Kysely instance/)
  const postgres = new Kysely({ dialect: new PostgresDialect({ pool: {} }) })
  t.throws(() => createKyselyStore(postgres), /MySQL, MariaDB and SQLite/)
  await t.rejects(migrate(postgres), /MySQL, MariaDB and SQLite/)
})
