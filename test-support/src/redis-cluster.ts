import type { Cluster, Redis } from 'ioredis'
import { freePort } from './ports.js'
import { tempDirectory } from './processes.js'
import { programPath } from './programs.js'
import { startServer, type ThrowawayServer } from './server.js'
import { waitFor } from './wait.js'

const SLOTS = 16_384
const NODES = 3
const host = '127.0.0.1'

export interface RedisClusterNode extends ThrowawayServer {
  /** A client of this node alone. */
  admin: Redis
}

export interface RedisCluster {
  nodes: RedisClusterNode[]
  /** A ready ioredis `Cluster` with the default settings. */
  connect(options?: { keyPrefix?: string }): Promise<Cluster>
  /** A ready node-redis cluster client. */
  connectNodeRedis(): ReturnType<typeof createNodeRedis>
  flushAll(): Promise<void>
  /** Disconnects those clients and stops the nodes. */
  close(): Promise<void>
}

async function createNodeRedis(port: number) {
  const { createCluster } = await import('redis')
  return createCluster({ rootNodes: [{ url: `redis://${host}:${port}` }] }).on('error', () => {})
}

async function startNode(index: number): Promise<RedisClusterNode & { busPort: number }> {
  const port = await freePort()
  let busPort = port
  while (busPort === port) busPort = await freePort()
  const args = ['--port', String(port), '--bind', host, '--dir', tempDirectory('redis'), '--save', '']
  args.push('--cluster-enabled', 'yes', '--cluster-port', String(busPort), '--cluster-require-full-coverage', 'no')
  const server = await startServer(programPath('redis'), args, port, /Ready to accept connections/)
  const { Redis } = await import('ioredis')
  const admin = new Redis(port, host).on('error', () => {})
  const firstSlotOf = (node: number): number => Math.floor((SLOTS * node) / NODES)
  await admin.call('CLUSTER', 'ADDSLOTSRANGE', firstSlotOf(index), firstSlotOf(index + 1) - 1)
  return { ...server, admin, busPort }
}

/** Three masters without replicas. When one dies, the others go on serving their own keys. */
export async function startRedisCluster(): Promise<RedisCluster> {
  const first = await startNode(0)
  const nodes = [first]
  while (nodes.length < NODES) nodes.push(await startNode(nodes.length))
  for (const [index, { admin }] of nodes.entries()) {
    for (const { port, busPort } of nodes.slice(0, index)) await admin.call('CLUSTER', 'MEET', host, port, busPort)
  }
  for (const { admin } of nodes) {
    await waitFor('the cluster to form', async () => {
      const info = await admin.cluster('INFO')
      return info.includes('cluster_state:ok') && info.includes(`cluster_slots_ok:${SLOTS}`)
    })
  }

  const disconnects = nodes.map(
    ({ admin }) =>
      () =>
        admin.disconnect(),
  )
  return {
    nodes,
    async connect(options = {}) {
      const { Cluster } = await import('ioredis')
      const client = new Cluster([{ host, port: first.port }], { ...options, lazyConnect: true }).on('error', () => {})
      disconnects.push(() => client.disconnect())
      await client.connect()
      return client
    },
    async connectNodeRedis() {
      const client = await createNodeRedis(first.port)
      disconnects.push(() => client.isOpen && client.destroy())
      await client.connect()
      return client
    },
    flushAll: async () => void (await Promise.all(nodes.map(({ admin }) => admin.flushall()))),
    async close() {
      for (const disconnect of disconnects) disconnect()
      await Promise.all(nodes.map((node) => node.stop()))
    },
  }
}
