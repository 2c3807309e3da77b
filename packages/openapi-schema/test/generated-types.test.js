import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import Database from 'libsql'
import t from 'tap'
import { compile, createLinkedProject } from '../../../test/support/project.js'
import { pairSchema } from './support/command.js'

const MODELS = `{
  Order: {
    table: 'orders',
    binds: { id: 'id', state: 'state', total: 'total', 'the note': 'note', tags: 'tags', extra: 'extra', pin: 'pin', placedAt: 'placed_at' },
    overrides: {
      pin: { writeOnly: true },
      tags: { type: 'array', items: { type: ['string', 'null'] } },
      total: { description: 'Ends */ early\\nor not' },
    },
    createRules: { state: 'in:new,paid', total: 'required|min:1', pin: '' },
    updateRules: { 'the note': 'max:9' },
  },
  Model: { table: 'orders', binds: { id: 'id' } },
  'order-state': { table: 'orders', binds: { state: 'state' } },
}`

const USAGE = `
import type { Codec, SchemaGenerator } from '@pair/openapi-schema'
import { exactly } from './exactly.js'
import type { Kysely } from 'kysely'
import type { DB, Order, OrderCreate, OrderState, OrderUpdate } from './model-types.js'

declare const generator: SchemaGenerator
declare const create: OrderCreate
declare const update: OrderUpdate
type State = 'new' | 'paid' | "it's gone"

const codec = await generator.codec('Order')
const { fromRow, toRow } = codec
exactly<Order>()(fromRow({}))
exactly<{ id: number; state: State; total: string; 'the note': string | null; tags: (string | null)[] | null; extra: unknown; placedAt: string }>()(fromRow({}))
exactly<{ state?: 'new' | 'paid'; total: string; pin?: string | null }>()(create)
exactly<{ 'the note'?: string | null }>()(update)
exactly<{ id: number }>()((await generator.codec('Model')).fromRow({}))
exactly<OrderState>()((await generator.codec('order-state')).fromRow({}))
exactly<Record<string, unknown>>()((await generator.codec('orders')).fromRow({}))
exactly<{ own: 1 }>()((await generator.codec<{ own: 1 }>('Order')).fromRow({}))
export const plain: Codec<Order> = codec
declare const db: Kysely<DB>
exactly<{ id: number; state: State; secret: string | null; total: number }>()(await db.selectFrom('orders').select(['id', 'state', 'secret', 'total']).executeTakeFirstOrThrow())
db.insertInto('orders').values({ total: '1.50', placed_at: '2030-01-01' })
db.insertInto('orders').values(toRow(create))
db.selectFrom('audit_log')
toRow(create)
toRow(update)
toRow({ pin: '1234', placedAt: new Date() })
`
const MISTAKES = [
  'fromRow({}).totl',
  "db.insertInto('orders').values({ total: 1 })",
  "db.updateTable('audit_log').set({ twice: 1 })",
  'fromRow({}).pin',
  'fromRow({}).secret',
  "toRow({ stat: 'new' })",
  "toRow({ state: 'lost' })",
  'toRow({ total: 5 })',
  "const a: OrderCreate = { state: 'new' }",
  "const b: OrderCreate = { total: '1', state: \"it's gone\" }",
  "const c: OrderUpdate = { total: '1' }",
]

const project = createLinkedProject({
  'models.js': `export const models = ${MODELS}\nexport const decimal = 'string'\nexport const unrelated = 1`,
  'options.js': `export default { models: ${MODELS}, decimal: 'string' }`,
  'typo.js': `export default { models: ${MODELS}, decimals: 'string' }`,
  'empty.js': 'export const other = 1',
  'exactly.d.ts': readFileSync(new URL('../../../test/support/exactly.d.ts', import.meta.url), 'utf8'),
  'usage.ts': USAGE + MISTAKES.map((line) => `// @ts-expect-error\n${line}\n`).join(''),
})
const [file, types] = [join(project, 'shop.db'), join(project, 'model-types.d.ts')]
const database = new Database(file)
t.teardown(() => database.close())
database.exec(`CREATE TABLE orders (
  id INTEGER PRIMARY KEY, state TEXT NOT NULL DEFAULT 'new' CHECK (state IN ('new', 'paid', 'it''s gone')),
  total DECIMAL(8, 2) NOT NULL, note TEXT, tags JSON, extra JSON, pin TEXT, secret TEXT, placed_at DATETIME NOT NULL
); CREATE TABLE audit_log (n INT, twice INT AS (n * 2))`)
const run = (config, ...args) =>
  pairSchema(['--url', file, '--config', join(project, config), '--types', types, ...args])

t.test('the types follow binds, overrides and rules, and a wrong property does not compile', async (t) => {
  t.strictSame(await run('models.js'), { code: 0, stdout: '', stderr: '' })
  await t.resolves(compile(project, { noEmit: true }))
  t.match(readFileSync(types, 'utf8'), '/** Ends *\\/ early or not */')
})

t.test('--camel-case names DB as the plugin does', async (t) => {
  const other = join(project, 'camel.txt')
  await pairSchema(['--url', file, '--types', other, '--camel-case'])
  t.match(readFileSync(other, 'utf8'), /interface DB \{\n {2}auditLog: \{.*placedAt: string/s)
})

t.test('--check covers the types', async (t) => {
  const saved = `\uFEFF${readFileSync(types, 'utf8').replaceAll('\n', '\r\n')}`
  writeFileSync(types, saved)
  t.match(await run('options.js', '--check'), { code: 0, stdout: /is up to date/ })
  database.exec('ALTER TABLE orders DROP note; ALTER TABLE orders ADD note TEXT NOT NULL DEFAULT 0')
  const { code, stdout } = await run('models.js', '--check')
  t.equal(code, 1)
  t.match(stdout, 'removed Order."the note": string | null\n')
  t.match(stdout, 'added   OrderUpdate."the note"?: string\n')
  t.equal(readFileSync(types, 'utf8'), saved)
})

t.test('a mistake in the config is named', async (t) => {
  t.match(await run('typo.js'), { code: 2, stderr: /unknown option "decimals"/ })
  t.match(await run('empty.js'), { code: 2, stderr: /empty\.js must export models/ })
  t.match(await run('absent.js'), { code: 2, stderr: /cannot load .*absent\.js/ })
})

t.test('without a config, a clash of names leaves out one table', async (t) => {
  database.exec(
    'CREATE TABLE family (id INT); CREATE TABLE family_update (id INT); CREATE VIEW broken AS SELECT nope(1)',
  )
  const { code, stdout, stderr } = await pairSchema(['--url', `sqlite:${file}`])
  t.equal(code, 0)
  t.strictSame(Object.keys(JSON.parse(stdout).components.schemas), [
    'AuditLog',
    'AuditLogCreate',
    'AuditLogUpdate',
    'Family',
    'FamilyCreate',
    'FamilyUpdate',
    'Orders',
    'OrdersCreate',
    'OrdersUpdate',
  ])
  t.match(
    stderr,
    /"family_update" is left out: the tables "family" and "family_update" both need the name "FamilyUpdate".*--config/,
  )
  t.match(stderr, /Broken is left out: the database cannot describe "broken"/)
})
