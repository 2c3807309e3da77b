import assert from 'node:assert/strict'
import { startRedis } from '@pair/test-support'
import { createLimiter } from '@pair/throttle'
import { shareOneCore, sideBySide, startBenchServer } from '../http-load.js'
import { median, report, reportBar } from '../measure.js'

const OURS = '@pair/throttle'
const FLEXIBLE = 'rate-limiter-flexible'
const ROUND_MS = 1000
const NEVER_REACHED = 1_000_000_000
const unreached = (decaySeconds) => ({ maxAttempts: NEVER_REACHED, decaySeconds })

const SCENES = [
  { name: 'one limit', bar: 0.7, peers: ['@fastify/rate-limit', FLEXIBLE], limits: [unreached(60)], clients: 1000 },
  { name: 'three limits', bar: 0.6, peers: [FLEXIBLE], limits: [1, 60, 86_400].map(unreached), clients: 1000 },
  {
    name: 'a refused client',
    bar: 1,
    peers: [FLEXIBLE],
    limits: [{ maxAttempts: 1, decaySeconds: 600 }],
    clients: 1,
  },
]

async function redisMicros(admin) {
  const info = await admin.info('cpu')
  return ['sys', 'user'].reduce((sum, kind) => sum + 1e6 * info.match(`used_cpu_${kind}:([\\d.]+)`)[1], 0)
}

async function compare({ name, bar, peers, limits, clients }) {
  const traffic = { clients: ['x-client', 'client-%d', clients], expectedStatus: clients === 1 ? 429 : 200 }
  const stops = []
  const contenders = {}
  for (const library of [OURS, ...peers]) {
    shareOneCore([])
    const redis = await startRedis()
    const admin = await redis.connect()
    const http = await startBenchServer(`${import.meta.dirname}/limits-server.js`, [
      library,
      redis.url,
      JSON.stringify(limits),
    ])
    shareOneCore([http])
    stops.push(() => http.stop().then(redis.close))
    await http.load(1, () => ({ method: 'GET', path: '/', headers: { 'x-client': 'client-1' } }))
    contenders[library] = async () => {
      const before = await redisMicros(admin)
      const { micros, requests } = await http.saturate({ ...traffic, ms: ROUND_MS })
      return micros + ((await redisMicros(admin)) - before) / requests
    }
  }
  const rounds = await sideBySide(contenders, { warmUps: 3 * stops.length, rounds: 9 })
  await Promise.all(stops.map((stop) => stop()))

  for (const library of [OURS, ...peers])
    report(`${name}: ${library}, with Redis`, median(rounds.map((round) => round[library])), 'µs')
  const ratios = peers.map((peer) => median(rounds.map((round) => round[OURS] / round[peer])))
  reportBar(`${name}: against the cheapest peer`, Math.max(...ratios), { atMost: bar })
}

/** The worst case, with the hits spread over the whole day: the script is given a clock that runs fast. */
async function measureMemory() {
  const server = await startRedis()
  const admin = await server.connect()
  const HITS = 100_000
  const AT_ONCE = 20
  let seconds = Math.floor(Date.now() / 1000)
  const redis = {
    eval: (script, ...rest) =>
      admin.eval(script.replace("call('TIME')", '{ ARGV[4], 0 }'), ...rest, Math.floor(seconds)),
  }
  const limiter = createLimiter({ redis, timeoutMs: 10_000, maxAttempts: HITS, decaySeconds: 86_400 })
  for (let hits = 0; hits < HITS; hits += AT_ONCE) {
    await Promise.all(Array.from({ length: AT_ONCE }, () => limiter.attempt('busy')))
    seconds += (86_000 * AT_ONCE) / HITS
  }
  assert.equal((await limiter.peek('busy')).remaining, 0)
  const [key] = await admin.keys('*')
  assert.ok((await admin.zcard(key)) > 990, 'the hits are spread over the day')
  const bytes = await admin.memory('USAGE', key, 'SAMPLES', 0)
  reportBar('Redis memory for a key with 100,000 hits in a day', bytes / 1000, { atMost: 200, unit: 'KB' })
  await server.close()
}

for (const scene of SCENES) await compare(scene)
await measureMemory()
