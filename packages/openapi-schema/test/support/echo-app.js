import assert from 'node:assert/strict'
import pairOpenApiSchema, { strictValidatorCompiler } from '@pair/openapi-schema'
import { createApp } from '@pair/test-support'
import fc from 'fast-check'
import { bodies } from './bodies.js'
import { ignore, rolledBack } from './databases.js'

export const SEED = 20240229

/** `POST /<Model>` stores a body and answers with the row, as an app would, but then rolls back. */
export async function echoApp(t, options, { strict = true, supplied = {} } = {}) {
  const app = createApp(t)
  await app.register(pairOpenApiSchema, { onWarning: ignore, ...options })
  if (strict) app.setValidatorCompiler(strictValidatorCompiler(app))
  app.setErrorHandler((error, _request, reply) =>
    reply.code(error.statusCode ?? 500).send({ message: error.message, code: error.code, errno: error.errno }),
  )
  for (const [name, model] of Object.entries(options.models)) {
    const table = model.table ?? model
    const { columns, fromRow, toRow } = await app.schemaGenerator.codec(name)
    const schema = { body: { $ref: `${name}Create#` }, response: { 200: { $ref: `${name}#` } } }
    app.post(`/${name}`, { schema }, ({ body }) =>
      rolledBack(options.db, async (db) => {
        const row = toRow({ ...body, ...supplied[name] })
        await db.insertInto(table).values(row).execute()
        return fromRow(await db.selectFrom(table).select(columns).executeTakeFirstOrThrow())
      }),
    )
  }
  return app
}

/** Every body comes back as it was sent, in a row that fits the model's schema. */
export async function assertRoundTrips(app, name, narrower, numRuns) {
  const fitsRow = strictValidatorCompiler({ schema: await app.schemaGenerator.generate(name), httpPart: 'body' })
  const schema = await app.schemaGenerator.generateCreateSchema(name)
  const property = fc.asyncProperty(
    bodies(schema, narrower).filter((body) => Object.keys(body).length > 0),
    async (body) => {
      const response = await app.inject({ method: 'POST', url: `/${name}`, body })
      assert.equal(response.statusCode, 200, response.body)
      const row = response.json()
      assert.deepEqual(row, { ...row, ...body })
      assert.ok(fitsRow(row), JSON.stringify(fitsRow.errors))
    },
  )
  await fc.assert(property, { seed: SEED, numRuns, includeErrorInReport: true })
}
