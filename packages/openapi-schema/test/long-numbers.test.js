import assert from 'node:assert/strict'
import { SchemaGenerator } from '@pair/openapi-schema'
import { parseExactly, stringifyExactly } from '@pair/openapi-schema/internal'
import fc from 'fast-check'
import t from 'tap'
import { openSqlite } from './support/databases.js'

t.test('JSON keeps its long numbers, whatever stands around them', async (t) => {
  const long = fc.stringMatching(/^-?[1-9]\d{18,24}(?:\.\d{1,20})?[1-9]$/)
  const property = fc.property(long, fc.jsonValue(), fc.string(), (digits, value, text) => {
    const json = `[${JSON.stringify(value)},${digits},${JSON.stringify(`${text}"${digits}\\`)},1e999]`
    assert.equal(stringifyExactly(parseExactly(json)), json)
  })
  t.doesNotThrow(() => fc.assert(property, { seed: 20_300_101, numRuns: 500 }))
})

t.test('a codec copies them exactly, and refuses a number that a parser may have rounded', async (t) => {
  const { db } = openSqlite(t, 'CREATE TABLE things (data JSON, amount DECIMAL(30, 18))')
  const { fromRow, toRow } = await new SchemaGenerator({ db }).codec('things')
  const data = '{"user":1234567890123456789,"near":0.30000000000000004}'
  t.strictSame(toRow(fromRow({ data })), { data })
  t.equal(JSON.stringify(fromRow({ data }).data.user), '"1234567890123456789"')
  t.throws(() => toRow({ data: JSON.parse(data) }), /data has a number that may have been rounded/)
  t.throws(() => toRow({ amount: JSON.parse('1.123456789012345678') }), /at most 15 significant digits/)
})
