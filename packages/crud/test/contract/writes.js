import { CamelCasePlugin, ParseJSONResultsPlugin } from 'kysely'
import { ALL, invalid, openApp, openShop, refusal } from '../support/shop.js'

const isRecent = (time) => Math.abs(Date.parse(time) - Date.now()) < 600_000

export async function writes(t, database) {
  const plugins = [new CamelCasePlugin(), new ParseJSONResultsPlugin()]
  const { call, db } = await openShop(t, database, {}, { plugins })

  const created = await call('POST /orders', { customerId: 1, total: 19.99, note: '[1]', gift: true })
  const { id, createdAt } = created.body
  t.strictSame([created.status, created.headers.etag, created.headers.location], [201, '"1"', `/orders/${id}`])
  t.strictSame(created.body, {
    ...{ id, tenantId: 1, customerId: 1, code: null, status: 'open', total: 19.99, weight: null, note: '[1]' },
    ...{ gift: true, due: null, shippedAt: null, version: 1, createdAt, updatedAt: createdAt, deletedAt: null },
  })
  t.ok(isRecent(createdAt))
  t.strictSame((await call(`GET /orders/${id}`)).body, created.body)

  for (const [index, method] of ['PATCH', 'PUT'].entries()) {
    const { status, body, headers } = await call(`${method} /orders/1`, { total: index })
    t.strictSame([status, body.total, body.note, body.createdAt], [200, index, '50% off', null], `${method} is partial`)
    t.strictSame([body.version, headers.etag], [index + 2, `"${index + 2}"`])
    t.ok(isRecent(body.updatedAt))
  }
  t.equal((await call('PATCH /orders/1', {})).body.version, 3, 'an empty update changes nothing')
  t.strictSame(refusal(await call('PUT /orders/77', { total: 1 })), [404, 'NOT_FOUND'], 'PUT creates nothing')

  const refused = { id: 2, tenantId: 2, version: 9, deletedAt: createdAt, createdAt, x: 1 }
  t.strictSame(refusal(await call('POST /orders', refused)), invalid(...Object.keys(refused)))
  t.strictSame(
    refusal(await call('PATCH /orders/1', { ...refused, version: 3 })),
    invalid('id', 'tenantId', 'deletedAt', 'x'),
  )
  t.strictSame(refusal(await call('PATCH /lines/1/1', { lineNo: 9 })), invalid('lineNo'))
  t.strictSame(refusal(await call('POST /orders', { total: '1', note: 5 })), invalid('total', 'note'))
  t.strictSame(refusal(await call('POST /orders', { total: 1.001, note: '\ud800' })), invalid('total', 'note'))
  t.strictSame(refusal(await call('POST /orders', { total: -1 })), invalid('total'), 'a CHECK')
  t.strictSame(refusal(await call('POST /orders', { code: 'A' })), [409, 'CONFLICT', 'code'])
  t.strictSame(refusal(await call('PATCH /orders/2', { code: 'A' })), [409, 'CONFLICT', 'code'])
  const taken = await call('POST /lines', { orderId: 1, lineNo: 1, qty: 9 })
  t.strictSame(refusal(taken), [409, 'CONFLICT', 'orderId', 'lineNo'], 'POST overwrites nothing')

  t.equal((await call('POST /lines', { orderId: 2, lineNo: 2, qty: 9 })).headers.location, '/lines/2/2')
  t.strictSame((await call('PATCH /lines/2/2', { qty: 8 })).body, { orderId: 2, lineNo: 2, tenantId: 1, qty: 8 })
  t.hasStrict(await call('DELETE /lines/2/2', undefined, { 'content-type': 'application/json' }), {
    status: 204,
    body: '',
  })
  t.strictSame(await db.selectFrom('orderLines').select('lineNo').where('orderId', '=', 2).execute(), [{ lineNo: 1 }])

  t.equal((await call('DELETE /orders/2')).status, 204)
  const kept = await db.selectFrom('orders').select('version').where('deletedAt', 'is not', null).execute()
  t.strictSame(kept, [{ version: 2 }], 'a soft delete keeps the row')
  for (const line of ['GET /orders/2', 'DELETE /orders/2']) t.equal((await call(line)).status, 404)
  t.equal((await call('PATCH /orders/2', { total: 1 })).status, 404)

  const customer = await call('POST /customers', { name: 'Cy', password: 'hidden' })
  t.strictSame(Object.keys(customer.body), ['id', 'tenantId', 'name', 'referrerId', 'deletedAt'])
}

