import { MissingOptionError } from '../errors/coded-errors.js'
import { Settings } from '../options.js'
import type { Role } from './connection.js'
import { type ConnectionOptions, type PostgresPool, readName, readServer } from './options.js'
import { PostgresConnection } from './postgres-connection.js'
import type { QueueTables } from './postgres-tables.js'
import { RedisConnection } from './redis-connection.js'

export type Connection = RedisConnection | PostgresConnection

/** What one of our queues tells this layer of itself. */
export interface QueueDefinition {
  defaultName: string
  /** What it keeps beside BullMQ on PostgreSQL. */
  tables: readonly QueueTables[]
}

/** It connects, so call it once every other option has been read. */
export function openConnection(
  settings: Settings<ConnectionOptions>,
  { defaultName, tables }: QueueDefinition,
  role: Role,
  onError: (error: unknown) => void = () => {},
): Connection {
  const options = { owner: settings.owner, name: readName(settings) ?? defaultName, role, tables, onError }
  const server = readServer(settings)
  return 'redis' in server
    ? new RedisConnection(server.redis, options)
    : new PostgresConnection(server.postgres, options)
}

export async function migrate(postgres: string | PostgresPool, definition: QueueDefinition): Promise<void> {
  const settings = new Settings<ConnectionOptions>('migrateQueue', { postgres }, ['postgres'])
  if (!settings.isGiven('postgres')) throw new MissingOptionError('migrateQueue takes a postgres:// URL or a pg Pool')
  const connection = openConnection(settings, definition, 'producer')
  await connection.ready().finally(() => connection.close())
}
