import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { inspect } from 'node:util'
import { compile, createLinkedProject } from '../../../../test/support/project.js'
import { pairSchema } from '../support/command.js'

const COMMON =
  'id INTEGER PRIMARY KEY, big BIGINT, price DECIMAL(9, 2), flag BOOLEAN, ratio REAL, day DATE, hour TIME, doc JSON'
const VALUES = `1, 2, 3.5, true, 0.5, '2030-01-01', '09:00:00', '[1]'`
const TABLES = {
  mysql: `CREATE TABLE things (${COMMON}, size ENUM('s', 'm'), tags SET('a'), bits BIT(1), bytes BLOB, at DATETIME);
    INSERT INTO things VALUES (${VALUES}, 's', 'a', 1, 'x', '2030-01-01')`,
  postgres: `CREATE TYPE size AS ENUM ('s', 'm');
    CREATE TABLE things (${COMMON}, size size, sizes size[], bigs BIGINT[], prices NUMERIC[], bits BIT(1), bytes BYTEA, at TIMESTAMPTZ, span INTERVAL, ip INET);
    INSERT INTO things VALUES (${VALUES}, 's', '{s}', '{1}', '{1.5}', '1', 'x', now(), '1 day', '::1')`,
}

function print(value) {
  if (value instanceof Date) return 'new Date()'
  return Buffer.isBuffer(value) ? "Buffer.from('')" : inspect({ value: JSON.parse(JSON.stringify(value)) }).slice(9, -2)
}

/** A row as the driver really gives it must have the type that `DB` says. */
export async function tableTypes(t, dialect, createDatabase, open) {
  const url = await createDatabase(TABLES[dialect])
  const [row] = await open(t, url).db.selectFrom('things').selectAll().execute()
  const members = Object.entries(row).map(([name, value]) => `${name}: ${print(value)}`)
  const project = createLinkedProject({})
  const source = `import type { Selectable } from 'kysely'\nimport type { DB } from './types.js'\n`
  writeFileSync(join(project, 'row.ts'), `${source}export const row: Selectable<DB['things']> = { ${members} }`)
  await pairSchema(['--url', url, '--types', join(project, 'types.d.ts')])
  await t.resolves(compile(project, { noEmit: true }))
  t.match(readFileSync(join(project, 'types.d.ts'), 'utf8'), '    size: "s" | "m" | null\n')
}