export async function versions(t, database) {
  const { call } = await openShop(t, database, { customers: { softDelete: undefined } })
  const patch = (total, tag) => call('PATCH /orders/1', { total }, { 'if-match': tag })

  const { etag } = (await call('GET /orders/1?fields=id')).headers
  const replies = await Promise.all(Array.from({ length: 10 }, (_, index) => patch(index, etag)))
  t.strictSame(replies.map(({ status }) => status).sort(), [200, ...Array(9).fill(412)], 'one of ten wins')
  t.strictSame((await call('GET /orders/1')).body, replies.find(({ status }) => status === 200).body)

  for (const tag of ['"1"', '', 'junk', '"22"', '"1-gzip"'])
    t.strictSame(refusal(await patch(1, tag)), [412, 'PRECONDITION_FAILED'])
  const tags = ['"1", "2"', 'W/"3"', '4', '*', '"6-gzip"', 'W/"7-br"', '"8-zstd"']
  for (const [index, tag] of tags.entries()) t.equal((await patch(20 + index, tag)).status, 200, tag)
  await Promise.all(Array.from({ length: 10 }, (_, total) => call('PATCH /orders/1', { total })))
  t.equal((await call('GET /orders/1')).headers.etag, '"19"', 'without If-Match, each write goes ahead and counts')

  t.equal((await call('DELETE /orders/1', undefined, { 'if-match': etag })).status, 412)
  t.equal((await call('DELETE /orders/1', undefined, { 'if-match': '"19"' })).status, 204)
  t.equal((await call('PATCH /lines/1/1', { qty: 2 }, { 'if-match': '"1"' })).status, 412, 'no version, so no match')
  t.strictSame(refusal(await call('DELETE /customers/1')), [409, 'CONFLICT', 'id'], 'a row that is referred to')
}

export async function otherKeys(t, database) {
  const statements = `
    CREATE TABLE boards (tenant VARCHAR(9) NOT NULL, slug VARCHAR(20) NOT NULL, archived BOOLEAN, PRIMARY KEY (tenant, slug));
    CREATE TABLE cards (
      tenant VARCHAR(9) NOT NULL, id BIGINT NOT NULL, slug VARCHAR(20), rev INTEGER, PRIMARY KEY (tenant, id),
      FOREIGN KEY (tenant, slug) REFERENCES boards (tenant, slug)
    );
    INSERT INTO boards VALUES ('2', 'a/b', NULL), ('2', 'theirs', NULL); INSERT INTO cards VALUES ('2', 1, 'a/b', NULL);`
  const common = { operations: ALL, scope: { tenant: (request) => Number(request.headers['x-tenant']) } }
  const hidden = { overrides: { tenant: { writeOnly: true } } }
  const resources = {
    boards: { ...common, model: { table: 'boards', ...hidden }, softDelete: 'archived', includes: { cards: 'cards' } },
    cards: { ...common, model: { table: 'cards', ...hidden }, version: 'rev' },
  }
  const { call } = await openApp(t, database, statements, resources, { bigint: 'string' })

  t.equal(
    (await call('POST /boards', { slug: 'a/b' })).headers.location,
    '/boards/a%2Fb',
    'the scope is not in the URL',
  )
  const card = { id: '9007199254740993', slug: 'a/b', rev: 1 }
  t.strictSame((await call('POST /cards', { id: card.id, slug: 'a/b' })).body, card)
  t.strictSame((await call('GET /boards/a%2Fb?include=cards')).body, { slug: 'a/b', archived: false, cards: [card] })
  t.strictSame(refusal(await call(`PATCH /cards/${card.id}`, { slug: 'theirs' })), invalid('slug'))
  t.equal((await call('DELETE /boards/a%2Fb')).status, 204)
  t.strictSame((await call('GET /boards')).body.data, [])
  const theirs = await call('PATCH /cards/1', { slug: 'theirs' }, { 'x-tenant': '2', 'if-match': '"0"' })
  t.strictSame(theirs.body, { id: '1', slug: 'theirs', rev: 1 }, 'a NULL version counts as 0')
}
