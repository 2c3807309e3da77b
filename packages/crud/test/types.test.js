import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import t from 'tap'
import { compile, createLinkedProject } from '../../../test/support/project.js'
import { pairSchema } from '../../openapi-schema/test/support/command.js'
import { sqlite } from './support/databases.js'

const read = (path) => readFileSync(new URL(path, import.meta.url), 'utf8')

const file = await sqlite.create(`
  CREATE TABLE customers (id INTEGER PRIMARY KEY, tenant_id INTEGER NOT NULL, name TEXT NOT NULL, pin TEXT);
  CREATE TABLE profiles (customer_id INTEGER NOT NULL UNIQUE REFERENCES customers, bio TEXT);
  CREATE TABLE orders (
    id INTEGER PRIMARY KEY, tenant_id INTEGER NOT NULL, customer_id INTEGER NOT NULL REFERENCES customers, note TEXT,
    status TEXT NOT NULL DEFAULT 'open' CHECK (status IN ('open', 'paid')), total DECIMAL(9, 2) NOT NULL, version INTEGER NOT NULL
  );
  CREATE TABLE order_lines (
    tenant_id INTEGER NOT NULL, order_id INTEGER NOT NULL REFERENCES orders, line_no INTEGER NOT NULL, quantity INTEGER NOT NULL,
    PRIMARY KEY (tenant_id, order_id, line_no)
  );
  CREATE TABLE audit (id INTEGER PRIMARY KEY, change REAL NOT NULL)`)
const MODELS = `export const models = {
  Customer: { table: 'customers', overrides: { pin: { writeOnly: true } } }, Profile: 'profiles', Order: 'orders', Line: 'order_lines',
}`

async function compileWithTypes(files) {
  const project = createLinkedProject({ ...files, 'models.js': MODELS })
  await pairSchema([
    '--url',
    file,
    '--config',
    join(project, 'models.js'),
    '--types',
    join(project, 'model-types.d.ts'),
  ])
  return compile(project, { noEmit: true })
}

t.setTimeout(120_000)

await t.test('correct code compiles without a cast, and each mistake does not', { timeout: 60_000 }, async (t) => {
  const [correct, mistakes] = read('fixtures/typed-usage.ts.txt').split('// MISTAKES\n')
  const usage = correct + mistakes.replace(/^(?=.)/gm, '// @ts-expect-error\n')
  await t.resolves(compileWithTypes({ 'usage.ts': usage, 'exactly.d.ts': read('../../../test/support/exactly.d.ts') }))
})

// Apart from the other examples of the manual, since these declare types for their whole project.
await t.test('the examples of docs/types.md compile', { timeout: 60_000 }, async (t) => {
  const examples = [...read('../docs/types.md').matchAll(/```typescript\n\/\/ (\S+)\n(.*?)```/gs)]
  t.equal(examples.length, 2)
  await t.resolves(compileWithTypes(Object.fromEntries(examples.map(([, name, code]) => [name, code]))))
})
