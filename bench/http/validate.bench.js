import assert from 'node:assert/strict'
import pairRequest from '@pair/request'
import Fastify from 'fastify'
import { z } from 'zod'
import { cpuMicros, interleave, report, reportBar } from '../measure.js'

const CALLS = 100_000
const payloadAt = (index) => ({
  email: `ada${index}@example.com`,
  name: 'Ada Lovelace',
  age: 20 + index,
  role: 'staff',
  active: true,
})

// Real requests, kept, so that no one body's values can be folded into the loop.
const requests = []
const app = Fastify().register(pairRequest)
app.post('/', async (request) => requests.push(request))
for (let index = 0; index < 64; index++) await app.inject({ method: 'POST', url: '/', payload: payloadAt(index) })

const schema = z.object({
  email: z.email().max(120),
  name: z.string().min(2).max(80),
  age: z.int().min(18),
  role: z.enum(['admin', 'staff']),
  active: z.boolean().optional(),
})

const handlers = {
  ours: (request) =>
    request.pair.validate({
      email: 'required|email|max:120',
      name: 'required|string|min:2|max:80',
      age: 'required|int|min:18',
      role: 'required|in:admin,staff',
      active: 'bool',
    }),
  zod: (request) => schema.parse(request.body),
}

function millionsPerSecond(handler) {
  let last
  const before = cpuMicros()
  for (let call = 0; call < CALLS; call++) last = handler(requests[call & 63])
  const micros = cpuMicros() - before
  assert.deepEqual(last, payloadAt((CALLS - 1) & 63))
  return CALLS / micros
}

const rates = await interleave(
  {
    ours: () => millionsPerSecond(handlers.ours),
    zod: () => millionsPerSecond(handlers.zod),
  },
  41,
)
report('validate, rules inline', rates.ours, 'million a CPU second')
report('zod 4, schema built once', rates.zod, 'million a CPU second')
reportBar('validate against zod', rates.ours / rates.zod, { atLeast: 1 })
