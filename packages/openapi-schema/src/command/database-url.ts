import { statSync } from 'node:fs'
import { fileURLToPath } from 'node:url'

/** A server's URL, or the path of an SQLite file. */
export interface DatabaseLocation {
  dialect: 'mysql' | 'postgres' | 'sqlite'
  address: string
}

const SERVERS: Record<string, DatabaseLocation['dialect']> = {
  'mysql:': 'mysql',
  'mariadb:': 'mysql',
  'postgres:': 'postgres',
  'postgresql:': 'postgres',
}

export const URL_FORM =
  'a URL such as mysql://user:password@host/database or postgres://user:password@host/database, with special characters percent-encoded, or an SQLite file that exists'

function parseServer(url: URL, dialect: DatabaseLocation['dialect']): DatabaseLocation | undefined {
  // pg can take a socket's directory from the query.
  const hasHost = url.hostname !== '' || dialect === 'postgres'
  // With a bare "/", "?" or "#" in it, part of a password would be taken for the host, and printed in an error.
  if (!hasHost || !/^\/[^/@]+$/.test(url.pathname) || (url.search + url.hash).includes('@')) return undefined
  decodeURIComponent(url.username + url.password + url.pathname)
  return { dialect, address: url.href }
}

/** A driver would create a file that is missing. */
function parseFile(text: string): DatabaseLocation | undefined {
  const path = /^file:\/\//i.test(text) ? fileURLToPath(text) : text.replace(/^(?:sqlite3?|file):(?:\/\/)?/i, '')
  return statSync(path).isFile() ? { dialect: 'sqlite', address: path } : undefined
}

export function parseLocation(value: unknown): DatabaseLocation | undefined {
  const url = URL.parse(String(value))
  const dialect = SERVERS[url?.protocol ?? '']
  try {
    return url && dialect ? parseServer(url, dialect) : parseFile(String(value))
  } catch {
    return undefined
  }
}
