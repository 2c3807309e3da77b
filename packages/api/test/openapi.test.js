import swagger from '@fastify/swagger'
import pairApi from '@pair/api'
import { errorResponse, swaggerOptions } from '@pair/api/openapi'
import { createApp } from '@pair/test-support'
import t from 'tap'
import { authenticate, bearer, ok } from './support.js'

const info = { title: 'Orders', version: '1.0.0' }
const securitySchemes = {
  token: { type: 'http', scheme: 'bearer' },
  key: { type: 'apiKey', in: 'header', name: 'X-API-Key' },
}
const ERROR = { 'application/json': { schema: { $ref: '#/components/schemas/ApiError' } } }

function routes(api) {
  api.addSchema({ $id: 'Order', type: 'object', required: ['id'], properties: { id: { type: 'integer' } } })
  const response = { 201: { $ref: 'Order#' }, 409: errorResponse('The order exists') }
  api.post('/orders', { config: { idempotent: 'required' }, schema: { body: { $ref: 'Order#' }, response } }, ok)
  api.get('/health', { config: { public: true, throttle: false } }, ok)
  api.route({ method: ['GET', 'PUT'], url: '/both', handler: ok })
  api.get('/hidden', { schema: { hide: true } }, ok)
}

async function serve(t, options, apiOptions = {}) {
  const app = createApp(t)
  if (options) await app.register(swagger, swaggerOptions(options))
  await app.register(pairApi, {
    prefix: '/api',
    idempotency: { memory: true },
    env: {},
    authenticate,
    routes,
    ...apiOptions,
  })
  await app.get('/host', ok).ready()
  return app
}

t.test('each route is documented with what its guards add', async (t) => {
  const document = (await serve(t, { info, securitySchemes }, { throttle: { standardHeaders: true } })).swagger()
  t.strictSame([document.openapi, Object.keys(document.components.schemas)], ['3.1.0', ['Order', 'ApiError']])
  t.strictSame(Object.keys(document.paths), ['/api/orders', '/api/health', '/api/both', '/host'])
  t.notMatch(JSON.stringify(document), 'x-pair')

  const { security, parameters, responses } = document.paths['/api/orders'].post
  t.strictSame(security, [{ token: [] }, { key: [] }])
  t.strictSame(
    parameters.map(({ name, required }) => [name, required]),
    [['Idempotency-Key', true]],
  )
  const { 201: created, ...errors } = responses
  t.strictSame(Object.keys(errors), ['400', '401', '409', '413', '415', '422', '429', '500', '503', 'default'])
  for (const { content } of Object.values(errors)) t.strictSame(content, ERROR)
  t.match(errors[409].description, /^The order exists\. A request with/)
  const limits = ['X-RateLimit-Limit', 'X-RateLimit-Remaining', 'X-RateLimit-Reset', 'RateLimit', 'RateLimit-Policy']
  t.strictSame(Object.keys(created.headers), [...limits, 'Idempotent-Replayed'])
  t.strictSame(Object.keys(errors[429].headers), [...limits, 'Retry-After'])

  const health = document.paths['/api/health'].get
  t.strictSame(
    [health.security, Object.keys(health.responses), health.responses[200].headers],
    [[], ['200', '500', 'default'], undefined],
  )
  const { get, put } = document.paths['/api/both']
  t.strictSame(['415' in get.responses, '415' in put.responses], [false, true])
  t.strictSame(document.paths['/host'].get, { responses: { 200: { description: 'Default Response' } } })
})

t.test('it changes nothing that is served', async (t) => {
  const requests = [
    { ...bearer('good', '/api/orders'), method: 'POST', payload: { id: 'x' } },
    '/api/both',
    '/api/health',
  ]
  const [documented, plain] = [await serve(t, { info }), await serve(t)]
  documented.swagger()
  for (const request of requests) {
    const [one, other] = [await documented.inject(request), await plain.inject(request)]
    t.strictSame([one.statusCode, one.body], [other.statusCode, other.body])
  }
})

t.test("an app's own error format, security and transform", async (t) => {
  const errorSchema = { type: 'object', properties: { title: { type: 'string' } } }
  const options = {
    securitySchemes,
    security: [{ key: [] }],
    errorSchema,
    errorContentType: 'application/problem+json',
    transform: ({ schema, url }) => ({ schema: { ...schema, summary: url }, url }),
  }
  const formatError = ({ message }) => ({ title: message })
  const { components, paths } = (await serve(t, options, { formatError })).swagger()
  const { summary, security, responses } = paths['/api/both'].get
  t.strictSame([summary, security, components.schemas.ApiError], ['/api/both', [{ key: [] }], errorSchema])
  t.strictSame(Object.keys(responses[401].content), ['application/problem+json'])

  const undescribed = (await serve(t, {}, { formatError })).swagger().components.schemas.ApiError
  t.strictSame(Object.keys(undescribed), ['description'], 'without errorSchema, it promises no envelope')
  t.throws(() => swaggerOptions({ security: [{ oauth: [] }] }), { code: 'PAIR_ERR_INVALID_OPTION', message: /"oauth"/ })
  t.throws(() => swaggerOptions({ title: 'x' }), { code: 'PAIR_ERR_UNKNOWN_OPTION' })
})
