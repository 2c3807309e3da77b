// Ten times the input should cost about ten times as much. A pattern that backtracks would cost a hundred times.
import pairRequest from '@pair/request'
import Fastify from 'fastify'
import { cpuMicros, interleave, reportBar } from '../measure.js'

let kept
const app = Fastify().register(pairRequest, { trustedProxies: ['127.0.0.1', '10.0.0.0/8'] })
app.post('/', async ({ pair }) => {
  kept = pair
  return 'ok'
})

async function prepare(request, work) {
  await app.inject({ method: 'POST', url: '/', ...request })
  const pair = kept
  return () => {
    const before = cpuMicros()
    let calls = 0
    for (; calls < 5 || cpuMicros() - before < 10_000; calls++) work(pair)
    return (cpuMicros() - before) / calls
  }
}

async function growth(length, requestOf, work) {
  const micros = await interleave(
    { short: await prepare(requestOf(length / 10), work), long: await prepare(requestOf(length), work) },
    21,
  )
  return micros.long / micros.short
}

const repeat = (unit, length) => unit.repeat(length / unit.length)

const headerGrowth = []
for (const unit of [',', '"', '\\"', '\\', ';', ' ;', 'for=', '10.0.0.2,', 'for=10.0.0.2,']) {
  const requestOf = (length) => ({
    headers: { forwarded: repeat(unit, length), 'x-forwarded-for': repeat(unit, length) },
  })
  headerGrowth.push(await growth(16_000, requestOf, (pair) => pair.ip()))
}
reportBar('a 16 KB header against 1.6 KB, the worst of 9 shapes', Math.max(...headerGrowth), { atMost: 20 })

function validateEveryRule(pair) {
  for (const rule of ['email', 'numeric', 'int', 'url', 'date', 'uuid', 'bool', 'in:x', 'max:10', 'min:900000']) {
    try {
      pair.validate({ field: rule })
    } catch (error) {
      if (error.code !== 'INVALID_FIELDS') throw error
    }
  }
}

const fieldGrowth = []
for (const unit of ['1', '1.', 'a.', 'a-', ' ']) {
  fieldGrowth.push(
    await growth(1_000_000, (length) => ({ payload: { field: `${repeat(unit, length)}!` } }), validateEveryRule),
  )
}
reportBar('a 1 MB field against 100 KB, the worst of 5 shapes', Math.max(...fieldGrowth), { atMost: 20 })
