import { migrate } from '@pair/push-client/kysely'
import { sql } from 'kysely'
import { openKysely } from '../../packages/push-client/test/support/databases.js'
import { makeKeys } from '../../packages/push-client/test/support/setup.js'

/** A new database with `count` subscriptions at `origin`, `perUser` for each user, and its URL. */
export async function seed(mysql, origin, count, perUser = 2) {
  const url = await mysql.createDatabase()
  const db = openKysely(url)
  await migrate(db)
  const { p256dh, auth } = makeKeys()
  const endpoint = sql`concat(${origin}, '/push/', lpad(n, 150, 'x'))`
  await sql`
    insert into push_subscriptions (user_id, endpoint, endpoint_hash, p256dh, auth, created_at, updated_at, last_seen_at)
    with recursive
      thousand (i) as (select 0 union all select i + 1 from thousand where i < 999),
      numbers (n) as (select a.i * 1000 + b.i from thousand a, thousand b where a.i < ${count / 1000})
    select concat('user-', n div ${perUser}), ${endpoint}, sha2(${endpoint}, 256), ${p256dh}, ${auth}, now(), now(), now()
    from numbers`.execute(db)
  await sql`analyze table push_subscriptions`.execute(db)
  await db.destroy()
  return url
}
