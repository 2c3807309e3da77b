import assert from 'node:assert/strict'
import pairRequest from '@pair/request'
import Fastify from 'fastify'
import { cpuMicros, interleave, report, reportBar } from '../measure.js'

const ITEMS = 500_000
const payload = JSON.stringify(Array(ITEMS).fill(1))
const ROUTES = {
  parse: ({ body }) => body[0],
  validate: ({ pair }) => pair.validate({ 0: 'int', name: 'string' })[0],
  all: ({ pair }) => pair.all()[ITEMS - 1],
}

const app = await Fastify().register(pairRequest)
for (const [name, read] of Object.entries(ROUTES)) app.post(`/${name}`, async (request) => read(request))

async function millisecondsFor(name) {
  globalThis.gc()
  const start = cpuMicros()
  const response = await app.inject({
    method: 'POST',
    url: `/${name}`,
    payload,
    headers: { 'content-type': 'application/json' },
  })
  assert.equal(response.body, '1')
  return (cpuMicros() - start) / 1000
}

const cost = await interleave(
  Object.fromEntries(Object.keys(ROUTES).map((name) => [name, () => millisecondsFor(name)])),
  15,
)
report('CPU for a 1 MB array that is only parsed', cost.parse, 'ms')
reportBar('with validate, against that', cost.validate / cost.parse, { atMost: 2 })
// all() must build an object with a key for each item.
report('with all, against that', cost.all / cost.parse, 'x')
