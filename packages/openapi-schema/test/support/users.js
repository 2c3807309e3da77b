import { sql } from 'kysely'

/** Makes a user who may only SELECT from `tables`, and returns that user's URL. */
export async function createReader(db, url, name, password, tables) {
  // MariaDB's anonymous user at localhost would win over `%`.
  for (const host of ['%', 'localhost']) {
    const user = sql`${sql.lit(name)}@${sql.lit(host)}`
    await sql`create user if not exists ${user} identified by ${sql.lit(password)}`.execute(db)
    for (const table of tables) await sql`grant select on ${sql.id(table)} to ${user}`.execute(db)
  }
  // A throwaway server has no certificate to trust, and MySQL sends a password only over TLS or under its key.
  return `${url.replace('root', `${name}:${encodeURIComponent(password)}`)}?allowPublicKeyRetrieval=true`
}
