import { createRequire } from 'node:module'
import pairOpenApiSchema, { strictValidatorCompiler } from '@pair/openapi-schema'
import pairRequest from '@pair/request'
import { createApp, testBesideNeighbours } from '@pair/test-support'
import t from 'tap'
import { openSqlite } from './support/databases.js'
import { USERS } from './support/users-table.js'

const { db } = openSqlite(t, USERS)
const options = { db, models: { User: { table: 'users', createRules: { email: 'required', age: 'int', score: '' } } } }
const echo = (request) => request.body
const post = (app, body, url = '/') => app.inject({ method: 'POST', url, body })

t.test('adds three shared schemas and the generator, also through require()', async (t) => {
  const app = createApp(t)
  await app.register(createRequire(import.meta.url)('@pair/openapi-schema'), options)
  t.strictSame(Object.keys(app.getSchemas()), ['User', 'UserCreate', 'UserUpdate'])
  t.strictSame(app.getSchema('UserUpdate'), {
    $id: 'UserUpdate',
    ...(await app.schemaGenerator.generateUpdateSchema('User')),
  })
  await app.close()
  await t.resolves(db.selectFrom('users').selectAll().execute(), 'and leaves the database open')
})

t.test('a response never gets a default in place of a value that was not read', async (t) => {
  const app = createApp(t)
  await app.register(pairOpenApiSchema, { db, models: { User: { table: 'users', binds: { id: 'id', role: 'role' } } } })
  app.get('/', { schema: { response: { 200: { $ref: 'User#' } } } }, () => ({ id: 1 }))
  const response = await app.inject('/')
  t.strictSame([response.statusCode, response.json().message], [500, '"role" is required!'])
  t.equal((await app.schemaGenerator.generate('User')).properties.role.default, 'user')
})

t.test("Fastify's prefix stops the boot, and its other options are a warning", async (t) => {
  const warnings = []
  await createApp(t).register(pairOpenApiSchema, { db, logLevel: 'warn', onWarning: (text) => warnings.push(text) })
  t.strictSame(warnings, ['@pair/openapi-schema: logLevel has no effect here'])
  await t.rejects(async () => await createApp(t).register(pairOpenApiSchema, { db, prefix: '/v1' }), {
    code: 'PAIR_ERR_INVALID_OPTION',
    message: /prefix has no effect here; this package adds no routes/,
  })
})

t.test('a mistake stops the boot and is named', async (t) => {
  const boot = async (models) => await createApp(t).register(pairOpenApiSchema, { db, models })
  await t.rejects(boot({ User: 'user' }), { code: 'PAIR_ERR_UNREADABLE_TABLE', message: /no table or view "user"/ })
  await t.rejects(boot({ 'A user': 'users' }), { code: 'PAIR_ERR_INVALID_MODEL', message: /model name "A user"/ })
  await t.rejects(
    boot({ User: 'users', UserCreate: 'users' }),
    /"UserCreate" has the name of a request schema of "User"/,
  )
  await t.rejects(boot({ User: { table: 'users', updateRules: { age: 'integer' } } }), /Unknown rule "integer"/)
  await t.rejects(boot(['users']), /models must be an object/)
  await t.rejects(createApp(t).register(pairOpenApiSchema).ready(), /db is required/)
})

t.test('strictValidatorCompiler takes a body as it was sent, in its scope only', async (t) => {
  const app = createApp(t)
  const schema = { body: { $ref: 'UserCreate#' } }
  app.register(pairOpenApiSchema, options)
  app.post('/loose', { schema }, echo)
  app.register(async (scope) => {
    scope.setValidatorCompiler(strictValidatorCompiler(scope))
    scope.post('/', { schema }, echo)
  })
  for (const extra of [{ score: null }, { age: '5' }, { age: true }, { score: [5] }, { isAdmin: true }]) {
    t.equal((await post(app, { email: 'a', ...extra })).statusCode, 400, JSON.stringify(extra))
    t.equal((await post(app, { email: 'a', ...extra }, '/loose')).statusCode, 200)
  }
  t.strictSame((await post(app, { email: 'a', age: null })).json(), { email: 'a', age: null, score: 1.5 })
})

