import assert from 'node:assert/strict'
import { startBenchServer } from '../http-load.js'
import { interleave, median, report, reportBar } from '../measure.js'

// One process can be luckier with the JIT than another, so there are several sets of them.
const SETS = 5
const WARM_UP_MS = 700
const ROUND_MS = 200
const ROUNDS = 7
const headers = { origin: 'https://app.example.com' }
const IPV6_CLIENTS = ['x-forwarded-for', '2001:db8:%x:100:1c2d:3e4f:5a6b:7c8d', 1000]

async function headerNames({ pool }, path) {
  const response = await pool.request({ method: 'GET', path, headers })
  await response.body.dump()
  return Object.keys(response.headers).sort()
}

/** CPU microseconds a request in fresh processes, for each of `cases`: a stack, and what wrk sends it. */
async function measure(place, cases) {
  const servers = {}
  const contenders = {}
  for (const [name, [stack, traffic]] of Object.entries(cases)) {
    servers[stack] ??= await startBenchServer(`${import.meta.dirname}/server.js`, [stack, place])
    await servers[stack].saturate({ headers, ...traffic, ms: WARM_UP_MS })
    contenders[name] = async () => (await servers[stack].saturate({ headers, ...traffic, ms: ROUND_MS })).micros
  }
  const micros = await interleave(contenders, ROUNDS)
  for (const path of ['/', '/raw']) {
    assert.deepEqual(await headerNames(servers.pair, path), await headerNames(servers.peers, path))
  }
  const scraped = await servers.observed?.pool.request({ method: 'GET', path: '/metrics' })
  if (scraped) assert.match(await scraped.body.text(), /pair_throttle_attempts_total\{.*\} \d{4}/)
  await Promise.all(Object.values(servers).map((server) => server.stop()))
  return micros
}

async function measureSets(place, cases) {
  const sets = []
  while (sets.length < SETS) sets.push(await measure(place, cases))
  for (const name of Object.keys(cases))
    report(`${place}: ${name}, CPU a request`, median(sets.map((set) => set[name])), 'µs')
  return function compare(ours, theirs, atMost) {
    const ratios = sets.map((set) => set[ours] / set[theirs])
    reportBar(`${place}: ${ours} against ${theirs}`, median(ratios), { atMost })
    console.log(`       each set: ${ratios.map((ratio) => ratio.toFixed(2)).join(', ')}`)
  }
}

const direct = await measureSets('direct', {
  ours: ['pair'],
  'the peers': ['peers'],
  'ours with an SDK': ['observed'],
  'our raw reply': ['pair', { path: '/raw' }],
  "the peers' raw reply": ['peers', { path: '/raw' }],
})
direct('ours', 'the peers', 1)
direct('our raw reply', "the peers' raw reply", 1)
direct('ours with an SDK', 'ours', 1.15)

const proxied = await measureSets('proxied', {
  ours: ['pair', { clients: IPV6_CLIENTS }],
  'the peers': ['peers', { clients: IPV6_CLIENTS }],
})
proxied('ours', 'the peers', 0.65)
