// Released: never edit what this makes. Change the table in a new migration.
import { type Kysely, sql } from 'kysely'
import { MARK, type Tables } from '../../table.js'

export async function createTable(db: Kysely<Tables>): Promise<void> {
  // utf8mb4_bin ignores trailing spaces. MySQL and MariaDB each have their own name for one that does not.
  const { rows } = await sql`show collation where collation = 'utf8mb4_nopad_bin'`.execute(db)
  const exact = sql.raw(rows.length > 0 ? 'utf8mb4_nopad_bin' : 'utf8mb4_0900_bin')
  await sql`
    create table if not exists push_subscriptions (
      id bigint unsigned not null auto_increment primary key,
      user_id varchar(255),
      endpoint varchar(2048) not null,
      endpoint_hash char(64) character set ascii collate ascii_bin not null,
      p256dh varchar(128) not null,
      auth varchar(64) not null,
      user_agent varchar(512),
      created_at datetime(3) not null,
      updated_at datetime(3) not null,
      last_seen_at datetime(3) not null,
      revoked_at datetime(3),
      unique key ${sql.raw(MARK)} (endpoint_hash),
      key pair_push_user (user_id, revoked_at)
    ) engine = InnoDB default character set utf8mb4 collate ${exact}`.execute(db)
}
