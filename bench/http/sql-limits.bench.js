import assert from 'node:assert/strict'
import { hash } from 'node:crypto'
import { openKysely, startDatabase } from '@pair/test-support'
import { createLimiter } from '@pair/throttle'
import { sql } from 'kysely'
import { startBenchServer } from '../http-load.js'
import { interleave, report, reportBar } from '../measure.js'

const OURS = '@pair/throttle'
const FLEXIBLE = 'rate-limiter-flexible'
const BARS = { mysql: 2, postgres: 1.5 }
const LIMIT = { maxAttempts: 1000, decaySeconds: 60 }
const clients = ['x-client', 'client-%d', 2000]
const ATTEMPTS = 200

async function compareRates(name, url) {
  const servers = {}
  for (const library of [OURS, FLEXIBLE]) {
    servers[library] = await startBenchServer(`${import.meta.dirname}/limits-server.js`, [
      library,
      url,
      JSON.stringify([LIMIT]),
    ])
    await servers[library].saturate({ clients, connections: 50, ms: 2000 })
  }
  for (const [connections, ms] of [
    [50, 800],
    [1, 300],
  ]) {
    const rateOf = (library) => async () => (await servers[library].saturate({ clients, connections, ms })).perSecond
    const rates = await interleave({ [OURS]: rateOf(OURS), [FLEXIBLE]: rateOf(FLEXIBLE) }, 5)
    const label = `${name}, ${connections === 1 ? 'a single caller' : `${connections} connections`}`
    for (const [library, rate] of Object.entries(rates)) report(`${label}: ${library}`, rate, 'requests a second')
    const ratio = rates[OURS] / rates[FLEXIBLE]
    if (connections === 1) report(`${label}: against the peer`, ratio, 'x')
    else reportBar(`${label}: against the peer`, ratio, { atLeast: BARS[name] })
  }
  await Promise.all(Object.values(servers).map((server) => server.stop()))
}

/** Gives a limiter the keys 0 to `count - 1`, each with a copy of a real row, and returns what times an attempt. */
async function fill(db, count) {
  const limiter = createLimiter({ db, name: 'n', maxAttempts: 1000, decaySeconds: 3600, onStoreError: 'deny' })
  await limiter.attempt('model')
  const model = await db.selectFrom('pair_rate_limits').selectAll().executeTakeFirstOrThrow()
  const digest = (text) => hash('sha256', text, 'base64url')
  const ids = Array.from({ length: count }, (_, key) => digest(`pair:throttle:limiter:n:${digest(`k/${key}`)}`)).sort()
  const values = (id) => `('${id}', '${model.state}', ${model.expires_at})`
  for (let start = 0; start < count; start += 10_000) {
    const rows = ids.slice(start, start + 10_000).map(values)
    await sql.raw(`insert into pair_rate_limits (id, state, expires_at) values ${rows}`).execute(db)
  }
  assert.equal((await limiter.peek(count - 1)).remaining, 999, 'the limiter finds the rows')

  let key = 0
  return async () => {
    const start = performance.now()
    // Every other key is new.
    for (let index = 0; index < ATTEMPTS; index++) await limiter.attempt(++key % 2 ? (key * 7919) % count : -key)
    return (performance.now() - start) / ATTEMPTS
  }
}

async function compareSizes(name, create) {
  const [small, large] = [await openKysely(await create()), await openKysely(await create())]
  const ms = await interleave({ small: await fill(small, 100_000), large: await fill(large, 1_000_000) })
  report(`${name}: an attempt with 100,000 rows`, ms.small, 'ms')
  report(`${name}: an attempt with a million rows`, ms.large, 'ms')
  reportBar(`${name}: a million rows against 100,000`, ms.large / ms.small, { atMost: 1.5 })
  await Promise.all([small.destroy(), large.destroy()])
}

for (const name of Object.keys(BARS)) {
  const { server, create } = await startDatabase({ teardown() {} }, name)
  await compareRates(name, await create())
  await compareSizes(name, create)
  await server.stop()
}
