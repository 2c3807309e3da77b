// Released: never edit what this makes. Change the table in a new migration.
import { type Kysely, sql } from 'kysely'
import { MARK, type Tables } from '../../table.js'

export async function createTable(db: Kysely<Tables>): Promise<void> {
  await sql`
    create table if not exists push_subscriptions (
      id integer primary key autoincrement,
      user_id text,
      endpoint text not null,
      endpoint_hash text not null constraint ${sql.raw(MARK)} unique,
      p256dh text not null,
      auth text not null,
      user_agent text,
      created_at text not null,
      updated_at text not null,
      last_seen_at text not null,
      revoked_at text
    )`.execute(db)
  await sql`create index if not exists pair_push_user on push_subscriptions (user_id, revoked_at)`.execute(db)
}
