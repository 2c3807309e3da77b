import assert from 'node:assert/strict'
import fc from 'fast-check'
import { CamelCasePlugin } from 'kysely'
import { SUPPLIED, TABLES } from '../support/awkward-models.js'
import { bodies } from '../support/bodies.js'
import { openMysql, useTimeZone } from '../support/databases.js'
import { assertRoundTrips, echoApp, SEED } from '../support/echo-app.js'
import { storableValues } from '../support/storable-values.js'

// The default of numbers.big is past 2^53, so a row that keeps it cannot be read as a number.
const models = { ...TABLES, Numbers: { table: 'numbers', overrides: { big: { default: 0 } } } }

// What the README says that the server may still refuse.
const REFUSALS = new Map([
  [1264, 'a generated column is out of range'],
  [1265, 'an emoji that is no member'],
  [1366, 'a character outside the character set'],
  [1452, 'a foreign key'],
  [1690, 'a generated column is out of range'],
  [3819, 'a check, on MySQL'],
  [4025, 'a check, on MariaDB'],
])

export async function roundTrips(t, { name, url }) {
  const narrower = storableValues(name)
  const setUps = [
    ['UTC', {}, true],
    ['America/Sao_Paulo', { plugins: [new CamelCasePlugin()], decimalNumbers: true, timezone: '+05:30' }, false],
  ]
  for (const [zone, settings, strict] of setUps) {
    await t.test(`random bodies come back equal in ${zone}`, async (t) => {
      useTimeZone(t, zone)
      const app = await echoApp(t, { db: openMysql(t, url, settings).db, models }, { strict, supplied: SUPPLIED })
      for (const model of Object.keys(models))
        await t.resolves(assertRoundTrips(app, model, narrower[model], 60), model)
    })
  }

  await t.test("random bodies come back equal under bigint and decimal: 'string'", async (t) => {
    const options = { db: openMysql(t, url).db, models: { Numbers: 'numbers' }, bigint: 'string', decimal: 'string' }
    const exactly = (sign, whole, scale) =>
      fc.stringMatching(
        new RegExp(`^${whole ? `${sign}[1-9][0-9]{0,${whole - 1}}` : '0'}${scale ? `\\.[0-9]{${scale}}` : ''}$`),
      )
    const strings = {
      ...narrower.Numbers,
      big: fc.bigInt(-(2n ** 63n), 2n ** 63n - 1n).map(String),
      bigUnsigned: fc.bigInt(0n, 2n ** 64n - 1n).map(String),
      bitWide: fc.bigInt(0n, 2n ** 64n - 1n).map(String),
      price: exactly('-?', 8, 2),
      decUnsigned: exactly('', 3, 2),
      decZerofill: exactly('', 4, 2),
      decBare: exactly('-?', 10, 0),
      decFraction: exactly('', 0, 4),
      decHuge: exactly('-?', 35, 30),
    }
    await t.resolves(assertRoundTrips(await echoApp(t, options), 'Numbers', strings, 100))
  })

  await t.test('any body that fits is stored, is a 400, or meets a refusal that the README lists', async (t) => {
    const app = await echoApp(t, { db: openMysql(t, url).db, models }, { supplied: SUPPLIED })
    for (const model of Object.keys(models)) {
      const property = fc.asyncProperty(bodies(await app.schemaGenerator.generateCreateSchema(model)), async (body) => {
        const response = await app.inject({ method: 'POST', url: `/${model}`, body })
        const isClientError = response.statusCode === 400
        assert.ok(response.statusCode === 200 || isClientError || REFUSALS.has(response.json().errno), response.body)
      })
      await t.resolves(fc.assert(property, { seed: SEED, numRuns: 40, includeErrorInReport: true }), model)
    }
  })
}
