import assert from 'node:assert/strict'
import { shareOneCore, sideBySide, startBenchServer } from '../http-load.js'
import { median, report, reportBar } from '../measure.js'

// One process can be luckier with the JIT than another, so there are several sets of them.
const SETS = 3
const ROUND_MS = 1000
const headers = { origin: 'https://app.example.com' }
const IPV6_CLIENTS = ['x-forwarded-for', '2001:db8:%x:100:1c2d:3e4f:5a6b:7c8d', 1000]

async function headerNames({ pool }, path) {
  const response = await pool.request({ method: 'GET', path, headers })
  await response.body.dump()
  return Object.keys(response.headers).sort()
}

/** For each round, the CPU microseconds a request of a fresh process of each stack. */
async function measure(stacks, place, { path = '/', clients }) {
  const servers = {}
  const contenders = {}
  for (const stack of stacks) {
    servers[stack] = await startBenchServer(`${import.meta.dirname}/server.js`, [stack, place])
    contenders[stack] = async () => (await servers[stack].saturate({ headers, path, clients, ms: ROUND_MS })).micros
  }
  shareOneCore(Object.values(servers))
  const rounds = await sideBySide(contenders, { warmUps: 3 * stacks.length, rounds: 6 })
  assert.deepEqual(await headerNames(servers.pair, path), await headerNames(servers.peers, path))
  const scraped = await servers.observed?.pool.request({ method: 'GET', path: '/metrics' })
  if (scraped) assert.match(await scraped.body.text(), /pair_throttle_attempts_total\{.*\} \d{4}/)
  await Promise.all(Object.values(servers).map((server) => server.stop()))
  return rounds
}

const NAMES = { pair: 'request, CORS and throttle', peers: 'the @fastify plugins', observed: 'ours with an SDK' }
const SCENES = [
  {
    name: 'direct',
    bars: [
      ['pair', 'peers', 1],
      ['observed', 'pair', 1.15],
    ],
  },
  { name: 'raw replies', path: '/raw', bars: [['pair', 'peers', 1]] },
  { name: 'proxied', clients: IPV6_CLIENTS, bars: [['pair', 'peers', 0.65]] },
]

for (const { name, bars, ...traffic } of SCENES) {
  const stacks = [...new Set(bars.flatMap((bar) => bar.slice(0, 2)))]
  const sets = []
  while (sets.length < SETS) sets.push(await measure(stacks, name, traffic))
  for (const stack of stacks)
    report(`${name}: ${NAMES[stack]}, CPU a request`, median(sets.flat().map((round) => round[stack])), 'µs')
  for (const [ours, theirs, atMost] of bars) {
    const ratios = sets.map((rounds) => median(rounds.map((round) => round[ours] / round[theirs])))
    reportBar(`${name}: ${NAMES[ours]} against ${NAMES[theirs]}`, median(ratios), { atMost })
    console.log(`       each set: ${ratios.map((ratio) => ratio.toFixed(2)).join(', ')}`)
  }
}
