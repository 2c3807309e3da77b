import assert from 'node:assert/strict'
import fc from 'fast-check'
import { ORDER_PROPERTIES, openShop } from '../support/shop.js'

const SEED = 20_300_101
// Few values, so that they tie. The texts are in lower case, where every collation agrees on equality.
const VALUES = {
  customerId: [1, 2],
  status: ['open', 'paid', 'canceled'],
  total: [0, 9.99, 10, 100.5],
  weight: [-1.5, 0.1, 0.3, 16_777_216],
  note: ['', 'a', 'a,b', 'null', '!x', '>=1', '=', '5%', 'a_b', "o'\\", 'ß😀'],
  gift: [true, false],
  due: ['1999-12-31', '2030-01-02', '2030-01-10'],
  shippedAt: ['2030-01-01T09:00:00Z', '2030-01-01T10:00:00Z', '2030-01-02T00:00:00Z'],
}
const ORDERED = ['customerId', 'total', 'weight', 'due', 'shippedAt']

const valueFor = (name) => fc.constantFrom(...VALUES[name])
const anyOrder = fc.record(Object.fromEntries(Object.keys(VALUES).map((name) => [name, valueFor(name)])), {
  requiredKeys: [],
})
const anySort = fc
  .uniqueArray(fc.tuple(fc.constantFrom('', '-'), fc.constantFrom(...ORDER_PROPERTIES)), {
    maxLength: 3,
    selector: ([, name]) => name,
  })
  .map((terms) => terms.map((term) => term.join('')).join(','))

function holds(t, numRuns, ...property) {
  return t.resolves(fc.assert(fc.asyncProperty(...property), { seed: SEED, numRuns, endOnFailure: true }))
}

/** The shop with 24 more orders of tenant 1, and some of tenant 2. */
async function openBusyShop(t, database) {
  const shop = await openShop(t, database, { orders: { maxPerPage: 1000 } })
  for (const [index, order] of fc.sample(anyOrder, { seed: SEED, numRuns: 30 }).entries()) {
    const foreign = { ...order, customerId: 3, note: 'Foreign' }
    const reply = await shop.call('POST /orders', index < 24 ? order : foreign, { 'x-tenant': index < 24 ? '1' : '2' })
    assert.equal(reply.status, 201)
  }
  return shop
}

export async function cursorsGiveEachRowOnce(t, database) {
  const { call, db, ids } = await openBusyShop(t, database)
  const existing = await ids('/orders?perPage=1000')

  await holds(
    t,
    60,
    anySort,
    fc.integer({ min: 1, max: 7 }),
    fc.array(anyOrder, { maxLength: 3 }),
    async (sort, perPage, added) => {
      const seen = []
      const pending = [...added]
      for (let cursor = ''; cursor !== null; ) {
        const [{ body }] = await Promise.all([
          call(`GET /orders?sort=${sort}&perPage=${perPage}&fields=id&cursor=${cursor}`),
          pending.length > 0 && call('POST /orders', pending.pop()),
        ])
        seen.push(...body.data.map(({ id }) => id))
        cursor = body.meta.nextCursor
        assert.ok(cursor === null ? body.data.length > 0 : body.data.length === perPage)
        assert.equal(new Set(seen).size, seen.length, 'a row came twice')
      }
      // A new row is seen only if it sorts after the page that was being read.
      const inOrder = await ids(`/orders?sort=${sort}&perPage=1000`)
      assert.deepEqual(
        seen,
        inOrder.filter((id) => existing.includes(id) || seen.includes(id)),
      )
      await db.deleteFrom('orders').where('tenant_id', '=', 1).where('id', 'not in', existing).execute()
    },
  )
}

const COMPARE = { '>': (a, b) => a > b, '>=': (a, b) => a >= b, '<': (a, b) => a < b, '<=': (a, b) => a <= b }

/** `[property, the filter's text, whether a value passes]`. */
const anyFilter = fc.constantFrom(...Object.keys(VALUES)).chain((name) => {
  const plain = valueFor(name).filter((value) => name !== 'note' || /^[a5o][^,]*$/.test(value))
  const forms = [
    fc.constant(['null', (stored) => stored === null]),
    fc.constant(['!null', (stored) => stored !== null]),
    valueFor(name).map((value) => [`=${value}`, (stored) => stored === value]),
    valueFor(name).map((value) => [`!=${value}`, (stored) => stored !== null && stored !== value]),
    plain.map((value) => [`!${value}`, (stored) => stored !== null && stored !== value]),
    fc
      .array(plain, { minLength: 1, maxLength: 3 })
      .map((values) => [values.join(), (stored) => values.includes(stored)]),
  ]
  const comparison = fc
    .tuple(fc.constantFrom(...Object.keys(COMPARE)), valueFor(name))
    .map(([operator, value]) => [
      `${operator}${value}`,
      (stored) => stored !== null && COMPARE[operator](stored, value),
    ])
  return fc.oneof(...forms, ...(ORDERED.includes(name) ? [comparison, comparison] : [])).map((form) => [name, ...form])
})

