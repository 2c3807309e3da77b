// `npm run samples` fills the inbox with made-up conversations. Running it again adds nothing.
import { SchemaGenerator } from '@pair/openapi-schema'
import { readConfig, readEnvFile } from '../config/config.js'
import { openDatabase } from '../connections.js'
import { type Inbox, openInbox } from '../inbox/inbox.js'
import { models } from '../models.js'
import { sampleCustomer } from './customers.js'

const CONVERSATIONS = 300
const MINUTE_MS = 60_000
const WINDOW_MS = 24 * 60 * MINUTE_MS

async function addConversation(inbox: Inbox, index: number): Promise<void> {
  const { contact, name, messages } = sampleCustomer(index)
  if ((await inbox.messages.list(1, { contact })).length > 0) return

  const minutesAgo = 2 + index * 9 + index ** 2 / 2
  for (const [turn, { direction, text }] of messages.entries()) {
    const time = Date.now() - (minutesAgo + 3 * (messages.length - 1 - turn)) * MINUTE_MS
    const isReceived = direction === 'in'
    const {
      message: { id },
    } = await inbox.messages.add(
      {
        whatsappId: `wamid.sample-${index}-${turn}`,
        direction,
        status: isReceived ? 'received' : 'read',
        contact,
        contactName: name,
        type: 'text',
        text,
        idempotencyKey: null,
        createdAt: new Date(time),
      },
      { name: name ?? undefined, windowOpenUntil: isReceived ? new Date(time + WINDOW_MS) : undefined },
    )
    // The staff have read all but the newest questions, and have dealt with most of the older ones.
    if (isReceived && (index < 20 || turn < messages.length - 1)) continue
    await inbox.conversations.mark(contact, { readUpTo: id, doneUpTo: index > 20 && index % 5 > 0 ? id : 0 })
  }
}

try {
  const config = readConfig(readEnvFile(), process.env)
  if (!config.simulatesMeta) throw new Error('Meta credentials are set, and samples must not mix with real customers')
  const db = await openDatabase(config)
  const inbox = await openInbox(db, new SchemaGenerator({ db, models }))
  console.log('Adding sample conversations…')
  for (let index = CONVERSATIONS - 1; index >= 0; index--) await addConversation(inbox, index)
  await db.destroy()
  console.log(`The inbox has ${CONVERSATIONS} sample conversations. Run "npm start" to see them.`)
} catch (error) {
  console.error(`Cannot add the samples. ${(error as Error).message}`)
  process.exit(1)
}
