import { ApiError } from '@pair/request'
import { invalid, openShop, refusal } from '../support/shop.js'

export async function hooks(t, database) {
  const seen = []
  const note = (name) => async (context) => {
    const { request, trx, row, previous, values } = context
    seen.push([name, row?.total, previous?.total, values?.total])
    if (name === 'afterCreate') await trx.insertInto('order_lines').values(firstLine(row)).execute()
    if (values) Object.assign(values, { note: name }, JSON.parse(request.headers['x-values'] ?? '{}'))
    if (request.headers['x-fail'] === name) throw new ApiError('OUT_OF_STOCK', {}, { statusCode: 422 })
  }
  const firstLine = ({ id }) => ({ order_id: id, line_no: 1, tenant_id: 1, qty: 1 })
  const names = ['Create', 'Update', 'Delete'].flatMap((write) => [`before${write}`, `after${write}`])
  const model = { table: 'orders', createRules: { total: 'required|min:1' } }
  const { call, db } = await openShop(t, database, {
    orders: { model, hooks: Object.fromEntries(names.map((name) => [name, note(name)])) },
  })

  const { id, note: filled } = (await call('POST /orders', { total: 5 })).body
  t.equal(filled, 'beforeCreate', 'a hook writes what no client may')
  t.strictSame(refusal(await call('PATCH /orders/1', { note: 'x' })), invalid('note'))
  t.equal((await call(`GET /lines/${id}/1`)).status, 200)
  await call(`PATCH /orders/${id}`, { total: 6 })
  await call(`DELETE /orders/${id}`)
  t.strictSame(seen, [
    ['beforeCreate', undefined, undefined, 5],
    ['afterCreate', 5, undefined, undefined],
    ['beforeUpdate', 5, undefined, 6],
    ['afterUpdate', 6, 5, undefined],
    ['beforeDelete', 6, undefined, undefined],
    ['afterDelete', 6, undefined, undefined],
  ])

  const stored = () => Promise.all(['orders', 'order_lines'].map((table) => db.selectFrom(table).selectAll().execute()))
  const before = await stored()
  const writes = { Create: 'POST /orders', Update: 'PATCH /orders/1', Delete: 'DELETE /orders/1' }
  for (const [write, line] of Object.entries(writes)) {
    t.strictSame(refusal(await call(line, { total: 7 }, { 'x-fail': `after${write}` })), [422, 'OUT_OF_STOCK'])
  }
  for (const [values, status] of Object.entries({
    '{"tenantId":2}': 500,
    '{"typo":1}': 500,
    '{"customerId":3}': 400,
  })) {
    t.equal((await call('PATCH /orders/1', { total: 7 }, { 'x-values': values })).status, status, values)
  }
  t.strictSame(await stored(), before, 'a write that fails is undone')
}

export async function ownRoutes(t, database) {
  function extend(app, db) {
    const orders = app.crud.resource('orders')
    const lines = app.crud.resource('lines')
    const items = lines.bodySchema('create', { omit: ['orderId'] })
    const body = { type: 'object', properties: { order: {}, lines: { type: 'array', items } } }
    app.post('/checkout', { schema: { body, response: { 200: orders.rowSchema } } }, (request) =>
      db.transaction().execute(async (trx) => {
        const order = await orders.create(request, request.body.order, { trx })
        for (const line of request.body.lines) await lines.create(request, line, { trx, values: { orderId: order.id } })
        const { meta } = await lines.list(request, { trx, query: {} })
        return orders.update(request, order.id, { total: meta.total }, { trx, ifMatch: orders.etag(order) })
      }),
    )
    app.get('/page', { schema: orders.schema('list') }, (request) => orders.list(request))
    app.get('/array', (request) => orders.all(request, { query: { filter: { total: ['>0', '<30'] }, fields: ['id'] } }))
    app.get('/line', (request) => lines.get(request, { orderId: 1, lineNo: 2 }))
    app.delete('/first', (request) => orders.delete(request, 1))
  }
  const authorize = (request) => request.headers['x-deny'] === undefined
  const { call, ids } = await openShop(t, database, { orders: { authorize }, lines: { operations: [] } }, { extend })
  const checkout = (order, qty) =>
    call('POST /checkout', { order, lines: [1, qty].map((n) => ({ lineNo: n, qty: n })) })

  t.strictSame((await call('GET /array')).body, [{ id: 1 }, { id: 2 }, { id: 3 }])
  const url = '?filter[total]=>0&filter[total]=<30&sort=-total,id&include=customer,lines&perPage=2'
  t.strictSame((await call(`GET /page${url}`)).body, (await call(`GET /orders${url}`)).body)
  t.equal((await call('GET /page?filter[typo]=1')).status, 400)
  t.equal((await call('GET /line')).body.qty, 2)
  t.equal((await call('GET /lines')).status, 404, 'an operation needs no route')

  t.equal((await checkout({}, 1)).status, 409)
  t.equal((await checkout({}, 0)).status, 400)
  for (const order of [{ tenantId: 2 }, { total: '1' }, { customerId: 3 }, null]) {
    t.equal((await checkout(order, 2)).body.code, 'INVALID_FIELDS', JSON.stringify(order))
  }
  t.strictSame(await ids('/orders'), [1, 2, 3, 4], 'an order without its lines is not kept')
  const { total, version } = (await checkout({ customerId: 1 }, 2)).body
  t.strictSame([total, version], [6, 2])

  for (const line of ['GET /page', 'GET /array', 'DELETE /first']) {
    t.equal((await call(line, undefined, { 'x-deny': '1' })).status, 403, line)
  }
}
