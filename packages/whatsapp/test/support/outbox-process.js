// A process that sends what is in the outbox. It reads each number's token from a file, as an app would from its table.
import { readFileSync } from 'node:fs'
import { openKysely } from '@pair/test-support'
import { createWhatsAppClient } from '@pair/whatsapp'
import { createWhatsAppOutbox } from '@pair/whatsapp/outbox'

const [location, numbersFile] = process.argv.slice(2)
const db = await openKysely(location, { poolSize: 4 })
const outbox = await createWhatsAppOutbox({
  db,
  client: (number) => createWhatsAppClient({ ...JSON.parse(readFileSync(numbersFile, 'utf8'))[number], env: {} }),
  leaseSeconds: 4,
  logger: console,
})
process.once('SIGTERM', () => outbox.close().then(() => db.destroy()))
console.log('ready')
