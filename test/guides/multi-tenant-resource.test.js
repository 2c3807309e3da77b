import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { freePort, run, startProcess } from '@pair/test-support'
import { Ajv2020 } from 'ajv/dist/2020.js'
import addFormats from 'ajv-formats'
import createClient from 'openapi-fetch'
import t from 'tap'
import { guideFiles } from '../support/guides.js'
import { ROOT } from '../support/packages.js'
import { compile, createLinkedProject } from '../support/project.js'

t.setTimeout(240_000)

const MISTAKES = `
  import createClient from 'openapi-fetch'
  import type { components, paths } from './api.js'
  const api = createClient<paths>()
  const params = { path: { id: 1 } }
  const total: number | undefined = (await api.GET('/api/orders/{id}', { params })).data!.total
  // @ts-expect-error
  api.GET('/api/orders', { params: { query: { 'filter[note]': 'x' } } })
  // @ts-expect-error
  api.GET('/api/orders', { params: { query: { sort: ['note'] } } })
  api.GET('/api/orders', { params: { query: { 'filter[status]': ['open', 'paid'], 'filter[id]': [1, 2], sort: ['-id'] } } })
  // @ts-expect-error
  api.GET('/api/orders', { params: { query: { 'filter[status]': 'payed' } } })
  // @ts-expect-error
  api.GET('/api/orders', { params: { query: { sort: '-note' } } })
  // @ts-expect-error
  api.POST('/api/orders', { body: { customerId: 1, reference: 'A', total: 1, lines: [{ product: 'Bolt' }] } })
  // @ts-expect-error
  api.POST('/api/orders', { body: { customerId: 1, total } })
  // @ts-expect-error
  api.PATCH('/api/orders/{id}', { params, body: { status: 'lost' } })
  // @ts-expect-error
  const change: components['schemas']['OrderUpdate'] = { note: 'x', tenantId: 2 }
  // @ts-expect-error
  api.DELETE('/api/customers/{id}', { params })`

const cwd = createLinkedProject(guideFiles('multi-tenant-resource'))
await compile(cwd, {}, { files: ['server.ts'] })
const env = { PORT: String(await freePort()) }
const server = startProcess(process.execPath, ['server.js'], { cwd, env })
t.teardown(() => server.stop())
const [, baseUrl] = await server.waitForOutput(/listening at (http:[^"]+)"/)
const document = await (await fetch(`${baseUrl}/openapi.json`)).json()

await t.test('the generated client compiles, refuses mistakes, and runs', { timeout: 120_000 }, async (t) => {
  const generator = join(ROOT, 'node_modules/.bin/openapi-typescript')
  await run(generator, [`${baseUrl}/openapi.json`, '-o', 'api.d.ts', '--default-non-nullable=false'], { cwd })
  writeFileSync(join(cwd, 'mistakes.ts'), MISTAKES)
  await compile(cwd, {}, { files: ['client.ts', 'mistakes.ts'] })
  const output = await run(process.execPath, ['client.js'], { cwd, env })
  t.equal(output, 'A-80 80\nA-40 40\nA-20 20\npaid PRECONDITION_FAILED\n')
})

await t.test('every reply fits the document', async (t) => {
  const ajv = addFormats(new Ajv2020({ strict: false })).addSchema({ $id: 'api', components: document.components })
  const statuses = new Set()

  /** The status must be listed by its number, and the body and the headers must be as it says. */
  async function onResponse({ request, response, schemaPath }) {
    const label = `${request.method} ${schemaPath} ${response.status}`
    const described = document.paths[schemaPath][request.method.toLowerCase()].responses[response.status]
    statuses.add(response.status)
    t.ok(described, `${label} is listed`)
    const text = await response.clone().text()
    if (described.content) {
      const { $ref } = described.content[response.headers.get('content-type').split(';')[0]].schema
      ajv.validate({ $ref: `api${$ref}` }, JSON.parse(text))
      t.strictSame(ajv.errors, null, `${label} fits ${$ref}`)
    } else {
      t.equal(text, '')
    }
    const listed = Object.keys(described.headers ?? {}).map((name) => name.toLowerCase())
    const sent = [...response.headers.keys()].filter((name) => !/^(?:content-|date|connection|keep-alive)/.test(name))
    const unlisted = sent.filter((name) => !listed.includes(name))
    t.strictSame(unlisted, [], `${label} lists its headers`)
  }
  const [ada, bob, nobody] = ['token-of-ada', 'token-of-bob', 'wrong'].map((token) => {
    const client = createClient({ baseUrl, headers: { authorization: `Bearer ${token}` } })
    client.use({ onResponse })
    return client
  })
  const statusOf = async (reply) => (await reply).response.status
  const row = (id, more) => ({ params: { path: { id }, ...more } })
  const body = { customerId: 1, reference: 'B', total: 1 }
  const keyed = { header: { 'Idempotency-Key': 'one' } }

  const { data: created } = await ada.POST('/api/orders', { body, params: keyed })
  t.strictSame((await ada.POST('/api/orders', { body, params: keyed })).data, created, 'a replay')
  await ada.POST('/api/orders', { body: { ...body, total: 2 }, params: keyed })
  await ada.POST('/api/orders', { body })
  await ada.POST('/api/orders', { body: { ...body, note: 'x'.repeat(1_050_000) } })
  await ada.GET('/api/orders', { params: { query: { include: ['customer', 'lines'], sort: ['-createdAt', 'total'] } } })
  await ada.GET('/api/orders', { params: { query: { cursor: '', perPage: 1, search: 'a-' } } })
  await ada.GET('/api/orders', { params: { query: { 'filter[status]': 'lost' } } })
  await ada.GET('/api/customers', { params: { query: { fields: 'name' } } })
  await ada.GET('/api/orders/{id}', row(1, { query: { include: 'customer' } }))
  await ada.PUT('/api/orders/{id}', { ...row(created.id), body: { note: 'Changed' } })
  await ada.DELETE('/api/orders/{id}', row(created.id, { header: { 'if-match': '"1"' } }))
  await ada.DELETE('/api/orders/{id}', row(created.id))
  await ada.PATCH('/api/orders/{id}', { ...row(1), body, headers: { 'content-type': 'text/plain' } })
  await nobody.GET('/api/orders')

  const lines = [{ product: 'Bolt', quantity: 0 }]
  t.equal(await statusOf(ada.POST('/api/orders', { body: { ...body, reference: 'C', lines } })), 400)
  t.equal((await ada.GET('/api/orders')).data.meta.total, 4, 'an order with a bad line is not kept')
  t.strictSame((await bob.GET('/api/orders')).data.data, [])
  t.equal(await statusOf(bob.GET('/api/orders/{id}', row(1))), 404)
  t.equal(await statusOf(bob.DELETE('/api/orders/{id}', row(1))), 403)
  for (let attempt = 1; attempt <= 11; attempt++) {
    t.equal(await statusOf(bob.POST('/api/orders', { body })), attempt <= 10 ? 400 : 429)
  }
  t.strictSame([...statuses].sort(), [200, 201, 204, 400, 401, 403, 404, 409, 412, 413, 415, 422, 429])
})
