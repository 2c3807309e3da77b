import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { tempDirectory } from '@pair/test-support'
import { sql } from 'kysely'
import { pairSchema } from '../support/command.js'
import { openMysql } from '../support/databases.js'
import { createReader } from '../support/users.js'

const PASSWORD = 'p@ss/w#rd'

export async function command(t, { createDatabase }) {
  const rootUrl = await createDatabase(`
    CREATE TABLE order_lines (id BIGINT PRIMARY KEY, note VARCHAR(10), gone INT);
    CREATE TABLE clash (user_id INT, userId INT);
    CREATE TABLE città (mood ENUM('😀')) CHARSET utf8mb4`)
  const { db } = openMysql(t, rootUrl)
  const url = await createReader(db, rootUrl, 'command', PASSWORD, ['order_lines', 'città', 'clash'])
  const file = join(tempDirectory('schema'), 'new', 'components.json')

  const printed = await pairSchema([], { DATABASE_URL: ` "${url}"\r` })
  const names = Object.keys(JSON.parse(printed.stdout).components.schemas)
  t.strictSame(names, ['Citta', 'CittaCreate', 'CittaUpdate', 'OrderLines', 'OrderLinesCreate', 'OrderLinesUpdate'])
  t.match(printed, { code: 0, stderr: /^pair-schema: città\.mood: / }, 'warnings stay out of the document')

  t.match(printed.stderr, /Clash is left out: the columns "user_id" and "userId"/)

  t.hasStrict(await pairSchema(['--url', url, '--out', file, '--tables', 'order_lines, città,']), {
    code: 0,
    stdout: '',
  })
  t.equal(readFileSync(file, 'utf8'), printed.stdout, 'the order does not depend on --tables')

  const saved = `\uFEFF${printed.stdout.replaceAll('\n', '\r\n')}`
  writeFileSync(file, saved)
  const check = (...args) => pairSchema(['--url', url, '--out', file, '--check', ...args])
  t.match(await check(), { code: 0, stdout: /is up to date/ }, 'a byte-order mark and CRLF are no change')

  await sql`alter table order_lines modify note varchar(20), drop gone, add fresh int`.execute(db)
  const changed = await check('--bigint', 'string')
  t.equal(changed.code, 1)
  t.match(changed.stdout, 'changed OrderLines.properties.note.maxLength: 10 -> 20')
  t.match(changed.stdout, 'changed OrderLines.properties.id.type: "integer" -> "string"')
  t.match(changed.stdout, 'removed OrderLinesCreate.properties.gone')
  t.match(changed.stdout, 'added   OrderLinesUpdate.properties.fresh')
  t.notMatch(changed.stdout, 'Citta')
  t.equal(readFileSync(file, 'utf8'), saved, '--check writes nothing')

  t.match(await pairSchema(['--url', url, '--out', file, '--tables', 'nope']), {
    code: 2,
    stderr: /no table or view "nope"/,
  })
  t.equal(readFileSync(file, 'utf8'), saved, 'nor does a failure')

  const denied = await pairSchema(['--url', url.replace('p%40ss', 'wrong')])
  t.match(denied, { code: 2, stderr: /^pair-schema: Access denied[^\n]*\n$/ })
  t.notMatch(denied.stderr, 'wrong')
}
