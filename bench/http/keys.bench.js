import { startBenchServer } from '../http-load.js'
import { interleave, report, reportBar } from '../measure.js'
import { addressAt } from './addresses.js'

const REQUESTS = 20_000
const start = (stack, keys) => startBenchServer(`${import.meta.dirname}/keys-server.js`, [stack, String(keys)])

async function bytesAKey({ pool }) {
  return (await pool.request({ method: 'GET', path: '/memory' })).body.json()
}

const peers = await start('peers', 1_000_000)
const theirBytes = await bytesAKey(peers)
await peers.stop()

const [large, small] = [await start('pair', 1_000_000), await start('pair', 100_000)]
const ourBytes = await bytesAKey(large)
report('heap a key at a million keys', ourBytes, 'bytes')
report("the same in @fastify/rate-limit's store", theirBytes, 'bytes')
reportBar('memory against @fastify/rate-limit', ourBytes / theirBytes, { atMost: 1 })

/** Every other client is one from all over the table; the rest are new, and evict one. */
function traffic(server, keys) {
  let newest = keys
  const requestAt = (index) => {
    const client = index % 2 ? newest++ : newest - 1 - ((index * 7919) % keys)
    return { method: 'GET', path: '/', headers: { 'x-forwarded-for': addressAt(client) } }
  }
  return () => server.load(REQUESTS, requestAt)
}

const micros = await interleave({ large: traffic(large, 1_000_000), small: traffic(small, 100_000) })
report('CPU a request at a million keys', micros.large, 'µs')
report('CPU a request at 100,000 keys', micros.small, 'µs')
reportBar('a million keys against 100,000', micros.large / micros.small, { atMost: 1.5 })
await Promise.all([large.stop(), small.stop()])
