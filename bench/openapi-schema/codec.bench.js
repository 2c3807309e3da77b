// The CPU of a route that lists 20 rows through the codec, against the same route with plain columns.
import assert from 'node:assert/strict'
import { startBenchServer } from '../http-load.js'
import { interleave, report, reportBar } from '../measure.js'
import { DATABASES } from './databases.js'

// The plain route takes stored times to be in the process's zone.
process.env.TZ = 'UTC'

const ROWS = 2000
const REQUESTS = 1000
const ROUNDS = 7

function orders(name) {
  const time = name === 'postgres' ? 'TIMESTAMPTZ(3)' : 'DATETIME(3)'
  const rows = Array.from({ length: ROWS }, (_, index) => {
    const at = `'${new Date(1_700_000_000_000 + index * 7_654_321).toISOString().slice(0, -1)}'`
    return `(${index + 1}, ${index % 97}, 'paid', ${((index * 137) / 100).toFixed(2)}, ${index % 2 === 0}, 'Note ${index}', ${at}, ${at})`
  })
  return `CREATE TABLE orders (
    id BIGINT PRIMARY KEY, customer_id INTEGER NOT NULL, status VARCHAR(10) NOT NULL, total DECIMAL(10, 2) NOT NULL,
    is_gift BOOLEAN NOT NULL, note VARCHAR(200), created_at ${time} NOT NULL, updated_at ${time} NOT NULL
  ); INSERT INTO orders VALUES ${rows.join()}`
}

const requestAt = (index) => ({ method: 'GET', path: `/orders?after=${(index * 31) % (ROWS - 20)}` })

for (const [name, { start }] of Object.entries(DATABASES)) {
  const server = await start()
  const url = await server.createDatabase(orders(name))
  const file = new URL('codec-server.js', import.meta.url)
  const apps = await Promise.all(['plain', 'codec'].map((variant) => startBenchServer(file, [name, url, variant], 8)))
  const bodies = await Promise.all(apps.map(async ({ pool }) => (await pool.request(requestAt(1))).body.json()))
  assert.equal(bodies[0].length, 20)
  assert.deepEqual(bodies[1], bodies[0])

  const [plain, codec] = apps.map((app) => () => app.load(REQUESTS, requestAt))
  // Until the JIT has settled.
  await Promise.all(apps.map((app) => app.load(3 * REQUESTS, requestAt)))
  const cpu = await interleave({ plain, codec }, ROUNDS)
  report(`${name}: 20 rows, plain columns`, cpu.plain, 'µs')
  report(`${name}: 20 rows, codec`, cpu.codec, 'µs')
  reportBar(`${name}: CPU through the codec`, cpu.codec / cpu.plain, { atMost: 1.15 })
  await Promise.all(apps.map((app) => app.stop()))
  await server.stop()
}
