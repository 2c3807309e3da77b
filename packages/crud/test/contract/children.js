import { ApiError } from '@pair/request'
import { ALL, invalid, openApp, refusal, scope, TYPES } from '../support/shop.js'

export async function children(t, database) {
  const { before = '', serial } = TYPES[database.name]
  const statements = `${before}
    CREATE TABLE products (id INTEGER PRIMARY KEY, tenant_id INTEGER NOT NULL);
    CREATE TABLE orders (id ${serial} PRIMARY KEY, tenant_id INTEGER NOT NULL, note VARCHAR(9));
    CREATE TABLE order_lines (
      id ${serial} PRIMARY KEY, tenant_id INTEGER NOT NULL, order_id INTEGER NOT NULL, product_id INTEGER, code VARCHAR(9) UNIQUE,
      quantity INTEGER NOT NULL CHECK (quantity > 0), unit VARCHAR(9) NOT NULL DEFAULT (lower('EACH')), price INTEGER,
      FOREIGN KEY (order_id) REFERENCES orders (id), FOREIGN KEY (product_id) REFERENCES products (id)
    );
    INSERT INTO products VALUES (1, 1), (2, 1), (3, 2)`
  const events = []
  const soldOut = () => new ApiError('SOLD_OUT', {}, { statusCode: 409, message: 'It is sold out' })
  const lines = {
    model: 'order_lines',
    operations: [],
    scope,
    readable: ['id', 'quantity', 'unit', 'price'],
    writable: ['productId', 'quantity', 'unit', 'code'],
    authorize: ({ headers }, operation) => headers['x-deny'] !== operation,
    hooks: {
      beforeCreate({ values }) {
        if (values.code === 'before') throw soldOut()
        values.price = values.quantity * 2
      },
    },
  }
  const afterCreate = ({ row }) => {
    if (row.code === 'after') throw soldOut()
    events.push(row.quantity ?? 'order')
  }
  const orders = (resource) => ({
    model: 'orders',
    operations: ALL,
    scope,
    includes: { lines: { resource, create: true } },
  })
  const { call, db, queries } = await openApp(t, database, statements, {
    products: { model: 'products', scope },
    lines,
    orders: orders('lines'),
    watchedLines: { ...lines, hooks: { afterCreate } },
    watched: { ...orders('watchedLines'), hooks: { afterCreate } },
  })
  const good = { quantity: 1 }
  const post = (items, path = '/orders', headers = {}) => call(`POST ${path}`, { lines: items }, headers)

  t.strictSame(
    refusal(await post([good, 5, { quantity: '1', orderId: 1 }, {}])),
    invalid('lines.1', 'lines.2.orderId', 'lines.2.quantity', 'lines.3.quantity'),
  )
  for (const items of [good, null, Array(101).fill(good)]) t.strictSame(refusal(await post(items)), invalid('lines'))
  const check = await post([good, good, { quantity: 0 }])
  t.strictSame(refusal(check), invalid('lines.2.quantity'), 'a CHECK')
  t.match(check.body.error, 'The field lines.2.quantity')
  t.strictSame(
    refusal(
      await post([
        { ...good, code: 'a' },
        { ...good, code: 'a' },
      ]),
    ),
    [409, 'CONFLICT', 'lines.1.code'],
  )
  t.strictSame(
    refusal(
      await post([
        { ...good, productId: 1 },
        { ...good, productId: 3 },
      ]),
    ),
    invalid('lines.1.productId'),
    "another tenant's",
  )
  t.strictSame(refusal(await post([good, { ...good, code: 'before' }])), [409, 'SOLD_OUT', 'lines.1'])
  t.strictSame(refusal(await post([good, { ...good, code: 'after' }], '/watched')), [409, 'SOLD_OUT', 'lines.1'])
  t.equal((await post([good], '/orders', { 'x-deny': 'create' })).status, 403)
  t.strictSame(await db.selectFrom('orders').selectAll().execute(), [], 'nothing is kept')

  events.length = 0
  const small = await post(
    [
      { quantity: 3, unit: 'kg' },
      { quantity: 2, productId: 1 },
    ],
    '/watched',
  )
  t.strictSame(
    small.body.lines.map(({ quantity, unit }) => `${quantity} ${unit}`),
    ['3 kg', '2 each'],
  )
  t.strictSame(events, [3, 2, 'order'])
  t.strictSame((await post([])).body.lines, [])
  t.notOk('lines' in (await call('POST /orders', {})).body)

  queries.length = 0
  const { status, body } = await post(
    Array.from({ length: 100 }, (_, index) => ({ quantity: index + 1, productId: (index % 2) + 1 })),
  )
  t.ok(queries.length <= 10, `100 lines take ${queries.length} queries`)
  t.strictSame([status, body.lines.length, body.lines[99].price], [201, 100, 200])
  t.strictSame((await call(`GET /orders/${body.id}?include=lines`)).body, body)
  t.equal((await call(`PUT /orders/${body.id}`, { ...body, note: 'Sent back' })).status, 200)
}
