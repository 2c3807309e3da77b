import formbody from '@fastify/formbody'
import swagger from '@fastify/swagger'
import pairCrud from '@pair/crud'
import pairOpenApiSchema from '@pair/openapi-schema'
import { captureLogs, createApp } from '@pair/test-support'
import { serializerCompiler, validatorCompiler } from 'fastify-type-provider-zod'
import t from 'tap'
import { z } from 'zod'
import pairApi from '../../api/dist/index.js'
import { swaggerOptions } from '../../api/dist/openapi/index.js'
import { sqlite } from './support/databases.js'
import { ALL, callerOf, invalid, OPEN, openApp, refusal, scope, shopResources, shopTables } from './support/shop.js'

async function setUp(t, options) {
  const { db } = await sqlite.open(t, shopTables('sqlite'))
  const app = createApp(t, options)
  return { db, app, call: callerOf(app) }
}

await t.test("the host's handler, parsers and compilers stay its own, and do not loosen a resource", async (t) => {
  const { app, db, call } = await setUp(t, { routerOptions: { querystringParser: () => ({}) } })
  app.setErrorHandler((_error, _request, reply) => reply.code(418).send({ mine: true }))
  app.setValidatorCompiler(() => () => true).setSerializerCompiler(() => () => '"mine"')
  await app.register(formbody)
  await app.register(pairCrud, { db, prefix: '/v1', resources: shopResources(), ignoredParameters: ['api_key'] })
  app.post('/form', async ({ body }) => body)
  app.get('/fails', () => Promise.reject(new Error('Mine')))
  const form = { 'content-type': 'application/x-www-form-urlencoded' }

  t.strictSame((await call('POST /form', 'a=1', form)).body, { a: '1' })
  t.strictSame((await call('GET /fails')).body, { mine: true })
  t.strictSame((await call('GET /v1/orders?filter[id]=2&fields=id&api_key=x')).body.data, [{ id: 2 }])
  t.strictSame(refusal(await call('POST /v1/orders', 'note=x', form)), [415, 'UNSUPPORTED_MEDIA_TYPE'])
  t.strictSame(refusal(await call('POST /v1/orders', '{', { 'content-type': 'application/json' })), [
    400,
    'BAD_REQUEST',
  ])
  t.strictSame(refusal(await call('POST /v1/orders')), invalid('body'))
  t.strictSame(refusal(await call('POST /v1/orders', { tenantId: 2 })), invalid('tenantId'))
  t.strictSame(refusal(await call('POST /v1/orders?include=lines', {})), invalid('include'))
})

await t.test('by default a resource is only read, and only `true` authorizes', async (t) => {
  const { app, db, call } = await setUp(t)
  const answers = { yes: true, truthy: 'yes' }
  const authorize = async ({ user }) => answers[user]
  app.addHook('preHandler', async (request) => void Object.assign(request, { user: request.headers['x-user'] }))
  await app.register(pairCrud, { db, resources: { orders: { model: 'orders', ...OPEN, authorize } } })

  const statusOf = async (line, user) => (await call(line, undefined, { 'x-user': user })).status
  t.strictSame(
    await Promise.all(['yes', 'truthy', 'none'].map((user) => statusOf('GET /orders', user))),
    [200, 403, 403],
  )
  t.equal(await statusOf('HEAD /orders/1', 'none'), 403)
  for (const line of ['POST /orders', 'PUT /orders/1', 'DELETE /orders/1']) t.equal(await statusOf(line, 'yes'), 404)
})

