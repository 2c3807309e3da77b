import type { Redis, RedisOptions } from 'ioredis'
import { freePort } from './ports.js'
import { tempDirectory } from './processes.js'
import { programPath } from './programs.js'
import { startServer, type ThrowawayServer } from './server.js'

type NodeRedis = Awaited<ReturnType<typeof createNodeRedis>>

async function createNodeRedis(url: string) {
  const { createClient } = await import('redis')
  return createClient({ url }).on('error', () => {})
}

export interface RedisServer extends ThrowawayServer {
  url: string
  /** A ready ioredis client with the default settings. */
  connect(options?: Pick<RedisOptions, 'keyPrefix' | 'maxRetriesPerRequest' | 'enableOfflineQueue'>): Promise<Redis>
  /** A ready node-redis client. */
  connectNodeRedis(): Promise<NodeRedis>
  /** Disconnects those clients and stops the server. */
  close(): Promise<void>
}

export async function startRedis({ persistent = false } = {}): Promise<RedisServer> {
  const port = await freePort()
  const args = ['--port', String(port), '--bind', '127.0.0.1', '--dir', tempDirectory('redis'), '--save', '']
  if (persistent) args.push('--appendonly', 'yes', '--appendfsync', 'always')
  const server = await startServer(programPath('redis'), args, port, /Ready to accept connections/)
  const url = `redis://127.0.0.1:${port}`
  const clients: Redis[] = []
  const nodeRedisClients: NodeRedis[] = []
  return {
    ...server,
    url,
    async connect(options = {}) {
      const { Redis } = await import('ioredis')
      const client = new Redis(url, { ...options, lazyConnect: true })
      // Outages are on purpose here; without a listener ioredis prints each one.
      client.on('error', () => {})
      clients.push(client)
      await client.connect()
      return client
    },
    async connectNodeRedis() {
      const client = await createNodeRedis(url)
      nodeRedisClients.push(client)
      await client.connect()
      return client
    },
    async close() {
      for (const client of nodeRedisClients) if (client.isOpen) client.destroy()
      for (const client of clients) client.disconnect()
      await server.stop()
    },
  }
}
