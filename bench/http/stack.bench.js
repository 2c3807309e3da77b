import assert from 'node:assert/strict'
import { startBenchServer } from '../http-load.js'
import { interleave, median, report, reportBar } from '../measure.js'

const PAIRS = 5
const WARM_UP = 10_000
const REQUESTS = 1000
const origin = 'https://app.example.com'
const clients = Array.from(
  { length: 1000 },
  (_, index) => `2001:db8:${(index + 1).toString(16)}:100:1c2d:3e4f:5a6b:7c8d`,
)

const SCENES = [
  ['direct', 1.1, () => ({ origin })],
  ['proxied', 0.75, (index) => ({ origin, 'x-forwarded-for': clients[index % clients.length] })],
]

async function headerNames(server, request) {
  const { headers, body } = await server.pool.request(request)
  await body.dump()
  return Object.keys(headers).sort()
}

/** CPU microseconds a request, for one fresh pair of processes. */
async function compare(place, requestAt) {
  const start = (stack) => startBenchServer(`${import.meta.dirname}/server.js`, [stack, place])
  const [ours, peers] = [await start('pair'), await start('peers')]
  assert.deepEqual(await headerNames(ours, requestAt(0)), await headerNames(peers, requestAt(0)))
  for (const server of [ours, peers]) await server.load(WARM_UP, requestAt)
  const micros = await interleave(
    { ours: () => ours.load(REQUESTS, requestAt), peers: () => peers.load(REQUESTS, requestAt) },
    21,
  )
  await Promise.all([ours.stop(), peers.stop()])
  return micros
}

for (const [place, bar, headersAt] of SCENES) {
  // One process can be luckier with the JIT than another, so there are several.
  const pairs = []
  for (let pair = 0; pair < PAIRS; pair++)
    pairs.push(await compare(place, (index) => ({ method: 'GET', path: '/', headers: headersAt(index) })))
  const ratios = pairs.map(({ ours, peers }) => ours / peers)
  report(`${place}: request, cors and throttle, CPU a request`, median(pairs.map(({ ours }) => ours)), 'µs')
  report(`${place}: @fastify/cors and @fastify/rate-limit`, median(pairs.map(({ peers }) => peers)), 'µs')
  console.log(`${place}: each pair's ratio: ${ratios.map((ratio) => ratio.toFixed(2)).join(', ')}`)
  reportBar(`${place}: ours against the peers`, median(ratios), { atMost: bar })
}
