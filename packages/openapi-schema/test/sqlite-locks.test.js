import { join } from 'node:path'
import { SchemaGenerator } from '@pair/openapi-schema'
import { openKysely, startProcess, tempDirectory } from '@pair/test-support'
import t from 'tap'

const HOLD_LOCK = `
  const database = new (require('libsql'))(process.argv[1])
  database.exec('create table faqs (id integer primary key); begin exclusive')
  console.log('locked')
  setTimeout(() => database.exec('commit'), 500)`

t.test("reading a table's columns waits for another process's lock", async (t) => {
  const file = join(tempDirectory('locks'), 'faqs.db')
  const db = await openKysely(file)
  t.teardown(() => db.destroy())
  await startProcess(process.execPath, ['--eval', HOLD_LOCK, file], { cwd: import.meta.dirname }).waitForOutput(
    /locked/,
  )
  t.strictSame((await new SchemaGenerator({ db }).generate('faqs')).required, ['id'])
})
