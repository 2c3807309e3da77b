import { readFileSync } from 'node:fs'
import { invalid, openShop, refusal } from '../support/shop.js'

export async function lists(t, database) {
  const { call, ids, queries } = await openShop(t, database)

  t.strictSame((await call('GET /orders?perPage=3&page=2&fields=total,id')).body, {
    data: [{ total: null, id: 4 }],
    meta: { page: 2, perPage: 3, total: 4, lastPage: 2 },
  })
  t.strictSame((await call('GET /orders?filter[id]=9&perPage=500')).body, {
    data: [],
    meta: { page: 1, perPage: 100, total: 0, lastPage: 0 },
  })

  const expected = {
    'filter[status]=paid': [2, 3],
    'filter%5Bstatus%5D=%20PAID,canceled': [2, 3, 4],
    'filter[status]=!paid': [1, 4],
    'filter[total]=>10&filter[total]=<=20.50': [2, 3],
    'filter[status]=!paid,open': [4],
    'filter[status]=open&filter[status]=canceled': [1, 4],
    'filter[status]=open,paid&filter[status]=!open': [2, 3],
    'filter[note]=!a,b': [1, 2, 3],
    'filter[note]=!=a,b': [1, 3],
    'filter[note]=!x,50%25 off': [2, 3],
    'filter[total]=!10': [2, 3],
    'filter[note]=null': [4],
    'filter[note]=!null': [1, 2, 3],
    'filter[note]==null': [3],
    'filter[note]=!=null': [1, 2],
    'filter[note]==a,b': [2],
    'filter[note]=0': [],
    'filter[shippedAt]=2030-01-01T12:00:00+02:00': [1],
    'filter[shippedAt]=>=2030-01-01T10:00:00.500Z': [2],
    'filter[shippedAt]=<2030-01-01T10:00:00.500Z': [1],
    'filter[shippedAt]=2030-01-01T10:00:00.500Z': [],
    'search=%25': [1],
    'search=_': [],
    'search=!': [],
    'search=%5C': [],
    'search=+OFF+': [1],
    'search=b': [2],
    'search=&sort=&fields=&include=&page=': [1, 2, 3, 4],
    'filter[total]=!null&sort=-total': [3, 2, 1],
    'filter[total]=!null&sort=-total,id': [2, 3, 1],
    'filter[total]=!null&sort=-total&sort=id': [2, 3, 1],
  }
  for (const [query, found] of Object.entries(expected)) t.strictSame(await ids(`/orders?${query}`), found, query)

  const first = (await call('GET /orders?cursor=&perPage=3&fields=note')).body
  t.strictSame(first.data, [{ note: '50% off' }, { note: 'a,b' }, { note: 'null' }])
  queries.length = 0
  t.strictSame((await call(`GET /orders?cursor=${first.meta.nextCursor}&perPage=1&fields=id`)).body, {
    data: [{ id: 4 }],
    meta: { perPage: 1, nextCursor: null },
  })
  t.equal(queries.length, 1, 'a page by cursor counts nothing')

  const refused = {
    'filter[code]=A': ['filter[code]'],
    'filter[tenantId]=2': ['filter[tenantId]'],
    'filter[total][gt]=1': ['filter[total][gt]'],
    'status=paid&filter=x': ['status', 'filter'],
    'filter[id]=1abc&filter[gift]=maybe&filter[due]=2030-02-30': ['filter[id]', 'filter[gift]', 'filter[due]'],
    'filter[status]=lost': ['filter[status]'],
    'filter[status]=>open': ['filter[status]'],
    'sort=code&fields=x&include=y': ['fields', 'include', 'sort'],
    'sort=id,-id': ['sort'],
    'page=0&perPage=1.5': ['perPage', 'page'],
    'page=502': ['page'],
    'page=1&page=2': ['page'],
    'page=1&cursor=': ['page'],
    'cursor=junk': ['cursor'],
    [`cursor=${first.meta.nextCursor}&sort=-id`]: ['cursor'],
    [`search=${'x'.repeat(201)}`]: ['search'],
    [`filter[id]=${Array(1001).fill(1)}`]: ['filter[id]'],
    [`filter[total]=!${Array(101).fill(1)}`]: ['filter[total]'],
    ['filter[id]=>1&'.repeat(21)]: ['filter[id]'],
  }
  queries.length = 0
  for (const [query, names] of Object.entries(refused)) {
    t.strictSame(refusal(await call(`GET /orders?${query}`)), invalid(...names), query.slice(0, 70))
  }
  t.strictSame(refusal(await call('GET /orders/1abc')), invalid('id'))
  t.strictSame(refusal(await call('GET /orders/1?sort=id')), invalid('sort'))
  t.strictSame(refusal(await call('GET /customers/1?fields=password')), invalid('fields'))
  t.strictSame(queries, [], 'a refusal asks nothing of the database')
  t.equal((await call('GET /orders?page=501')).status, 200, 'the deepest page')
}

/** Clients hold a cursor across an upgrade. */
export async function releasedCursors(t, database) {
  const fixture = JSON.parse(readFileSync(new URL('../fixtures/cursors-10762c4.json', import.meta.url)))
  const { ids } = await openShop(t, database)
  for (const { query, ids: rest } of fixture[database.name.replace('mariadb', 'mysql')]) {
    t.strictSame(await ids(`/orders?${query}`), rest, query)
  }
}
