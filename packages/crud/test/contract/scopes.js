import { invalid, openShop, refusal } from '../support/shop.js'

export async function scopes(t, database) {
  const tenantId = async ({ headers }) =>
    ({ none: undefined, nil: null, 1: 1, 2: 2, junk: '1abc' })[headers['x-tenant']]
  const { call, queries, logs } = await openShop(t, database, { orders: { scope: { tenantId }, includes: {} } })

  const missing = await call('GET /orders/77')
  for (const [line, body] of [['GET /orders/5'], ['PATCH /orders/5', { total: 1 }], ['DELETE /orders/5']]) {
    const reply = await call(line, body, { 'if-match': '"7"' })
    t.strictSame([reply.status, reply.body], [404, missing.body], line)
  }
  t.equal((await call('GET /orders/5', undefined, { 'x-tenant': '2' })).body.version, 1)

  const noParent = await call('POST /orders', { customerId: 77 })
  t.strictSame(refusal(noParent), invalid('customerId'))
  for (const line of ['POST /orders', 'PATCH /orders/1']) {
    for (const customerId of [3, 4]) {
      t.strictSame(
        (await call(line, { customerId, code: 'B' })).body,
        noParent.body,
        `${line} to customer ${customerId}`,
      )
    }
  }
  t.strictSame(refusal(await call('POST /lines', { orderId: 5, lineNo: 1, qty: 1 })), invalid('orderId'))
  t.strictSame(refusal(await call('PATCH /customers/1', { referrerId: 3 })), invalid('referrerId'))
  t.equal((await call('PUT /orders/4', { customerId: 4, total: 1 })).status, 200, 'a key that stays is not checked')
  t.equal((await call('PATCH /orders/1', { customerId: null })).status, 200)

  queries.length = 0
  for (const tenant of ['none', 'nil', 'junk']) {
    for (const line of ['GET /orders', 'GET /orders/1', 'POST /orders', 'PATCH /orders/1', 'DELETE /orders/1']) {
      const reply = await call(line, line.startsWith('P') ? {} : undefined, { 'x-tenant': tenant })
      t.strictSame(refusal(reply), [500, 'INTERNAL_SERVER_ERROR'], `${line} as ${tenant}`)
    }
  }
  t.strictSame(queries, [])
  t.match(logs.lines[0].err.message, 'scope.tenantId gave undefined')
}
