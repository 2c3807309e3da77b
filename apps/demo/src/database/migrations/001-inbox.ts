// Released: never edit this file. Change the tables in a new migration.
import { type ColumnDefinitionBuilder, type Kysely, type Migration, sql } from 'kysely'

const SAMPLE_FAQS = [
  ['When are you open?', 'We are open Monday to Friday, from 9:00 to 18:00.'],
  ['Where is my order?', 'Send us your order number, and we will look it up for you right away.'],
  ['How do I return something?', 'Returns are free within 30 days. Shall we email you a label?'],
]

type SeededTables = { faqs: Record<'question' | 'answer' | 'created_at' | 'updated_at', string> }

/** MySQL cannot roll a new table back, so every step may be repeated after a crash. */
export function inboxMigration(dialect: 'mysql' | 'sqlite'): Migration {
  const isMysql = dialect === 'mysql'
  const id = (column: ColumnDefinitionBuilder): ColumnDefinitionBuilder => column.primaryKey().autoIncrement()
  const notNull = (column: ColumnDefinitionBuilder): ColumnDefinitionBuilder => column.notNull()
  // WhatsApp's ids differ by letter case alone, and a server's default character set may have no emoji.
  const tableOptions = sql.raw(isMysql ? 'default character set utf8mb4 collate utf8mb4_bin' : '')

  async function up(db: Kysely<SeededTables>): Promise<void> {
    await db.schema
      .createTable('faqs')
      .ifNotExists()
      .addColumn('id', 'integer', id)
      .addColumn('question', 'varchar(200)', notNull)
      .addColumn('answer', 'varchar(4096)', notNull)
      .addColumn('created_at', 'datetime(3)', notNull)
      .addColumn('updated_at', 'datetime(3)', notNull)
      .modifyEnd(tableOptions)
      .execute()

    await db.schema
      .createTable('messages')
      .ifNotExists()
      .addColumn('id', 'integer', id)
      .addColumn('whatsapp_id', 'varchar(255)')
      .addColumn('direction', 'varchar(3)', notNull)
      .addColumn('contact', 'varchar(255)', notNull)
      .addColumn('contact_name', 'varchar(255)')
      .addColumn('type', 'varchar(255)', notNull)
      .addColumn('text', isMysql ? sql`mediumtext` : 'text', notNull)
      .addColumn('status', 'varchar(16)', notNull)
      .addColumn('error', 'varchar(255)')
      .addColumn('created_at', 'datetime(3)', notNull)
      // With the type, since Meta may follow an "unsupported" placeholder with the real message.
      .addUniqueConstraint('messages_once', ['whatsapp_id', 'type'])
      .modifyEnd(tableOptions)
      .execute()

    if (await db.selectFrom('faqs').select('question').executeTakeFirst()) return
    const now = new Date().toISOString().replace('T', ' ').slice(0, -1)
    const rows = SAMPLE_FAQS.map(([question = '', answer = '']) => ({
      question,
      answer,
      created_at: now,
      updated_at: now,
    }))
    await db.insertInto('faqs').values(rows).execute()
  }
  return { up }
}
