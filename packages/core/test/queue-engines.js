// Redis and PostgreSQL behind one face, for the tests of both queues.
import { readFileSync } from 'node:fs'
import { needs, run, startPostgres, startRedis } from '@pair/test-support'
import * as bullmq from 'bullmq'
import pg from 'pg'

async function startOnRedis(options) {
  const server = await startRedis(options)
  const client = await server.connect()
  return {
    ...server,
    client,
    options: { redis: server.url },
    inspect: (name) => new bullmq.Queue(name, { connection: client }).on('error', () => {}),
    /** How many of our own records of that kind the queue has. */
    async countStored(name, kind) {
      const patterns = { lists: `bull:${name}:pair-users:*`, events: `pair:whatsapp:queue:v1:${name}:events:*` }
      return (await client.keys(patterns[kind])).length
    },
  }
}

async function startOnPostgres() {
  const server = await startPostgres()
  const url = await server.createDatabase()
  const pool = new pg.Pool({ connectionString: url, options: '-c search_path=bullmq' }).setMaxListeners(0)
  pool.on('error', () => {}).on('connect', (client) => client.on('error', () => {}))
  const query = async (text, values) => (await pool.query(text, values)).rows
  let frozen = []
  function signalAll(signal) {
    for (const pid of frozen) {
      try {
        process.kill(pid, signal)
      } catch {
        // Its connection has just closed.
      }
    }
  }
  function thaw() {
    signalAll('SIGCONT')
    frozen = []
    server.thaw()
  }
  return {
    ...server,
    url,
    query,
    options: { postgres: url },
    /** Call it once a queue of ours has made the schema. */
    inspect: (name) => new bullmq.Queue(name, { connection: pool }, bullmq.createPostgresBackend).on('error', () => {}),
    async countStored(name, kind) {
      const table = { lists: 'pair_push_lists', events: 'pair_whatsapp_events' }[kind]
      return (await query(`select 1 from ${table} where queue = $1`, [name])).length
    },
    // Each connection has a process of its own.
    async freeze() {
      const [{ pid }] = await query("select split_part(pg_read_file('postmaster.pid'), E'\\n', 1) as pid")
      server.freeze()
      frozen = (await run('pgrep', ['-P', pid])).trim().split('\n').map(Number)
      signalAll('SIGSTOP')
    },
    thaw,
    async close() {
      thaw()
      await pool.end()
      await server.stop()
    },
  }
}

export const ENGINES = bullmq.createPostgresBackend ? ['redis', 'postgres'] : ['redis']

export async function startEngine(kind, options) {
  return { kind, ...(await (kind === 'redis' ? startOnRedis(options) : startOnPostgres())) }
}

/** Runs `body(t, engine)` once on each, with a server that its subtests share. */
export function testOnEngines(t, body, options) {
  for (const kind of ENGINES) {
    t.test(`on ${kind}`, { ...needs(kind), timeout: 240_000 }, async (t) => {
      const engine = await startEngine(kind, options)
      t.teardown(() => engine.close())
      await body(t, engine)
    })
  }
}

/**
 * Loads the keys that a released version left in Redis, as the commands that make them, and gives the fixture's notes.
 * Its times are moved, so that it is always a minute old.
 */
export async function loadRedisFixture(client, url) {
  const text = readFileSync(url, 'utf8')
  const offset = Date.now() - 60_000 - JSON.parse(text).madeAt
  const { commands, notes } = JSON.parse(text.replace(/\b1[78]\d{11}\b/g, (time) => Number(time) + offset))
  for (const command of commands) await client.call(...command)
  return notes
}
