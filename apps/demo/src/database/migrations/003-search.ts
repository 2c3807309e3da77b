// Once released, never edit this file. Change the tables in a new migration.
import { type Migration, sql } from 'kysely'
import { fold } from '../../inbox/search.js'
import type { DialectName } from '../tables.js'

const BATCH = 250

type Text = { conversation_id: number; message_id: number; text: string }

/** Only PostgreSQL rolls a failed migration back, so every step may be repeated after a crash. */
export function searchMigration(dialect: DialectName): Migration {
  const text = sql.raw(dialect === 'mysql' ? 'mediumtext character set utf8mb4 collate utf8mb4_bin' : 'text')

  const up: Migration['up'] = async (db) => {
    await sql`drop table if exists search_texts`.execute(db)
    await sql`
      create table search_texts (
        conversation_id integer not null,
        message_id integer not null,
        text ${text} not null,
        primary key (conversation_id, message_id)
      )`.execute(db)

    async function insert(texts: Text[]): Promise<void> {
      const folded = texts.map((row) => ({ ...row, text: fold(row.text) }))
      await db.insertInto('search_texts').values(folded).execute()
    }

    const conversations = await db.selectFrom('conversations').select(['id', 'contact', 'name']).execute()
    const names = conversations.map(({ id, contact, name }) => ({
      conversation_id: id,
      message_id: 0,
      text: `${name ?? ''} ${contact}`,
    }))
    while (names.length > 0) await insert(names.splice(0, BATCH))

    const idOf = new Map(conversations.map(({ id, contact }) => [contact, id]))
    const messages = db.selectFrom('messages').select(['id', 'contact', 'text']).orderBy('id').limit(BATCH)
    for (let rows = await messages.execute(); rows.length > 0; ) {
      await insert(rows.map(({ id, contact, text }) => ({ conversation_id: idOf.get(contact), message_id: id, text })))
      rows = await messages.where('id', '>', rows.at(-1)?.id).execute()
    }
  }
  return { up }
}
