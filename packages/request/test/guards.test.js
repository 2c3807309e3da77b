import pairRequest, { ApiError, isApiError } from '@pair/request'
import { createApp } from '@pair/test-support'
import t from 'tap'
import { JSON_TYPE, probe } from './support.js'

t.test('requireAuth', async (t) => {
  const user = ({ headers }) => headers['x-user'] && JSON.parse(headers['x-user'])
  const send = probe(t, (pair) => pair.requireAuth(), { user })
  t.hasStrict(await send(), { status: 401, body: { code: 'UNAUTHORIZED' }, headers: { 'www-authenticate': 'Bearer' } })
  t.strictSame((await send({ headers: { 'x-user': '{"id":0}' } })).value, { id: 0 })
  for (const bad of ['{}', '{"id":""}', '{"id":null}', '{"id":{}}']) {
    t.match(
      await send({ headers: { 'x-user': bad } }),
      { status: 500, body: { message: /id must be a number or/ } },
      bad,
    )
  }
  t.match((await probe(t, (pair) => pair.getUser(), { user: async () => ({ id: 1 }) })()).body.message, /synchronously/)
})

t.test('what is set belongs to one request', async (t) => {
  const send = probe(
    t,
    (pair) => {
      if (pair.query('set')) {
        pair.setUser({ id: 'set' })
        pair.setSession({ cart: 1 })
      }
      return [pair.getUser(), pair.getSession()]
    },
    { user: () => ({ id: 'option' }) },
  )
  t.strictSame((await send({ query: { set: '1' } })).value, [{ id: 'set' }, { cart: 1 }])
  t.strictSame((await send()).value, [{ id: 'option' }, null])
})

t.test('requireBearer wants a verified token', async (t) => {
  const send = probe(t, (pair) => {
    if (pair.bearerToken() === 'good') pair.setBearerToken('good')
    return pair.requireBearer()
  })
  t.equal((await send({ headers: { authorization: 'Bearer good' } })).value, 'good')
  t.hasStrict(await send({ headers: { authorization: 'Bearer bad' } }), {
    status: 401,
    body: { code: 'AUTH_TOKEN_MISSING' },
    headers: { 'www-authenticate': 'Bearer' },
  })
})

t.test('requireJsonPost', async (t) => {
  const send = probe(t, (pair) => pair.requireJsonPost(), { lenientJson: true })
  const text = { payload: 'x', headers: { 'content-type': 'text/plain' } }
  t.hasStrict(await send({ ...text, method: 'PUT' }), {
    status: 405,
    headers: { allow: 'POST' },
    body: { code: 'METHOD_NOT_ALLOWED', expected: 'POST', actual: 'PUT' },
  })
  t.hasStrict(await send(text), { status: 415, body: { code: 'UNSUPPORTED_MEDIA_TYPE', expected: 'application/json' } })
  for (const payload of ['', '{', '{}', '[]', '5']) {
    t.match(await send({ payload, headers: JSON_TYPE }), { status: 400, body: { code: 'BAD_REQUEST', detail: /JSON/ } })
  }
  t.strictSame((await send({ payload: { a: 1 } })).value, { a: 1 })
})

t.test('each code has its status', async (t) => {
  const statuses = {
    BAD_REQUEST: 400,
    INVALID_FIELDS: 400,
    UNAUTHORIZED: 401,
    AUTH_TOKEN_MISSING: 401,
    FORBIDDEN: 403,
    NOT_FOUND: 404,
    METHOD_NOT_ALLOWED: 405,
    CONFLICT: 409,
    PAYLOAD_TOO_LARGE: 413,
    UNSUPPORTED_MEDIA_TYPE: 415,
    IDEMPOTENCY_KEY_REUSED: 422,
    TOO_MANY_REQUESTS: 429,
    INTERNAL_SERVER_ERROR: 500,
    SERVICE_UNAVAILABLE: 503,
  }
  const send = probe(t, (pair) => {
    throw new ApiError(pair.query('code'), { n: 1, code: 'cannot replace' }, { cause: new Error('private') })
  })
  for (const [code, status] of Object.entries(statuses)) {
    const response = await send({ query: { code } })
    t.equal(response.status, status, code)
    t.strictSame(response.body, { code, error: new ApiError(code).message, n: 1 })
  }
  const own = new ApiError('NO_CREDIT', {}, { statusCode: 402, message: 'Top up' })
  t.strictSame([own.statusCode, own.message], [402, 'Top up'])
  t.throws(() => new ApiError('ODD', {}, { statusCode: 200 }), /from 400 to 599/)
})

t.test('isApiError works across copies of the package', async (t) => {
  const copy = await import('../../core/dist/errors/api-error.js?copy')
  t.not(copy.ApiError, ApiError)
  t.ok(isApiError(new copy.ApiError('FORBIDDEN')))
  t.notOk(isApiError(Object.assign(new Error('x'), { name: 'ApiError', code: 'FORBIDDEN' })))
  t.notOk(isApiError(null))
})

t.test("under a host's error handler", async (t) => {
  async function answer(handler, { error = new ApiError('FORBIDDEN'), ...options } = {}) {
    const app = createApp(t).register(pairRequest, options)
    if (handler) app.setErrorHandler(handler)
    const schema = { response: { '4xx': { type: 'object', required: ['other'], properties: { other: {} } } } }
    app.get('/', { schema: handler ? {} : schema }, async () => Promise.reject(error))
    const { statusCode, body } = await app.inject('/')
    return [statusCode, body]
  }
  const envelope = [403, '{"code":"FORBIDDEN","error":"Forbidden"}']
  const catchAll = (_error, _request, reply) => reply.code(500).send('host')
  t.strictSame(await answer(), envelope, 'a response schema that does not fit')
  t.strictSame(await answer((error, _request, reply) => reply.code(error.statusCode).send('host')), envelope)
  t.strictSame(await answer(async () => ({ host: true })), envelope, 'one that sets no status')
  t.strictSame(await answer(catchAll), envelope, 'one that answers 500 to everything')
  t.strictSame(await answer((_error, _request, reply) => reply.redirect('/login')), [302, ''], 'a redirect survives')
  t.strictSame(await answer(catchAll, { error: new Error('other') }), [500, 'host'], "other errors stay the host's")
  t.strictSame(await answer(catchAll, { renderErrors: false }), [500, 'host'])
})
