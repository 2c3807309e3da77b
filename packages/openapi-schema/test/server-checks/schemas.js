import assert from 'node:assert/strict'
import swagger from '@fastify/swagger'
import pairOpenApiSchema, { SchemaGenerator } from '@pair/openapi-schema'
import { createApp } from '@pair/test-support'
import { MODELS, SUPPLIED } from '../support/awkward-models.js'
import { fixture, ignore, openMysql, rolledBack } from '../support/databases.js'

const AUDIT = ['createdAt', 'createdBy', 'updatedAt', 'updatedBy']
const INVISIBLE = ['hidden', 'hiddenTs', 'hiddenGen']

function expectedFor(server) {
  const expected = JSON.parse(fixture('awkward-schemas.json'))
  // The one difference on this file: MySQL forgets the width of TINYINT(1) UNSIGNED.
  if (server === 'mariadb') expected.Numbers.properties.flagUnsigned = { type: 'boolean', default: false }
  return expected
}

function requestSchema(entries, required = []) {
  const inherited = entries.find(([name]) => name === 'constructor')
  return {
    type: 'object',
    properties: Object.fromEntries(entries.filter((entry) => entry !== inherited)),
    ...(inherited && { patternProperties: { '^constructor$': inherited[1] } }),
    ...(required.length > 0 && { required }),
    additionalProperties: false,
  }
}

export async function schemas(t, { name: server, url }) {
  const { db } = openMysql(t, url)
  const generator = new SchemaGenerator({ db, models: MODELS, onWarning: ignore })

  await t.test('both servers give the same three schemas', async (t) => {
    for (const [name, { key, requiredToCreate, properties }] of Object.entries(expectedFor(server))) {
      const writable = Object.entries(properties).filter(([name, { readOnly }]) => !readOnly && !AUDIT.includes(name))
      const withoutDefaults = writable.map(([name, { default: _, ...schema }]) => [name, schema])
      const required = Object.keys(properties).filter((name) => !INVISIBLE.includes(name))
      const comment = name === 'Countries' && { description: 'Natural key; the client supplies it' }
      const row = await generator.generate(name)
      // tap cannot compare objects that have a key named `constructor`.
      t.doesNotThrow(() => assert.deepEqual(row, { type: 'object', properties, required, ...comment }), name)
      t.strictSame(await generator.generateCreateSchema(name), requestSchema(writable, requiredToCreate))
      t.strictSame(await generator.generateUpdateSchema(name), requestSchema(withoutDefaults))
      t.strictSame((await generator.codec(name)).key, key)
    }
  })

  await t.test('they boot in Fastify and @fastify/swagger without a warning', async (t) => {
    const complaints = []
    const note = (message) => complaints.push(message)
    const app = createApp(t, { ajv: { customOptions: { logger: { log: note, warn: note, error: note } } } })
    process.on('warning', note)
    t.teardown(() => process.off('warning', note))
    await app.register(swagger, {
      openapi: { openapi: '3.1.0' },
      refResolver: { buildLocalReference: (json) => json.$id },
    })
    await app.register(pairOpenApiSchema, { db, models: MODELS, onWarning: ignore })
    const ids = Object.keys(MODELS).flatMap((name) => [name, `${name}Create`, `${name}Update`])
    for (const id of ids) {
      const schema = { body: { $ref: `${id}#` }, response: { 200: { $ref: `${id}#` } } }
      app.post(`/${id}`, { schema }, (request) => request.body)
    }
    await app.ready()
    t.strictSame(complaints, [])
    t.strictSame(Object.keys(app.swagger().components.schemas), ids)
    const patch = await app.inject({ method: 'POST', url: '/DefaultsUpdate', body: {} })
    t.strictSame(patch.json(), {}, 'an update writes no defaults')
  })

  await t.test('each default is what the server stores', async (t) => {
    const generator = new SchemaGenerator({ db, bigint: 'string', onWarning: ignore })
    const least = {
      enums: { ePlain: 'draft', sPlain: [] },
      numbers: { flag: true },
      times: {},
      defaults: { noDefault: '' },
      payloads: { id: Buffer.alloc(16), doc: null },
      order_lines: { lineNo: 1, orderId: 1 },
      tenant_items: { tenantId: 1, ...SUPPLIED.TenantItems },
    }
    for (const [table, body] of Object.entries(least)) {
      const { columns, fromRow, toRow } = await generator.codec(table)
      const stored = await rolledBack(db, async (db) => {
        await db.insertInto(table).values(toRow(body)).execute()
        return fromRow(await db.selectFrom(table).select(columns).executeTakeFirstOrThrow())
      })
      for (const [name, schema] of Object.entries((await generator.generate(table)).properties)) {
        if ('default' in schema) t.strictSame(schema.default, stored[name], `${table}.${name}`)
      }
    }
  })

  await t.test('names', async (t) => {
    await t.rejects(generator.generate('odd names'), /"user_id" and "userId" of "odd names" would both be .*"userId"/)
    await t.rejects(generator.generate('missing'), /no table or view "missing"/)
    await t.rejects(generator.generate("x') or ('1'='1"), /no table or view/)
    const homeless = openMysql(t, url.replace(/[^/]*$/, '')).db
    await t.rejects(new SchemaGenerator({ db: homeless }).generate('enums'), /the connection has no database/)
  })
}
