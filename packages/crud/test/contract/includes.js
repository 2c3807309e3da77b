import { openShop, refusal } from '../support/shop.js'

export async function includes(t, database) {
  const authorize = (request, operation) => request.headers['x-deny'] !== operation
  const paid = { model: { table: 'paid_orders', key: 'id' }, operations: ['list', 'get'], sortable: ['total'] }
  const { call, queries } = await openShop(t, database, {
    customers: { authorize },
    lines: { authorize, defaultSort: '-qty' },
    paid: { ...paid, references: { customerId: 'customers' }, includes: { customer: 'customers' } },
  })
  const ada = { id: 1, tenantId: 1, name: 'Ada', referrerId: null, deletedAt: null }
  const bob = { ...ada, id: 2, name: 'Bob', referrerId: 1 }
  const line = (orderId, lineNo, qty) => ({ orderId, lineNo, tenantId: 1, qty })

  await call('GET /orders/1')
  queries.length = 0
  t.strictSame(
    (await call('GET /orders?include=customer,lines&fields=id')).body.data,
    [
      { id: 1, customer: ada, lines: [line(1, 3, 3), line(1, 2, 2)], _truncated: ['lines'] },
      { id: 2, customer: bob, lines: [line(2, 1, 4)] },
      { id: 3, customer: null, lines: [] },
      { id: 4, customer: null, lines: [] },
    ],
    "an include has its resource's scope, soft delete, binds and order, and a limit for each row",
  )
  t.equal(queries.length, 4, 'the page, its count, and one query for each include')
  queries.length = 0
  await call('GET /orders?include=customer,lines&perPage=1')
  t.equal(queries.length, 4, 'however many rows there are')

  t.strictSame((await call('GET /customers?include=referrer,referred&fields=name')).body.data, [
    { name: 'Ada', referrer: null, referred: [bob] },
    { name: 'Bob', referrer: ada, referred: [] },
  ])
  const byLine = (await call('GET /lines?include=order')).body.data.map(({ qty, order }) => [qty, order.code])
  t.strictSame(byLine.join(' '), '4,B 3,A 2,A 1,A', 'from a composite key')
  t.strictSame((await call('GET /paid/2?include=customer&fields=total')).body, { total: 20.5, customer: bob }, 'a view')
  t.equal((await call('GET /paid?sort=-total&cursor=')).body.data.length, 2)
  t.equal((await call('GET /paid/5')).status, 404)

  const denied = async (url, operation) => refusal(await call(`GET ${url}`, undefined, { 'x-deny': operation }))
  t.strictSame(await denied('/orders/1?include=customer', 'get'), [403, 'FORBIDDEN'])
  t.strictSame(await denied('/orders?include=lines&filter[id]=99', 'list'), [403, 'FORBIDDEN'])
  t.equal((await denied('/orders?include=customer', 'list'))[0], 200)
}
