// The CPU of a row by id and of a filtered page by cursor, on 200,000 rows, beside a hand-written route and Platformatic.
import assert from 'node:assert/strict'
import { execFileSync } from 'node:child_process'
import { existsSync } from 'node:fs'
import { shareOneCore, sideBySide, startBenchServer } from '../http-load.js'
import { median, report, reportBar } from '../measure.js'
import { DATABASES } from '../openapi-schema/databases.js'
import { ordersTable, ROWS } from './orders.js'

// The hand-written route takes stored times to be in the process's zone.
process.env.TZ = 'UTC'

const NAMES = { hand: 'by hand', crud: '@pair/crud', platformatic: 'Platformatic' }
const VARIANTS = Object.keys(NAMES)
const ROUND_MS = 1000

const cwd = new URL('platformatic/', import.meta.url)
if (!existsSync(new URL('node_modules', cwd))) {
  execFileSync('npm', ['install', '--ignore-scripts', '--no-package-lock', '--no-audit', '--loglevel=error'], { cwd })
}

const get = async ({ pool }, path) => (await pool.request({ method: 'GET', path })).body.json()

/** Where 50 pages start, as the cursor that @pair/crud gave and as the last id. */
async function pageStarts(app) {
  const starts = []
  for (let cursor = ''; starts.length < 50; ) {
    const { data, meta } = await get(app, `/orders?filter[status]=paid&perPage=100&cursor=${cursor}`)
    cursor = meta.nextCursor
    starts.push({ cursor, id: data.at(-1).id })
  }
  return starts
}

/** For each round, each variant's CPU microseconds a request. */
function load(apps, paths, counts) {
  const contenders = VARIANTS.map((each) => {
    const options = { paths: Array.from({ length: 500 }, (_, index) => paths[each](index)), ms: ROUND_MS }
    return [each, async () => (await apps[each].saturate(options)).micros]
  })
  return sideBySide(Object.fromEntries(contenders), counts)
}

async function compare(label, apps, paths) {
  const [hand, crud, platformatic] = await Promise.all(VARIANTS.map((each) => get(apps[each], paths[each](1))))
  const idsIn = (body) => [body.data ?? body].flat().map(({ id }) => id)
  assert.deepEqual(crud.data ?? crud, hand.data ?? hand)
  assert.deepEqual(idsIn(platformatic), idsIn(hand))

  const rounds = await load(apps, paths, { warmUps: 2, rounds: 9 })
  for (const [variant, name] of Object.entries(NAMES)) {
    report(`${label}, ${name}`, median(rounds.map((round) => round[variant])), 'µs')
  }
  const ratio = median(rounds.map((round) => round.crud / round.hand))
  reportBar(`${label}, against the hand-written route`, ratio, { atMost: 1.1 })
}

// One server for each driver, since only Node's CPU is measured.
for (const name of ['mariadb', 'postgres']) {
  shareOneCore([])
  const server = await DATABASES[name].start()
  const url = await server.createDatabase(ordersTable(name))
  const file = new URL('server.js', import.meta.url)
  const started = await Promise.all(VARIANTS.map((variant) => startBenchServer(file, [name, url, variant])))
  shareOneCore(started)
  const apps = Object.fromEntries(VARIANTS.map((variant, index) => [variant, started[index]]))

  const byId = (index) => `/orders/${((index * 7919) % ROWS) + 1}`
  const starts = await pageStarts(apps.crud)
  const at = (index) => starts[index % starts.length]
  const pages = {
    hand: (index) => `/orders?status=paid&after=${at(index).id}`,
    crud: (index) => `/orders?filter[status]=paid&cursor=${at(index).cursor}`,
    platformatic: (index) => `/orders?where.status.eq=paid&where.id.gt=${at(index).id}&orderby.id=asc&limit=20`,
  }
  // Both reads in turn, until the JIT has settled on the code that they share.
  const mixed = (variant) => (index) => (index % 2 ? byId : pages[variant])(index >> 1)
  await load(apps, Object.fromEntries(VARIANTS.map((each) => [each, mixed(each)])), { warmUps: 15, rounds: 0 })
  await compare(`${name}: a row by id`, apps, { hand: byId, crud: byId, platformatic: byId })
  await compare(`${name}: a filtered 20`, apps, pages)
  await Promise.all(started.map((app) => app.stop()))
  await server.stop()
}
