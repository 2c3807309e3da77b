import multipart from '@fastify/multipart'
import pairApi from '@pair/api'
import { createApp } from '@pair/test-support'
import t from 'tap'
import { authenticate, bearer, ok, serve } from './support.js'

const post = (url, payload, type = 'application/json') => ({
  method: 'POST',
  url,
  payload,
  headers: { 'content-type': type },
})

t.test("upload routes keep the server's parsers and the scope's guards", async (t) => {
  const app = createApp(t).register(multipart)
  app.register(pairApi, {
    prefix: '/api',
    env: {},
    authenticate,
    routes: (api) => api.post('/notes', ok),
    uploadRoutes: (api) => api.post('/files', async (request) => String(await (await request.file()).toBuffer())),
  })
  function upload(url, token) {
    const payload = new FormData()
    payload.set('file', new Blob(['contents']), 'a.txt')
    return app.inject({ ...bearer(token, url), method: 'POST', payload })
  }
  const taken = await upload('/api/files', 'good')
  t.strictSame([taken.body, taken.headers['x-ratelimit-limit']], ['contents', '60'])
  t.equal((await upload('/api/files', 'bad')).json().code, 'UNAUTHORIZED')
  t.equal((await upload('/api/notes', 'good')).json().code, 'UNSUPPORTED_MEDIA_TYPE')
})

t.test('a parser that is added inside routes still works', async (t) => {
  function routes(api) {
    api.addContentTypeParser('text/csv', { parseAs: 'string' }, async (_request, text) => text)
    api.post('/rows', async ({ body }) => body)
  }
  t.equal((await serve(t, { routes }).inject(post('/api/rows', 'a,b', 'text/csv'))).body, 'a,b')
})

t.test('invalid JSON never passes as an absent body, and an empty one is null', async (t) => {
  const app = serve(t, { routes: (api) => api.all('/purge', async ({ pair }) => ({ ids: pair.json('ids', 'all') })) })
  for (const method of ['POST', 'DELETE', 'GET']) {
    const send = async (payload) => (await app.inject({ ...post('/api/purge', payload), method })).json()
    for (const payload of ['{"ids":[1,2,]}', '{"ids":', 'ids=1', '{"__proto__":1}', Buffer.from([0x22, 0xff, 0x22])]) {
      t.match(await send(payload), { code: 'BAD_REQUEST', detail: /not valid JSON/ }, `${method} ${payload}`)
    }
    t.strictSame(
      [await send(''), await send(' '), await send('{"ids":[1]}')],
      [{ ids: 'all' }, { ids: 'all' }, { ids: [1] }],
    )
  }
})

t.test("lenientJson: false gives Fastify's 400 for broken JSON", async (t) => {
  const routes = (api) => api.post('/echo', async ({ body }) => [body])
  const strict = serve(t, { routes, lenientJson: false })
  for (const payload of ['{"a":', '', '{"__proto__":1}']) {
    const response = await strict.inject(post('/api/echo', payload))
    t.strictSame([response.statusCode, response.json().code], [400, 'BAD_REQUEST'], payload)
    t.strictSame((await serve(t, { routes, lenientJson: true }).inject(post('/api/echo', payload))).json(), [null])
  }
  t.strictSame((await strict.inject(post('/api/echo', '{"a":1}', 'application/merge-patch+json'))).json(), [{ a: 1 }])
  t.equal((await strict.inject(post('/api/echo', 'a', 'text/plain'))).statusCode, 415)
})
