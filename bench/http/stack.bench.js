import assert from 'node:assert/strict'
import { startBenchServer } from '../http-load.js'
import { interleave, report, reportBar } from '../measure.js'

const REQUESTS = 20_000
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

for (const [place, bar, headersAt] of SCENES) {
  const start = (stack) => startBenchServer(`${import.meta.dirname}/server.js`, [stack, place])
  const [ours, peers] = [await start('pair'), await start('peers')]
  const requestAt = (index) => ({ method: 'GET', path: '/', headers: headersAt(index) })
  assert.deepEqual(await headerNames(ours, requestAt(0)), await headerNames(peers, requestAt(0)))

  const micros = await interleave(
    { ours: () => ours.load(REQUESTS, requestAt), peers: () => peers.load(REQUESTS, requestAt) },
    9,
  )
  report(`${place}: request, cors and throttle, CPU a request`, micros.ours, 'µs')
  report(`${place}: @fastify/cors and @fastify/rate-limit`, micros.peers, 'µs')
  reportBar(`${place}: ours against the peers`, micros.ours / micros.peers, { atMost: bar })
  await Promise.all([ours.stop(), peers.stop()])
}
