import { extractWebhookEvents, findContact } from '@pair/whatsapp'
import fc from 'fast-check'
import t from 'tap'
import { delivery, fixture, webhookApp } from './support/webhook.js'

const SEED = 20261224
const SAMPLES = Object.keys(JSON.parse(fixture('expected.json')))
const isObject = (value) => typeof value === 'object' && value !== null && !Array.isArray(value)

const junk = fc.oneof(
  fc.jsonValue({ maxDepth: 2, stringUnit: 'binary' }),
  fc.constantFrom(
    '',
    '__proto__',
    'constructor',
    '\ud800',
    [],
    [null],
    [[]],
    {},
    { toString: 1, valueOf: 1 },
    { length: 9e9 },
  ),
)
const often = (arbitrary) => fc.oneof({ arbitrary, weight: 6 }, { arbitrary: junk, weight: 1 })
const record = (fields) => often(fc.record(fields, { requiredKeys: [] }))
const list = (item) => often(fc.array(item, { minLength: 1, maxLength: 3 }))
const item = record({
  id: often(fc.constantFrom('a', 'b', 'c')),
  type: often(fc.constant('text')),
  status: often(fc.constantFrom('sent', 'read')),
  ...Object.fromEntries(
    ['from', 'from_user_id', 'timestamp', 'recipient_id', 'recipient_participant_id'].map((name) => [name, junk]),
  ),
})
const value = record({ messages: list(item), statuses: list(item), contacts: list(junk), metadata: junk })
const entry = record({ id: junk, changes: list(record({ field: often(fc.constant('messages')), value })) })
const likeMetas = record({ object: junk, entry: list(entry) })

function placesIn(node) {
  if (typeof node !== 'object' || node === null) return []
  return Object.keys(node).flatMap((key) => [[node, key], ...placesIn(node[key])])
}

/** A real body in which a few values, at any depth, are replaced. */
const damaged = fc
  .tuple(fc.constantFrom(...SAMPLES), fc.array(fc.tuple(fc.nat(), junk), { minLength: 1, maxLength: 4 }))
  .map(([name, edits]) => {
    const payload = JSON.parse(fixture(name))
    const places = placesIn(payload)
    for (const [at, replacement] of edits) {
      const [node, key] = places[at % places.length]
      node[key] = replacement
    }
    return payload
  })

const SOURCES = { 'any JSON': fc.jsonValue(), "JSON with Meta's names": likeMetas, 'damaged samples': damaged }

for (const handler of ['onEvent', 'handleWebhook']) {
  t.test(`no signed JSON causes a 500 with ${handler}`, async (t) => {
    const handled = { message: 0, status: 0, raw: 0 }
    function work(events) {
      for (const event of [events].flat()) {
        findContact(event)
        handled[event.event]++
      }
    }
    const app = await webhookApp(t, { [handler]: work })
    for (const [name, payloads] of Object.entries(SOURCES)) {
      const answersRightly = fc.asyncProperty(payloads, async (payload) => {
        const response = await app.inject(delivery(JSON.stringify(payload)))
        if (!isObject(payload)) return response.statusCode === 400
        return response.statusCode === 200 && response.json().events === extractWebhookEvents(payload).length
      })
      await t.resolves(fc.assert(answersRightly, { seed: SEED, numRuns: 1000 }), name)
    }
    for (const [kind, count] of Object.entries(handled)) t.ok(count > 200, `${count} ${kind} events were reached`)
  })
}

t.test('a body whose handler throws gets 500 exactly when it has an event', async (t) => {
  const app = await webhookApp(t, { onEvent: () => Promise.reject(new Error('planned')) })
  const failsRightly = fc.asyncProperty(damaged, async (payload) => {
    const { statusCode } = await app.inject(delivery(payload))
    return statusCode === (extractWebhookEvents(payload).length > 0 ? 500 : 200)
  })
  await t.resolves(fc.assert(failsRightly, { seed: SEED, numRuns: 300 }))
})

t.test('deep nesting, reserved names and huge values do no harm', async (t) => {
  const app = await webhookApp(t, { onEvent() {} })
  const deep = '['.repeat(200_000) + ']'.repeat(200_000)
  for (const fields of [
    `"id":${deep}`,
    `"id":"a","type":${deep}`,
    '"__proto__":{"polluted":1}',
    `"id":"${'x'.repeat(3e6)}"`,
    '"id":1e999',
  ]) {
    const response = await app.inject(delivery(`{"entry":[{"changes":[{"value":{"messages":[{${fields}}]}}]}]}`))
    t.strictSame(response.json(), { received: true, events: 1 })
  }
  t.equal({}.polluted, undefined)
})