await t.test('inside @pair/api: config, formatError, and an include on a public route', async (t) => {
  const logs = captureLogs()
  const { app, db, call } = await setUp(t, { logger: logs.logger })
  const open = { list: { public: true }, get: { public: true } }
  const resources = shopResources({
    orders: { config: { ...open, create: { idempotent: true } }, authorize: ({ headers }) => !headers['x-deny'] },
    lines: { operations: [], config: { list: { public: true } } },
    customers: { config: { list: { throttle: { maxAttempts: 1 } } } },
  })
  await app.register(pairApi, {
    prefix: '/api',
    env: {},
    idempotency: { memory: true },
    authenticate: ({ headers }) => headers.authorization && { id: 1 },
    formatError: ({ code }) => ({ problem: code }),
    routes: (api) => api.register(pairCrud, { db, resources }),
  })
  const user = { authorization: 'yes' }

  t.equal((await call('GET /api/orders?include=lines')).status, 200)
  t.strictSame((await call('GET /api/orders?include=customer')).body, { problem: 'UNAUTHORIZED' })
  t.equal((await call('GET /api/orders?include=customer', undefined, user)).status, 200)
  t.equal((await call('POST /api/orders', {})).status, 401)
  t.strictSame((await call('GET /api/orders?x=1')).body, { problem: 'INVALID_FIELDS' })

  const keyed = { ...user, 'idempotency-key': 'one' }
  const first = await call('POST /api/orders', {}, keyed)
  const again = await call('POST /api/orders', {}, keyed)
  t.strictSame([again.status, again.body, again.headers.etag], [201, first.body, '"1"'])
  t.equal((await call('POST /api/orders', {}, { ...keyed, 'x-deny': '1' })).status, 403, 'a replay is authorized too')
  t.equal((await call('DELETE /api/orders/1', undefined, user)).status, 204)

  t.equal((await call('GET /api/customers', undefined, user)).status, 200)
  t.equal((await call('GET /api/customers', undefined, user)).status, 429)
  t.strictSame(logs.warnings(), [])
})

await t.test('a foreign key obeys the scope of a resource in another registration', async (t) => {
  const { app, db, call } = await setUp(t)
  const orders = { model: 'orders', ...OPEN, operations: ALL, scope: false }
  const customers = { model: 'customers', ...OPEN, scope }
  await app.register(pairCrud, { db, resources: { orders: { ...orders, scope } } })
  await app.register(async (child) => {
    await child.register(pairCrud, { db, resources: { customers } })
    t.equal(child.crud.resource('orders'), app.crud.resource('orders'))
  })
  const everyone = { model: 'customers', ...OPEN, operations: [], scope: false }
  await app.register(pairCrud, { db, prefix: '/admin', resources: { orders, everyone } })
  const chosen = { ...orders, references: { customerId: 'everyone' } }
  await app.register(pairCrud, { db, prefix: '/both', resources: { orders, chosen, customers, everyone } })

  const statusOf = async (path) => (await call(`PATCH ${path}`, { customerId: 3 })).status
  t.equal(await statusOf('/orders/1'), 400)
  t.equal(await statusOf('/both/orders/1'), 400, 'every scoped resource on the table counts')
  t.equal(await statusOf('/both/chosen/1'), 200, 'unless references chooses one')
  t.equal(await statusOf('/admin/orders/2'), 200, "a registration's own resource comes first")
})

await t.test('the document uses the components of @pair/openapi-schema where they are true', async (t) => {
  const { app, db } = await setUp(t)
  await app.register(swagger, swaggerOptions())
  await app.register(pairOpenApiSchema, { db, models: { Order: 'orders', Customer: 'customers' } })
  const orders = {
    model: 'Order',
    ...OPEN,
    operations: ALL,
    scope,
    filterable: ['status'],
    sortable: ['total'],
    version: 'version',
  }
  const customers = { model: 'Customer', ...OPEN, operations: ['create'], scope: false }
  await app.register(pairCrud, {
    db,
    prefix: '/:shop',
    resources: { orders, customers, reports: { model: 'Order', ...OPEN, scope: false } },
  })
  await app.ready()
  const { paths, components } = app.swagger()
  const nameIn = ({ content }) => content['application/json'].schema.$ref.split('/').at(-1)
  const { get: list, post } = paths['/{shop}/orders']
  const { patch } = paths['/{shop}/orders/{id}']

  t.strictSame(
    Object.values(paths)
      .flatMap((path) => Object.values(path).map(({ operationId }) => operationId))
      .join(' '),
    'listOrder createOrder getOrder updateOrder patchOrder deleteOrder createCustomer listReports getReports',
  )
  t.strictSame(
    list.parameters.map(({ name }) => name),
    ['filter[status]', 'filter[id]', 'sort', 'fields', 'page', 'perPage', 'cursor', 'shop'],
  )
  t.strictSame(list.parameters[2].schema.anyOf[1].items.enum, ['total', '-total', 'id', '-id'])
  t.strictSame([post.requestBody, post.responses[201], list.responses[200]].map(nameIn), [
    'OrderCreateBody',
    'Order',
    'OrderPage',
  ])
  t.equal(nameIn(paths['/{shop}/customers'].post.requestBody), 'CustomerCreate')
  t.strictSame(
    ['tenantId', 'version'].filter((name) => name in components.schemas.OrderCreateBody.properties),
    [],
  )
  t.equal(components.schemas.OrderItem.required, undefined, '`fields` may leave out any property')
  t.strictSame(Object.keys(patch.responses), ['200', '400', '403', '404', '409', '412', '413', '415', '500', '503'])
  t.equal(nameIn(patch.responses[412]), 'ApiError')
  t.strictSame([Object.keys(patch.responses[200].headers), patch.parameters.at(-1).name], [['ETag'], 'if-match'])
})