export async function filtersAgreeWithAModel(t, database) {
  const { call } = await openBusyShop(t, database)
  const rows = (await call('GET /orders?perPage=1000')).body.data
  const anySearch = fc.constantFrom('', '', '', '', '%', '_', 'A', '!', '\\', ',b', '😀')

  await holds(t, 300, fc.array(anyFilter, { maxLength: 2 }), anySearch, async (filters, search) => {
    const query = new URLSearchParams([...filters.map(([name, text]) => [`filter[${name}]`, text]), ['search', search]])
    const isFound = ({ note, code }) => [note, code].some((text) => text?.toLowerCase().includes(search.toLowerCase()))
    const expected = rows.filter(
      (row) => filters.every(([name, , passes]) => passes(row[name])) && (search === '' || isFound(row)),
    )
    const { body } = await call(`GET /orders?perPage=1000&${query}`)
    assert.deepEqual([body.data, body.meta?.total], [expected, expected.length], String(query))
  })
}

const NAMES = [...ORDER_PROPERTIES, 'tenantId', 'tenant_id', 'code', 'version', 'deletedAt', '__proto__', 'constructor']
const ODD = [
  '\0',
  '\ud800',
  '1e999',
  '-0',
  'NaN',
  '0000-00-00',
  '9'.repeat(30),
  '1 or 1=1',
  "'; --",
  '?',
  '$1',
  'x'.repeat(50),
]
const anyValue = fc.oneof(
  fc.constantFrom(...ODD, ...Object.values(VALUES).flat(), null, 3, 5, 2 ** 31, 1e39, 1e-50),
  fc.string({ unit: 'binary', maxLength: 5 }),
  fc.jsonValue({ maxDepth: 1 }),
)
const anyText = anyValue.map((value) => (typeof value === 'object' ? JSON.stringify(value) : String(value)))
const anyParameter = fc.oneof(
  {
    weight: 4,
    arbitrary: fc
      .tuple(fc.constantFrom(...NAMES), fc.constantFrom('', '', '!', '>', '<=', '=', '1,'), anyText)
      .map(([name, operator, text]) => [`filter[${name}]`, operator + text]),
  },
  fc.tuple(fc.constantFrom('search', 'sort', 'fields', 'page', 'perPage', 'cursor', ...NAMES), anyText),
  fc.tuple(fc.constantFrom('sort', 'fields'), fc.constantFrom(...NAMES)),
  fc.constant(['include', 'customer,lines']),
)
const madeUpCursor = fc
  .tuple(fc.constantFrom(...ORDER_PROPERTIES), anyValue, fc.oneof(fc.nat(9), anyValue))
  .map(([name, ...values]) => [
    ['sort', name],
    ['cursor', Buffer.from(JSON.stringify([`${name},id`, ...values])).toString('base64url')],
  ])
const anyBody = fc.oneof(
  { weight: 4, arbitrary: fc.dictionary(fc.constantFrom(...NAMES), anyValue, { maxKeys: 1 }) },
  fc.record({ customerId: fc.integer({ min: 1, max: 5 }) }),
  anyOrder,
  anyValue,
)
const anyId = fc.oneof(
  { weight: 4, arbitrary: fc.integer({ min: 1, max: 6 }) },
  anyText.map((text) => encodeURIComponent(text.toWellFormed())),
)
const anyRequest = fc.oneof(
  {
    weight: 4,
    arbitrary: fc.array(anyParameter, { maxLength: 2 }).map((query) => [`GET /orders?${new URLSearchParams(query)}`]),
  },
  { weight: 2, arbitrary: madeUpCursor.map((query) => [`GET /orders?${new URLSearchParams(query)}`]) },
  anyId.map((id) => [`GET /customers/${id}?include=orders,referrer,referred`]),
  { weight: 2, arbitrary: anyBody.map((body) => ['POST /orders', body]) },
  { weight: 2, arbitrary: fc.tuple(anyId, anyBody).map(([id, body]) => [`PATCH /orders/${id}`, body]) },
  fc.tuple(fc.nat(6), fc.nat(3)).map(([orderId, lineNo]) => ['POST /lines', { orderId, lineNo, qty: 1 }]),
  fc.tuple(anyId, fc.nat(3)).map(([id, lineNo]) => [`DELETE /lines/${id}/${lineNo}`]),
)

export async function noInputFailsOrCrossesTenants(t, database) {
  const { call, db, logs } = await openBusyShop(t, database)
  const foreignRows = () =>
    Promise.all([
      db
        .selectFrom('orders')
        .selectAll()
        .where((eb) => eb('tenant_id', '<>', 1).or('customer_id', '=', 3))
        .where('id', '<>', 3)
        .orderBy('id')
        .execute(),
      db
        .selectFrom('order_lines')
        .selectAll()
        .where((eb) => eb('tenant_id', '<>', 1).or('order_id', '=', 5))
        .orderBy('order_id')
        .execute(),
    ])
  const before = await foreignRows()
  const statuses = new Set()

  await holds(t, 1200, anyRequest, async ([line, body]) => {
    const headers = body === undefined ? {} : { 'content-type': 'application/json' }
    const reply = await call(line, JSON.stringify(body), headers)
    statuses.add(reply.status)
    assert.ok(reply.status < 500, logs.lines.at(-1)?.err?.message)
    assert.doesNotMatch(JSON.stringify(reply.body), /Foreign|"tenantId":2|secret/)
  })
  t.strictSame(await foreignRows(), before, 'no row of the other tenant changed, and none points at one')
  t.strictSame(
    [200, 201, 204, 400, 404, 409].filter((status) => !statuses.has(status)),
    [],
    'every outcome came up',
  )
}
