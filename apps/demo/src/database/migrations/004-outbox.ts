// Once released, never edit this file. Change the tables in a new migration.
import { type Migration, sql } from 'kysely'
import type { DialectName } from '../tables.js'

/** Only PostgreSQL rolls a failed migration back, so every step may be repeated after a crash. */
export function outboxMigration(dialect: DialectName): Migration {
  const up: Migration['up'] = async (db) => {
    const messages = (await db.introspection.getTables()).find(({ name }) => name === 'messages')
    for (const column of ['outbox_id', 'waiting_reason']) {
      if (messages?.columns.some(({ name }) => name === column)) continue
      await sql`alter table messages add ${sql.id(column)} varchar(255)`.execute(db)
    }
    const index = db.schema.createIndex('messages_by_outbox_id').on('messages').column('outbox_id')
    await (dialect === 'mysql' ? index : index.ifNotExists()).execute().catch((error) => {
      if (error.code !== 'ER_DUP_KEYNAME') throw error
    })
    // These were being sent when the earlier version stopped, and the outbox knows nothing of them.
    await sql`
      update messages set error = 'WhatsApp has not answered'
      where status = 'pending' and whatsapp_id is null and error is null and outbox_id is null`.execute(db)
  }
  return { up }
}
