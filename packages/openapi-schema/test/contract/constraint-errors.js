import pairOpenApiSchema from '@pair/openapi-schema'
import pairRequest from '@pair/request'
import { createApp } from '@pair/test-support'
import { CamelCasePlugin, sql } from 'kysely'
import { ignore } from '../support/databases.js'
import { shop } from './shop.js'

const models = {
  Customer: 'customers',
  PublicCustomer: { table: 'customers', binds: { id: 'id', email: 'email_address' } },
  Line: 'order_lines',
  Return: 'returns',
}
const line = { orderNo: 5, lineNo: 5, customerId: 100 }

export async function constraintErrors(t, { name, open }) {
  const { db } = await open(t, shop(name), { plugins: [new CamelCasePlugin()] })
  const app = createApp(t)
  await app.register(pairRequest)
  await app.register(pairOpenApiSchema, { db, models, onWarning: ignore })
  let action
  app.post('/:model', async ({ params }) => action(await app.schemaGenerator.codec(params.model)))

  async function answer(model, run) {
    action = run
    const response = await app.inject({ method: 'POST', url: `/${model}` })
    t.notMatch(response.body, /secret|ada@|insert|constraint/i)
    const { code, errors } = response.json()
    return [response.statusCode, code, errors && Object.keys(errors).sort()]
  }
  const insert = (model, body, extra) =>
    answer(model, ({ toRow, rethrow }) =>
      db
        .insertInto(models[model].table ?? models[model])
        .values({ ...toRow(body), ...extra })
        .execute()
        .catch(rethrow),
    )
  const remove = (id) =>
    answer('Customer', ({ rethrow }) =>
      db
        .deleteFrom('customers')
        .where('id', '=', id)
        .execute()
        .catch((error) => rethrow(error, 'delete')),
    )
  const conflict = (...names) => [409, 'CONFLICT', names]
  const invalid = (...names) => [400, 'INVALID_FIELDS', names]

  t.strictSame(await insert('Customer', { emailAddress: 'ada@example.com', token: 'x' }), conflict('emailAddress'))
  t.strictSame(await insert('Customer', { emailAddress: 'x', token: 'x' }, { id: 100 }), conflict('id'))
  t.strictSame(await insert('Line', { ...line, orderNo: 1, lineNo: 2 }), conflict('lineNo', 'orderNo'))
  t.strictSame(
    await insert('Line', { ...line, label: "secret'PRIMARY'" }),
    conflict('customerId', 'label'),
    "a value that looks like a key's name",
  )
  t.strictSame(
    await insert('PublicCustomer', { email: 'x' }, { token: 'b' }),
    conflict(),
    'an unbound column is not named',
  )

  t.strictSame(await remove(100), conflict('id'), 'referenced by another table')
  t.strictSame(await remove(101), conflict('id'), 'referenced by its own table')
  t.strictSame(await insert('Customer', { emailAddress: 'x', token: 'x', referrerId: 7 }), invalid('referrerId'))
  t.strictSame(await insert('Line', { ...line, customerId: 7 }), invalid('customerId'))
  t.strictSame(
    await insert('Return', { a: 1, b: 2, customerId: 100 }),
    name === 'sqlite' ? invalid('a', 'b', 'customerId') : invalid('a', 'b'),
    'one of two foreign keys, where the database says which',
  )

  t.strictSame(await insert('Line', { ...line, qty: 0 }), invalid('qty'))
  t.strictSame(
    await insert('Line', { ...line, lowPrice: 2, highPrice: 1, label: 'x' }),
    invalid('highPrice', 'label', 'lowPrice'),
  )
  t.strictSame(await insert('Line', line, { qty: null }), invalid('qty'))
  t.strictSame(await insert('Customer', { token: 'x' }), invalid('emailAddress'))
  t.strictSame(await insert('PublicCustomer', { email: 'x' }), invalid(), 'nor is a required one')

  const { rethrow } = await app.schemaGenerator.codec('Customer')
  const syntaxError = await sql`selec 1`.execute(db).catch((error) => error)
  for (const other of [syntaxError, new Error('UNIQUE constraint failed: customers.id'), 'text', undefined]) {
    t.equal(
      await Promise.reject(other)
        .catch(rethrow)
        .catch((thrown) => thrown),
      other,
      'any other error is thrown as it was',
    )
  }
}
