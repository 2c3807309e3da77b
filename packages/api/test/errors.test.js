import { ApiError } from '@pair/request'
import t from 'tap'
import { z } from 'zod'
import { authenticate, bearer, guesses, ok, serve } from './support.js'

async function errorsOf(t, route, request, setUp = () => {}) {
  function routes(api) {
    setUp(api)
    api.post('/x', route, ok)
  }
  return (await serve(t, { routes }).inject({ method: 'POST', url: '/api/x', ...request })).json().errors
}

t.test('a route schema names every bad field, in words for a client', async (t) => {
  const line = { type: 'object', required: ['sku'], properties: { quantity: { type: 'integer', minimum: 1 } } }
  const order = {
    $id: 'Order',
    type: 'object',
    required: ['status', 'email', 'currency'],
    properties: {
      status: { type: 'string', enum: ['open', 'paid'] },
      total: { type: 'string', pattern: '^\\d{1,8}(?:\\.\\d{1,2})?$' },
      currency: { type: 'string', default: 'EUR' },
      count: { type: 'integer' },
      note: { type: ['string', 'null'], maxLength: 3 },
      tags: { type: ['array', 'null'] },
      due: { type: 'string', format: 'date' },
      lines: { type: 'array', items: line },
    },
  }
  const payload = {
    status: 'lost',
    total: '1,5',
    count: '5',
    note: 'long',
    tags: {},
    due: 'soon',
    lines: [{ sku: 1 }, { quantity: 0 }],
  }
  t.strictSame(
    await errorsOf(t, { schema: { body: { $ref: 'Order#' } } }, { payload }, (api) => api.addSchema(order)),
    {
      email: 'The field email is required',
      status: 'The field status must be one of open, paid',
      total: 'The field total is not in the expected format',
      note: 'The field note must have at most 3 characters',
      tags: 'The field tags must be array or null',
      due: 'The field due must be a date, such as 2030-01-31',
      'lines.1.sku': 'The field lines.1.sku is required',
      'lines.1.quantity': 'The field lines.1.quantity must be at least 1',
    },
  )

  const querystring = {
    type: 'object',
    properties: { a: { const: 'x' }, b: { type: 'integer', maximum: 5 }, c: { type: 'integer' } },
  }
  t.strictSame(await errorsOf(t, { schema: { querystring } }, { url: '/api/x?a=y&b=6&c=1' }), {
    a: 'The field a must be x',
    b: 'The field b must be at most 5',
  })

  const many = await errorsOf(
    t,
    { schema: { body: { type: 'array', items: line } } },
    { payload: Array(50_000).fill({}) },
  )
  t.equal(Object.keys(many).length, 100, 'up to a limit')
})

t.test("a type provider's messages stay its own", async (t) => {
  // What fastify-type-provider-zod makes of zod's issues.
  const validatorCompiler =
    ({ schema }) =>
    (data) => {
      const { error, data: value } = schema.safeParse(data)
      const toFailure = ({ code, path, message }) => ({
        keyword: code,
        instancePath: `/${path.join('/')}`,
        message,
        params: {},
      })
      return error ? { error: error.issues.map(toFailure) } : { value }
    }
  const route = { validatorCompiler, schema: { body: z.object({ from: z.iso.date() }) } }
  t.strictSame(await errorsOf(t, route, { payload: { from: 'x' } }), { from: 'Invalid ISO date' })
})

t.test('formatError gives the body of every error and refusal in the scope', async (t) => {
  const app = serve(t, {
    authenticate,
    failedAuth: { maxAttempts: 1 },
    whatsapp: { verifyToken: 'token', appSecret: 'secret', onEvent() {} },
    formatError(error, request, reply) {
      reply.type('application/problem+json')
      return { status: error.statusCode, code: error.code, instance: request.url }
    },
    routes(api) {
      api.get('/me', ok)
      api.get('/thrown', () => Promise.reject(new ApiError('FORBIDDEN')))
      api.get('/broken', () => Promise.reject(new Error('broken')))
      api.get('/limited', { config: { throttle: { maxAttempts: 1 } } }, ok)
      api.get('/once', { config: { idempotent: 'required' } }, ok)
    },
  })
  await app.inject(bearer('good', '/api/limited'))
  const [wrong, another] = guesses(2)
  const cases = [
    [bearer('good', '/api/thrown'), 403, 'FORBIDDEN'],
    [bearer('good', '/api/broken'), 500, 'INTERNAL_SERVER_ERROR'],
    [bearer('good', '/api/limited'), 429, 'TOO_MANY_REQUESTS', 'retry-after'],
    [bearer('good', '/api/once'), 400, 'BAD_REQUEST'],
    [{ url: '/api/none' }, 404, 'NOT_FOUND'],
    [{ url: '/api/whatsappWebhook' }, 403, 'FORBIDDEN'],
    [wrong, 401, 'UNAUTHORIZED', 'www-authenticate'],
    [another, 429, 'TOO_MANY_REQUESTS', 'retry-after'],
  ]
  for (const [request, status, code, header = 'content-length'] of cases) {
    const response = await app.inject(request)
    t.strictSame([response.statusCode, response.json()], [status, { status, code, instance: request.url }])
    t.match([response.headers['content-type'], response.headers[header]], [/^application\/problem\+json/, /./])
  }
})
