import pairOpenApiSchema, { SchemaGenerator } from '@pair/openapi-schema'
import { captureLogs, createApp } from '@pair/test-support'
import { sql } from 'kysely'
import { MODELS } from '../support/awkward-models.js'
import { openMysql } from '../support/databases.js'
import { echoApp } from '../support/echo-app.js'

export async function lostMetadata(t, { url }) {
  const { db } = openMysql(t, url)
  const post = (app, url, body) => app.inject({ method: 'POST', url, body })
  const least = { ePlain: 'draft', sPlain: [] }

  await t.test('the boot goes on, with one warning for each column', async (t) => {
    const { logger, warnings } = captureLogs()
    await createApp(t, { logger }).register(pairOpenApiSchema, {
      db,
      models: { ...MODELS, Again: { table: 'enums', key: 'id' } },
    })
    const named = warnings().map((warning) => /: (\w+\.\w+): /.exec(warning)?.[1])
    t.strictSame(named.sort(), ['defaults.emoji', 'enums.e_emoji', 'enums.s_awkward'])
  })

  await t.test('no valid value is refused, and no "?" is written for a default', async (t) => {
    const app = await echoApp(t, { db, models: { Enums: 'enums', Defaults: 'defaults' } })
    for (const eEmoji of ['😀', 'ok 👍', 'café', '日本', '?']) {
      t.hasStrict((await post(app, '/Enums', { ...least, eEmoji, sAwkward: ['🎉'] })).json(), {
        eEmoji,
        sAwkward: ['🎉'],
      })
    }
    t.equal((await post(app, '/Enums', { ...least, eEmoji: 'ok x' })).statusCode, 400)
    t.equal((await post(app, '/Enums', least)).json().eEmoji, '😀')
    t.equal((await post(app, '/Defaults', { noDefault: '' })).json().emoji, 'hi 😀')
  })

  await t.test('overrides supply what was lost', async (t) => {
    const overrides = { eEmoji: { enum: ['😀', '?'] }, sAwkward: { items: { type: 'string', enum: ['🎉'] } } }
    const app = await echoApp(t, { db, models: { Enums: { table: 'enums', overrides } }, onWarning: t.fail })
    t.strictSame(app.getSchema('Enums').properties.eEmoji, { type: 'string', enum: ['😀', '?'] })
    t.equal((await post(app, '/Enums', { ...least, eEmoji: '😀', sAwkward: ['🎉'] })).statusCode, 200)
    t.equal((await post(app, '/Enums', { ...least, eEmoji: '🎉' })).statusCode, 400)
  })

  await t.test('a session outside UTC stops a codec with times, and no schema', async (t) => {
    await openMysql(t, url)
      .db.connection()
      .execute(async (db) => {
        await sql`set time_zone = '+02:00'`.execute(db)
        const generator = new SchemaGenerator({ db })
        await t.resolves(Promise.all([generator.codec('slugs'), generator.generate('times')]))
        await t.rejects(generator.codec('times'), {
          code: 'PAIR_ERR_UNSUPPORTED_DATABASE',
          message: /not in UTC.*SET time_zone/s,
        })
      })
  })
}
