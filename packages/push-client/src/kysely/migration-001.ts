// Released: never edit what this makes. Change the table in a new migration.
import { type Kysely, sql } from 'kysely'
import { openDatabase, type Tables } from './database.js'

// A table is ours when it has a unique key of this name.
const MARK = 'pair_push_endpoint'

async function createOnMysql(db: Kysely<Tables>): Promise<void> {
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

async function createOnSqlite(db: Kysely<Tables>): Promise<void> {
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

const DIALECTS = {
  mysql: {
    create: createOnMysql,
    findTable: sql`
      select 1 from information_schema.tables where table_schema = database() and table_name = 'push_subscriptions'`,
    findMark: sql`
      select 1 from information_schema.statistics
      where table_schema = database() and table_name = 'push_subscriptions' and index_name = ${MARK}`,
  },
  sqlite: {
    create: createOnSqlite,
    findTable: sql`select 1 from sqlite_master where lower(name) = 'push_subscriptions'`,
    findMark: sql`select 1 from sqlite_master where name = 'push_subscriptions' and instr(sql, ${MARK})`,
  },
}

async function refuseForeignTable(db: Kysely<Tables>, dialect: keyof typeof DIALECTS): Promise<void> {
  const { findTable, findMark } = DIALECTS[dialect]
  if ((await findTable.execute(db)).rows.length === 0 || (await findMark.execute(db)).rows.length > 0) return
  throw new Error('a table push_subscriptions exists that this package did not make; rename it, and migrate again')
}

/** Each statement is atomic and may be repeated, so several processes can run this at once, or after a crash. */
export async function up<DB>(database: Kysely<DB>): Promise<void> {
  const { db, dialect, run } = openDatabase(database)
  await run(async () => {
    await refuseForeignTable(db, dialect)
    await DIALECTS[dialect].create(db)
  })
}

export async function down<DB>(database: Kysely<DB>): Promise<void> {
  const { db, dialect, run } = openDatabase(database)
  await run(async () => {
    await refuseForeignTable(db, dialect)
    await db.schema.dropTable('push_subscriptions').ifExists().execute()
  })
}
