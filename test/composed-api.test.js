import multipart from '@fastify/multipart'
import swagger from '@fastify/swagger'
import { createApp, openKysely } from '@pair/test-support'
import { Validator } from '@seriousme/openapi-schema-validator'
import { jsonSchemaTransform, serializerCompiler, validatorCompiler } from 'fastify-type-provider-zod'
import { sql } from 'kysely'
import t from 'tap'
import { z } from 'zod'
import pairApi from '../packages/api/dist/index.js'
import { swaggerOptions } from '../packages/api/dist/openapi/index.js'
import pairCrud from '../packages/crud/dist/index.js'

const FILE = { type: 'object', required: ['file'], properties: { file: { type: 'string', format: 'binary' } } }
const consumes = ['multipart/form-data']
const documents = { model: 'documents', operations: ['list', 'create'], readable: 'all', writable: ['name', 'bytes'] }

async function serve(t, { zod, body }) {
  const db = await openKysely(':memory:')
  await sql`create table documents (id integer primary key, name text not null, bytes integer not null)`.execute(db)
  const app = createApp(t)
  if (zod) app.setValidatorCompiler(validatorCompiler).setSerializerCompiler(serializerCompiler)
  await app.register(multipart)
  await app.register(
    swagger,
    swaggerOptions({ info: { title: 'Files', version: '1' }, ...(zod && { transform: jsonSchemaTransform }) }),
  )
  await app.register(pairApi, {
    prefix: '/api',
    env: {},
    db,
    authenticate: () => ({ id: 1 }),
    whatsapp: { verifyToken: 'token', appSecret: 'secret', onEvent() {} },
    async routes(api) {
      await api.register(pairCrud, { db, resources: { documents } })
      if (!zod) return
      const schema = { body: z.object({ name: z.string().min(2) }), response: { 200: z.object({ hello: z.string() }) } }
      api.post('/greetings', { schema }, async ({ body }) => ({ hello: body.name, secret: 1 }))
    },
    uploadRoutes(api) {
      const querystring = zod
        ? z.object({ n: z.coerce.number().optional() })
        : { type: 'object', properties: { n: { type: 'integer' } } }
      api.post('/files', { schema: { consumes, body, querystring } }, async (request) => {
        const file = await request.file()
        return api.crud
          .resource('documents')
          .create(request, { name: file.filename, bytes: (await file.toBuffer()).length })
      })
    },
  })
  return app
}

const SET_UPS = {
  'JSON Schema': { body: FILE },
  'JSON Schema without a type': { body: { allOf: [FILE] } },
  zod: { zod: true, body: z.object({ file: z.file() }) },
}

for (const [name, setUp] of Object.entries(SET_UPS)) {
  t.test(`resources, an upload that stores a row and one OpenAPI document, with ${name}`, async (t) => {
    const app = await serve(t, setUp)
    const post = (url, payload) => app.inject({ method: 'POST', url: `/api${url}`, payload })
    function upload(query = '') {
      const form = new FormData()
      form.set('file', new Blob(['12345']), 'a.txt')
      return post(`/files${query}`, form)
    }
    const row = { id: 1, name: 'a.txt', bytes: 5 }
    t.strictSame((await upload()).json(), row)
    t.strictSame((await app.inject('/api/documents')).json().data, [row])
    const refusals = [
      await upload('?n=x'),
      await post('/files'),
      await post('/files', {}),
      await post('/documents', { name: 'b' }),
    ]
    t.strictSame(
      refusals.map((response) => Object.keys(response.json().errors)),
      [['n'], ['body'], ['file'], ['bytes']],
    )
    t.equal(
      (await app.inject('/api/whatsappWebhook?hub.mode=subscribe&hub.verify_token=token&hub.challenge=7')).body,
      '7',
    )

    const document = app.swagger()
    t.match(await new Validator().validate(structuredClone(document)), { valid: true })
    const { content } = document.paths['/api/files'].post.requestBody
    t.match(JSON.stringify(content[consumes[0]]), /"required":\["file"\]/)
    t.notMatch(JSON.stringify(content), /nullable|"else"/)
    t.match(JSON.stringify(document.paths['/api/documents'].post.requestBody), /bytes|DocumentsCreate/)
    if (!setUp.zod) return

    t.strictSame((await post('/greetings', { name: 'Al' })).json(), { hello: 'Al' })
    t.match((await post('/greetings', { name: 'A' })).json(), {
      code: 'INVALID_FIELDS',
      errors: { name: /^Too small/ },
    })
    t.equal(
      document.paths['/api/greetings'].post.requestBody.content['application/json'].schema.properties.name.minLength,
      2,
    )
  })
}

t.test('an upload of plain bytes, described as a binary string', async (t) => {
  const app = await createApp(t).register(swagger, swaggerOptions())
  app.addContentTypeParser('image/png', { parseAs: 'buffer' }, async (_request, bytes) => bytes)
  const schema = { consumes: ['image/png'], body: { type: 'string', format: 'binary' } }
  await app.register(pairApi, {
    prefix: '/api',
    uploadRoutes: (api) => api.post('/logo', { schema }, async ({ body }) => body.length),
  })
  const headers = { 'content-type': 'image/png' }
  t.equal((await app.inject({ method: 'POST', url: '/api/logo', headers, payload: Buffer.from([0, 255]) })).body, '2')
  t.equal(app.swagger().paths['/api/logo'].post.requestBody.content['image/png'].schema.type, 'string')
})
