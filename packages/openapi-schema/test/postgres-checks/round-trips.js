import fc from 'fast-check'
import { base64, decimals, instants, jsonValues, shortDoubles, texts } from '../support/bodies.js'
import { openPostgres, useTimeZone } from '../support/databases.js'
import { assertRoundTrips, echoApp } from '../support/echo-app.js'
import { AWKWARD, IN_UTC } from './settings.js'

// Values in the form in which the server keeps them. Those of its own syntax are in values.js.
const text = (length) => texts(length).map((each) => each.replaceAll('\0', ''))
const list = (item) => fc.array(fc.option(item), { maxLength: 4 })
const grid = (item) => fc.array(fc.tuple(fc.option(item), item), { maxLength: 3 })
const nulls = (...names) => Object.fromEntries(names.map((name) => [name, fc.constant(null)]))
const jsonb = jsonValues().filter((value) => !JSON.stringify(value).includes('\\u0000'))
const NARROWER = {
  amounts: {
    price: decimals(999999.99, 2),
    free: shortDoubles(),
    long: fc.maxSafeInteger(),
    thousands: fc.integer({ min: -99, max: 99 }).map((count) => count * 1000),
    trace: decimals(0.0099, 4),
    single: decimals(999.99, 2),
    fee: decimals(9999999.99, 2),
  },
  words: {
    ...{ padded: text(3).map((each) => each.replace(/ +$/, '')), short: text(2), free: text(30), body: text(30) },
    ...{ folded: text(9), letter: fc.constantFrom('a', '\\'), label: text(15), token: fc.uuid(), bytes: base64(0, 99) },
    ...nulls('host', 'network', 'card', 'terms', 'page', 'place', 'boxes'),
  },
  moments: {
    wall: instants(6),
    instant: instants(6),
    clock: fc.stringMatching(/^[01][0-9]:[0-5][0-9]:[0-5][0-9](?:\.[0-9]{0,5}[1-9])?$/),
    ...nulls('zoned', 'span', 'term'),
  },
  payloads: { doc: jsonb, needed: jsonb },
  arrays: {
    matrix: grid(fc.integer()),
    prices: list(decimals(9999.99, 2)),
    tags: list(fc.oneof(text(8), fc.constantFrom('NULL', '{}', '\\"', '[0:0]='))),
    folded: list(text(9)),
    quantities: list(fc.nat()),
    tokens: list(fc.uuid()),
    calendar: grid(instants(6)),
    blobs: list(base64(0, 9)),
    docs: list(jsonb),
  },
  customs: {
    ...{ slug: fc.stringMatching(/^[a-z]{0,6}$/), short: fc.stringMatching(/^[a-z]{0,5}$/), quantity: fc.nat() },
    ...nulls('lastVisit', 'visits', 'seats', 'stay', 'holidays', 'gaps'),
  },
  serials: {},
  'archive.amounts': { code: text(9) },
}

export async function roundTrips(t, { url }) {
  const models = Object.fromEntries(Object.keys(NARROWER).map((table) => [table, table]))
  for (const [zone, settings, strict] of [
    ['UTC', IN_UTC, true],
    ['America/Sao_Paulo', AWKWARD, false],
  ]) {
    await t.test(`random bodies come back equal in ${zone}`, async (t) => {
      useTimeZone(t, zone)
      const app = await echoApp(t, { db: openPostgres(t, url, settings).db, models }, { strict })
      for (const [model, narrower] of Object.entries(NARROWER))
        await t.resolves(assertRoundTrips(app, model, narrower, 60), model)
    })
  }
}
