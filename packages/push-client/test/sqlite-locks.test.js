import { join } from 'node:path'
import { createKyselyStore, migrate } from '@pair/push-client/kysely'
import { startProcess, tempDirectory } from '@pair/test-support'
import { sql } from 'kysely'
import Database from 'libsql'
import t from 'tap'
import { openKysely } from './support/databases.js'

const subscription = {
  endpoint: 'https://push.test/1',
  keys: { p256dh: 'p', auth: 'a' },
  userId: 'ann',
  userAgent: null,
}
const HOLD_LOCK = `
  const database = new (require('libsql'))(process.argv[1])
  database.exec('pragma busy_timeout = 5000; begin immediate')
  console.log('locked')
  setTimeout(() => database.exec('commit'), 300)`

async function migratedFile() {
  const file = join(tempDirectory('locks'), 'push.sqlite')
  await migrate(openKysely(file))
  return file
}

t.test("a save that meets another process's lock waits, and is committed", async (t) => {
  const file = await migratedFile()
  const store = createKyselyStore(openKysely(file))
  await startProcess(process.execPath, ['-e', HOLD_LOCK, file], { cwd: import.meta.dirname }).waitForOutput(/locked/)
  t.equal(await store.save(subscription), true)
  t.strictSame(new Database(file).prepare('select user_id from push_subscriptions').all(), [{ user_id: 'ann' }])
})

t.test("the app's own timeout stands, and running out of it is an error", async (t) => {
  const file = await migratedFile()
  const db = openKysely(file)
  await sql`pragma busy_timeout = 20`.execute(db)
  const other = new Database(file)
  other.exec('begin immediate')
  await t.rejects(createKyselyStore(db).save(subscription), { code: 'SQLITE_BUSY' })
  t.strictSame((await sql`pragma busy_timeout`.execute(db)).rows, [{ timeout: 20 }])
  other.exec('commit')
})
