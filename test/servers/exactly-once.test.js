import { setMaxListeners } from 'node:events'
import { setTimeout as sleep } from 'node:timers/promises'
import { DATABASES, freePort, needsDatabase, openKysely, startDatabase, startProcess } from '@pair/test-support'
import fc from 'fast-check'
import t from 'tap'
import { build } from 'vite'
import { createLinkedProject } from '../support/project.js'

const KILLS = 50
const CLIENTS = 8
const TABLES = ['payments', 'orders']
const KEYS = { sqlite: 'integer primary key', postgres: 'serial primary key' }

// Bundled, because it starts 200 times, and loading its modules one by one takes twice as long.
const project = createLinkedProject({})
await build({
  configFile: false,
  logLevel: 'error',
  ssr: { noExternal: true, external: ['libsql'] },
  build: {
    ssr: `${import.meta.dirname}/payments-server.js`,
    outDir: `${project}/dist`,
    rolldownOptions: { output: { codeSplitting: false } },
  },
})

/**
 * Starts a server and kills it soon after, once for each of `lifetimes`. The last one stays. Its port is in `listening`
 * until it is dead, so the clients are in the middle of their requests.
 */
async function keepKilling({ location, listening, signal }, lifetimes) {
  const port = await freePort()
  for (const lifetime of [...lifetimes, undefined]) {
    signal.throwIfAborted()
    const server = startProcess(process.execPath, [`${project}/dist/payments-server.js`, location, String(port)])
    signal.addEventListener('abort', () => server.stop())
    await server.waitForOutput(/listening/)
    listening.add(port)
    if (lifetime === undefined) return
    await sleep(lifetime)
    await server.stop('SIGKILL')
    listening.delete(port)
  }
}

/** Repeats one request, at either process, until it gets the reply or is told that the work is done. */
async function payOnce({ listening, signal }, table, label) {
  const headers = { 'idempotency-key': label, 'content-type': 'application/json' }
  const request = { method: 'POST', headers, body: JSON.stringify({ label }) }
  let cutOff = 0
  for (let attempt = 0; ; attempt++, await sleep(25, undefined, { signal })) {
    const port = [...listening][attempt % listening.size]
    if (!port) continue
    try {
      const response = await fetch(`http://127.0.0.1:${port}/${table}`, request)
      const body = await response.json()
      if (response.ok) return { table, label, cutOff, answer: body.label === label ? 'reply' : 'wrong' }
      if (response.status < 500 && !response.headers.has('retry-after'))
        return { table, label, cutOff, answer: body.detail }
    } catch (error) {
      if (error.cause?.code !== 'ECONNREFUSED') cutOff++
    }
  }
}

t.setTimeout(600_000)
for (const name of DATABASES) {
  await t.test(
    `two processes on ${name}, killed ${KILLS} times`,
    { ...needsDatabase(name), timeout: 240_000 },
    async (t) => {
      const key = KEYS[name] ?? 'int auto_increment primary key'
      const statements = TABLES.map((table) => `create table ${table} (id ${key}, label varchar(30) not null)`)
      const location = await (await startDatabase(t, name)).create(statements.join(';'))
      const lifetimes = (seed) =>
        fc.sample(fc.integer({ min: 60, max: 200 }), { seed, numRuns: KILLS / 2, unbiased: true })

      const ended = new AbortController()
      t.teardown(() => ended.abort())
      setMaxListeners(0, ended.signal)
      const scene = { location, listening: new Set(), signal: ended.signal }
      let isKilling = true
      const results = []
      async function client(_, id) {
        const table = TABLES[id % 2]
        for (let count = 0; isKilling; count++) results.push(await payOnce(scene, table, `${id}-${count}`))
      }
      async function killer() {
        await Promise.all([0, 1].map((seed) => keepKilling(scene, lifetimes(seed))))
        isKilling = false
      }
      await Promise.all([killer(), ...Array.from({ length: CLIENTS }, client)])

      const db = await openKysely(location)
      for (const table of TABLES) {
        const asked = results.filter((result) => result.table === table)
        const rows = await db.selectFrom(table).select('label').execute()
        t.strictSame(
          rows.map(({ label }) => label).sort(),
          asked.map(({ label }) => label).sort(),
          `one row for each of ${asked.length} ${table}`,
        )
        t.ok(asked.filter(({ cutOff }) => cutOff > 0).length >= 10, 'the kills cut requests off')
        // A resource records its reply in the commit, so it always has one.
        const isAllowed = (answer) => answer === 'reply' || (table === 'payments' && /already done/.test(answer))
        t.strictSame(
          asked.filter(({ answer }) => !isAllowed(answer)),
          [],
        )
      }
      await db.destroy()
    },
  )
}