t.test('under it, the rest of a request is read as ever', async (t) => {
  const app = createApp(t)
  const integer = (name) => ({ type: 'object', properties: { [name]: { type: 'integer' } }, required: [name] })
  const schema = { params: integer('id'), querystring: integer('page'), headers: { allOf: [integer('X-Size')] } }
  app.setValidatorCompiler(strictValidatorCompiler(app))
  app.get('/:id', { schema }, ({ params, query, headers }) => [params.id, query.page, headers['x-size']])
  t.strictSame((await app.inject({ url: '/1?page=2', headers: { 'X-Size': '3' } })).json(), [1, 2, 3])
  t.equal((await app.inject({ url: '/1?page=2', headers: { 'X-Size': 'x' } })).statusCode, 400)
})

t.test("it takes Ajv's settings, and needs no instance for a schema without references", async (t) => {
  const app = createApp(t)
  const validatorCompiler = strictValidatorCompiler(app, {
    customOptions: { keywords: ['example'], coerceTypes: true },
  })
  app.post(
    '/own',
    { validatorCompiler, schema: { body: { type: 'array', items: { type: 'integer', example: 1 } } } },
    echo,
  )
  app.setValidatorCompiler(strictValidatorCompiler)
  app.post('/', { schema: { body: { type: 'array', items: { type: 'integer' } } } }, echo)
  for (const url of ['/', '/own']) {
    t.strictSame([(await post(app, [1], url)).statusCode, (await post(app, [null], url)).statusCode], [200, 400])
  }
  const lost = createApp(t).register(pairOpenApiSchema, options).setValidatorCompiler(strictValidatorCompiler)
  lost.post('/', { schema: { body: { $ref: 'UserCreate#' } } }, echo)
  await t.rejects(lost.ready(), /no schema "UserCreate".*strictValidatorCompiler\(app\)/)
})

t.test("toRow's refusal is a 400 that names the field, with or without @pair/request", async (t) => {
  const problem = 'The field score must have at most 1 decimal places'
  const plain = { code: 'INVALID_FIELDS', message: problem }
  for (const expected of [plain, { code: 'INVALID_FIELDS', errors: { score: problem } }]) {
    const app = createApp(t)
    if (expected !== plain) await app.register(pairRequest)
    await app.register(pairOpenApiSchema, options)
    const { toRow } = await app.schemaGenerator.codec('User')
    app.post('/', (request) => toRow(request.body))
    const response = await post(app, { score: 1.25 })
    t.equal(response.statusCode, 400)
    t.hasStrict(response.json(), expected)
  }
})

t.test('a default or a name that looks like a keyword stays data', async (t) => {
  const table = `CREATE TABLE odd (a JSON DEFAULT '{"$ref":"nowhere"}', b JSON DEFAULT '{"$id":"User"}', "it's" TEXT DEFAULT '\${x}\`"')`
  const app = createApp(t)
  await app.register(pairOpenApiSchema, { db: openSqlite(t, USERS + table).db, models: { User: 'users', Odd: 'odd' } })
  app.post('/', { schema: { body: { $ref: 'OddCreate#' }, response: { 200: { $ref: 'Odd#' } } } }, echo)
  t.strictSame((await post(app, { a: 1, b: 2 })).json(), { a: 1, b: 2, itS: '\x24{x}`"' })
})

t.test('neighbours', (t) =>
  testBesideNeighbours(t, {
    register: (app) => app.register(pairOpenApiSchema, options),
    routes: (app) =>
      app.post(
        '/users',
        { schema: { body: { $ref: 'UserCreate#' } }, validatorCompiler: strictValidatorCompiler(app) },
        echo,
      ),
    async check(t, app) {
      t.strictSame((await post(app, { email: 'a' }, '/users')).json(), { email: 'a', score: 1.5 })
      t.equal((await post(app, { email: null }, '/users')).statusCode, 400)
    },
  }),
)
