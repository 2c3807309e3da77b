import { SchemaGenerator } from '@pair/openapi-schema'
import { describeModel } from '@pair/openapi-schema/internal'
import { CamelCasePlugin, sql } from 'kysely'
import { ignore } from '../support/databases.js'
import { shop } from './shop.js'

const ORDERED = {
  mysql: "amount DECIMAL(30, 2), ratio FLOAT, size ENUM('s', 'm', 'l'), seen DATETIME(6)",
  postgres: 'amount NUMERIC(30, 2), ratio REAL, size sizes, seen TIMESTAMPTZ',
  sqlite: "amount DECIMAL(30, 2), ratio REAL, size TEXT CHECK (size IN ('s', 'm', 'l')), seen DATETIME(6)",
}

export async function descriptions(t, { name, open }) {
  const dialect = name === 'mariadb' ? 'mysql' : name
  const types = dialect === 'postgres' ? "CREATE TYPE sizes AS ENUM ('s', 'm', 'l');" : ''
  const statements = `${shop(name)} ${types} CREATE TABLE ordered (big BIGINT, flag BOOLEAN, ${ORDERED[dialect]})`
  const { db } = await open(t, statements, { plugins: [new CamelCasePlugin()] })
  const generator = new SchemaGenerator({ db, bigint: 'string', decimal: 'string', onWarning: ignore })
  const [customers, lines, returns, emails, ordered] = await Promise.all(
    ['customers', 'order_lines', 'returns', 'emails', 'ordered'].map((table) => describeModel(generator, table)),
  )
  const sorted = (items) => items.toSorted((a, b) => (JSON.stringify(a) < JSON.stringify(b) ? -1 : 1))

  t.strictSame([lines.table.isView, emails.table.isView], [false, true])
  t.strictSame(lines.key, ['orderNo', 'lineNo'])
  t.strictSame(sorted(customers.uniqueKeys), [['email_address'], ['id'], ['token']])
  t.strictSame(sorted(lines.uniqueKeys), [
    ['customer_id', 'label'],
    ['order_no', 'line_no'],
  ])
  t.strictSame(sorted(returns.foreignKeys.map(({ table, readColumns, ...key }) => key)), [
    { columns: ['b', 'a'], properties: ['b', 'a'], tableId: lines.table.id, references: ['order_no', 'line_no'] },
    { columns: ['customer_id'], properties: ['customerId'], tableId: customers.table.id, references: ['id'] },
  ])
  const parent = returns.foreignKeys.find(({ table }) => table === 'customers')
  t.ok((await parent.readColumns()).includes('email_address'))
  const { kind, generated, autoIncrement, readOnly, nullable } = customers.properties.get('id')
  t.strictSame([kind, generated, autoIncrement, readOnly, nullable], ['integer', true, true, true, false])
  t.strictSame([lines.schemas.row.properties.qty.default, lines.schemas.create.properties.qty.default], [undefined, 1])
  t.throws(() => lines.properties.get('qty').toOperand('1abc'), /must be a whole number/)

  const rows = ['s', 'm', 'l'].map((size, index) => ({
    big: `900719925474099${index + 2}`,
    flag: index > 0,
    amount: `12345678901234567${index}.00`,
    ratio: [0.1, 0.2, 0.3][index],
    size,
    seen: `2024-03-31T02:30:00.00000${index}Z`,
  }))
  await db.insertInto('ordered').values(rows.map(ordered.codec.toRow)).execute()
  for (const { name, reference, toOperand } of ordered.properties.values()) {
    const query = db.selectFrom('ordered').select(ordered.codec.columns).orderBy(reference)
    const valuesOf = async (query) => (await query.execute()).map((row) => ordered.codec.fromRow(row)[name])
    const all = await valuesOf(query)
    const where = (operator) => valuesOf(query.where(sql`${reference} ${sql.raw(operator)} ${toOperand(all[0])}`))
    t.strictSame([await where('='), await where('>')], [all.slice(0, 1), all.slice(1)], `${name} compares as it sorts`)
  }
}
