import { Kysely, MysqlDialect, sql } from 'kysely'
import { failure, isBootError, OWNER } from '../errors.js'
import { SchemaGenerator, type SchemaGeneratorOptions } from '../generator.js'
import type { ObjectSchema } from '../json-schema.js'
import { pascalCase } from '../model/names.js'
import { generateComponents } from '../schemas/components.js'

type Options = Pick<SchemaGeneratorOptions, 'bigint' | 'decimal'> & { onWarning(message: string): void }

async function listTables(db: Kysely<unknown>): Promise<string[]> {
  const { rows } = await sql<{ name: string }>`
    select table_name as name from information_schema.tables
    where table_schema = database() and table_type <> 'SEQUENCE'`.execute(db)
  if (rows.length === 0) throw failure('the database has no tables that this user can read')
  return rows.map((row) => row.name)
}

/** `order_lines` is `OrderLines`. A component's name is ASCII, so `città` is `Citta` and `表` is `U8868`. */
function modelName(table: string): string {
  const name = (pascalCase(table) || table).normalize('NFD').replace(/\p{M}/gu, '')
  return name.replace(/[^\w.-]/gu, (character) => `U${character.codePointAt(0)?.toString(16)}`)
}

function nameModels(tables: string[]): Record<string, string> {
  const models = new Map<string, string>()
  for (const table of new Set(tables)) {
    const name = modelName(table)
    const other = models.get(name)
    if (other) throw failure(`the tables "${other}" and "${table}" would both be "${name}"; choose one with --tables`)
    models.set(name, table)
  }
  return Object.fromEntries([...models].sort(([a], [b]) => (a < b ? -1 : 1)))
}

/** A broken view, or a table that needs binds, should not keep a whole database from being described. */
async function describable(generator: SchemaGenerator, names: string[], { onWarning }: Options): Promise<string[]> {
  const outcomes = await Promise.allSettled(names.map((name) => generator.generate(name)))
  return names.filter((name, index) => {
    const outcome = outcomes[index]
    if (outcome?.status !== 'rejected') return true
    if (!isBootError(outcome.reason)) throw outcome.reason
    onWarning(`${name} is left out: ${outcome.reason.message.replace(`${OWNER}: `, '')}`)
    return false
  })
}

/** The three schemas of each table, in the order of their names. */
export async function readComponents(
  url: string,
  tables: string[] | undefined,
  options: Options,
): Promise<Record<string, ObjectSchema>> {
  const { createPool } = await import('mysql2').catch((error: unknown) => {
    throw failure('pair-schema needs mysql2; run "npm install mysql2"', error)
  })
  const pool = createPool(url)
  // A TIMESTAMP's default is shown in the session's zone, and the output must not depend on the server's.
  pool.on('connection', (connection) => connection.query("set time_zone = '+00:00'", () => {}))
  const db = new Kysely<unknown>({ dialect: new MysqlDialect({ pool }) })
  try {
    const models = nameModels(tables ?? (await listTables(db)))
    const generator = new SchemaGenerator({ ...options, db, models })
    const names = tables ? Object.keys(models) : await describable(generator, Object.keys(models), options)
    return Object.fromEntries(await generateComponents(generator, names))
  } finally {
    await db.destroy()
  }
}