await t.test("zod's compilers at the root serve the app's routes, before and after the resources", async (t) => {
  const { app, db, call } = await setUp(t)
  app.setValidatorCompiler(validatorCompiler).setSerializerCompiler(serializerCompiler)
  await app.register(swagger, {
    openapi: {},
    transform: ({ schema, url }) => ({ url, schema: url.includes('zod') ? {} : schema }),
  })
  const schema = { body: z.object({ n: z.number() }), response: { 200: z.object({ n: z.number() }) } }
  const addZodRoute = (scope, name) =>
    scope.post(`/zod/${name}`, { schema }, async ({ body }) => ({ ...body, more: 1 }))
  await app.register(async (earlier) => addZodRoute(earlier, 'earlier'))
  await app.register(pairOpenApiSchema, { db, models: { Line: 'order_lines' } })
  await app.register(async (api) => {
    await api.register(async (earlier) => addZodRoute(earlier, 'inner'))
    await api.register(pairCrud, { db, resources: shopResources() })
    addZodRoute(api, 'beside')
  })

  for (const name of ['earlier', 'inner', 'beside']) {
    t.strictSame((await call(`POST /zod/${name}`, { n: 1 })).body, { n: 1 }, name)
    t.equal((await call(`POST /zod/${name}`, { n: '1' })).status, 400)
  }
  t.equal((await call('POST /orders', { total: 1 })).status, 201)
  t.ok(app.swagger().paths['/orders'].post.requestBody)
})

await t.test('a scope beside the registration finds its resources, and their schemas', async (t) => {
  const { app, db, call } = await setUp(t)
  await app.register(async (first) => first.register(pairCrud, { db, resources: shopResources() }))
  await app.register(async (beside) => {
    const schema = { response: { 200: beside.crud.resource('orders').rowSchema } }
    beside.post('/import', { schema }, (request) => beside.crud.resource('orders').create(request, { total: 3 }))
  })
  await app.register(async (other) => {
    await other.register(pairCrud, {
      db,
      prefix: '/v2',
      resources: { lines: { model: 'order_lines', readable: 'all', scope } },
    })
    t.ok(other.crud.resource('lines'), 'the nearest wins')
  })
  t.throws(() => app.crud.resource('lines'), /two have that name/)
  t.hasStrict((await call('POST /import')).body, { total: 3, tenantId: 1 })
})

await t.test('a key that the router would refuse follows its own limit', async (t) => {
  const statements = 'CREATE TABLE pages (slug TEXT PRIMARY KEY)'
  const server = { routerOptions: { maxParamLength: 200 } }
  const { call } = await openApp(t, sqlite, statements, { pages: { model: 'pages', operations: ALL } }, { server })
  t.equal((await call(`GET ${(await call('POST /pages', { slug: 'é/'.repeat(100) })).headers.location}`)).status, 200)
  t.strictSame(refusal(await call('POST /pages', { slug: 'x'.repeat(201) })), invalid('slug'))
})
