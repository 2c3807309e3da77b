// All three schemas for every table, from a cold cache, beside kysely-codegen on the same pool.
// By the clock, since much of the work is the server's.
import assert from 'node:assert/strict'
import { SchemaGenerator } from '@pair/openapi-schema'
import { Kysely } from 'kysely'
import codegen from 'kysely-codegen'
import { interleave, report, reportBar } from '../measure.js'
import { DATABASES } from './databases.js'

const ROUNDS = 9
const MYSQL_COLUMNS = `
  id BIGINT UNSIGNED NOT NULL AUTO_INCREMENT PRIMARY KEY, owner_id INT NOT NULL, title VARCHAR(200) NOT NULL,
  slug CHAR(36) NULL COMMENT 'For URLs', body TEXT NULL, state ENUM('draft','live') NOT NULL DEFAULT 'draft',
  price DECIMAL(10,2) NOT NULL DEFAULT 0, is_public TINYINT(1) NOT NULL DEFAULT 1, settings JSON NULL, due DATE NULL,
  created_at TIMESTAMP NOT NULL DEFAULT CURRENT_TIMESTAMP, updated_at DATETIME(3) NULL`

const POSTGRES_COLUMNS = `
  id bigint GENERATED ALWAYS AS IDENTITY PRIMARY KEY, owner_id integer NOT NULL, title varchar(200) NOT NULL,
  slug uuid, body text, state state NOT NULL DEFAULT 'draft', price numeric(10, 2) NOT NULL DEFAULT 0,
  is_public boolean NOT NULL DEFAULT true, settings jsonb, due date,
  created_at timestamptz NOT NULL DEFAULT now(), updated_at timestamptz(3)`

async function openDatabase(name, server, size) {
  const isPostgres = name === 'postgres'
  const tables = Array.from({ length: size }, (_, index) => `table_${index}`)
  const creates = tables.map((table) => `CREATE TABLE ${table} (${isPostgres ? POSTGRES_COLUMNS : MYSQL_COLUMNS});`)
  // As autovacuum would have, in a database that is older than a minute.
  if (isPostgres)
    creates.push('ANALYZE pg_class, pg_attribute, pg_attrdef, pg_type, pg_index, pg_constraint, pg_depend')
  const types = isPostgres ? "CREATE TYPE state AS ENUM ('draft', 'live');" : ''
  const url = await server.createDatabase(types + creates.join(''))
  let queries = 0
  const db = new Kysely({ dialect: DATABASES[name].dialect(url), log: () => void queries++ })
  const threeSchemas = (generator, table) =>
    Promise.all([
      generator.generate(table),
      generator.generateCreateSchema(table),
      generator.generateUpdateSchema(table),
    ])

  return {
    db,
    /** As the plugin and the command ask. */
    async together() {
      const generator = new SchemaGenerator({ db })
      const schemas = await Promise.all(tables.map((table) => threeSchemas(generator, table)))
      assert.equal(Object.keys(schemas[size - 1][0].properties).length, 12)
    },
    async inTurn() {
      const generator = new SchemaGenerator({ db })
      for (const table of tables) await threeSchemas(generator, table)
    },
    async codegen() {
      const dialect = isPostgres ? new codegen.PostgresDialect() : new codegen.MysqlDialect()
      const types = await codegen.generate({ db, dialect, outFile: null })
      assert.ok(types.includes(`table_${size - 1}:`))
    },
    async queriesOf(action) {
      const before = queries
      await this[action]()
      return queries - before
    },
  }
}

function timed(action) {
  return async () => {
    const start = performance.now()
    await action()
    return performance.now() - start
  }
}

for (const [name, { start }] of Object.entries(DATABASES)) {
  const server = await start()
  // Alone on the server at first, because kysely-codegen reads the columns of every database.
  const large = await openDatabase(name, server, 500)
  const contenders = { ours: timed(large.together), inTurn: timed(large.inTurn), peer: timed(large.codegen) }
  const { ours, inTurn, peer } = await interleave(contenders, ROUNDS)
  report(`${name}: 500 tables`, ours, 'ms')
  report(`${name}: 500 tables, awaited one after the other`, inTurn, 'ms')
  report(`${name}: 500 tables, kysely-codegen`, peer, 'ms')
  reportBar(`${name}: time against kysely-codegen`, ours / peer, { atMost: 1 })

  const small = await openDatabase(name, server, 50)
  const sizes = await interleave({ large: timed(large.together), small: timed(small.together) }, ROUNDS)
  reportBar(`${name}: time for 500 tables against 50`, sizes.large / sizes.small, { atMost: 12 })
  for (const [action, label] of [
    ['together', 'at once'],
    ['inTurn', 'in turn'],
  ]) {
    const atMost = await small.queriesOf(action)
    reportBar(`${name}: 500 tables ${label}, against 50`, await large.queriesOf(action), { atMost, unit: 'queries' })
  }
  await Promise.all([large.db.destroy(), small.db.destroy()])
  await server.stop()
}
