// Migrates each database that it is told of, so that a test can start several at the same moment.
import { migrate } from '@pair/push-client/kysely'
import { openKysely } from './databases.js'

process.on('message', async (location) => {
  const db = openKysely(location)
  const outcome = await migrate(db).then(() => 'migrated', String)
  await db.destroy()
  process.send(outcome)
})
console.log('ready')
