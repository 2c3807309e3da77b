import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { run, tempDirectory } from '@pair/test-support'
import { Validator } from '@seriousme/openapi-schema-validator'
import openapiTypeScript, { astToString } from 'openapi-typescript'
import t from 'tap'
import { apiContract } from './support/api-contract.js'
import { startDemo, TOKEN } from './support/demo.js'
import { inboxContract } from './support/inbox-contract.js'

const demo = await startDemo(t)
const { call } = demo

await t.test('on SQLite', (t) => apiContract(t, demo))

await t.test('conversations on SQLite', async (t) => inboxContract(t, await startDemo(t)))

await t.test('an unknown path is refused in the envelope under /api, and the page is served beside it', async (t) => {
  const { status, body } = await call('GET', '/api/nope')
  t.strictSame([status, body.code], [404, 'NOT_FOUND'])
  for (const path of ['/', '/conversations/7'])
    t.match(await (await fetch(demo.origin + path)).text(), /<title>Support inbox/)
})

await t.test('a URL that Fastify cannot route is refused in the envelope', async (t) => {
  t.match(await call('GET', '/api/%zz'), { status: 400, body: { code: 'BAD_REQUEST', error: /not a valid url/ } })
  t.match(await call('PATCH', `/api/faqs/${'1'.repeat(200)}`, {}), { body: { code: 'URI_TOO_LONG' }, status: 414 })
})

await t.test('sign-in', async (t) => {
  t.strictSame((await call('GET', '/api/health', undefined, {})).body, { status: 'ok' })
  for (const headers of [
    {},
    { authorization: 'Bearer wrong' },
    { cookie: 'pair_demo_session=99999999999999.forged' },
  ]) {
    t.equal((await call('GET', '/api/faqs', undefined, headers)).status, 401)
  }
  const { headers } = await call('POST', '/api/session', { token: ` ${TOKEN}\r\n` }, {})
  t.match(headers.get('set-cookie'), /HttpOnly; SameSite=Strict/)
  t.notMatch(headers.get('set-cookie'), TOKEN)
  t.equal((await call('GET', '/api/faqs', undefined, await demo.signIn())).status, 200)

  const guesses = []
  for (let index = 0; index < 4; index++)
    guesses.push((await call('POST', '/api/session', { token: 'guess' }, {})).status)
  t.strictSame(guesses, [401, 401, 401, 429], 'five attempts a minute')
  t.equal((await call('GET', '/api/health', undefined, {})).status, 200)
})

await t.test('/docs/json is valid OpenAPI 3.1, and gives types that compile', async (t) => {
  const { body: document } = await call('GET', '/docs/json')
  const validator = new Validator()
  t.strictSame([await validator.validate(structuredClone(document)), validator.version], [{ valid: true }, '3.1'])
  t.hasProps(document.components.schemas, ['Faq', 'FaqCreate', 'FaqUpdate', 'Message'])
  t.hasProps(document.paths, ['/api/faqs', '/api/whatsappWebhook', '/push/subscribe'])
  t.equal(document.tags[0].name, 'Conversations')

  const operations = Object.entries(document.paths).flatMap(([path, methods]) =>
    Object.entries(methods).map(([method, operation]) => ({ name: `${method} ${path}`, ...operation })),
  )
  const namesOf = (isWrong) => operations.filter(isWrong).map(({ name }) => name)
  const repeats = (text) => new Set(text.split('. ')).size < text.split('. ').length
  const readsBadly = ({ description }) => description === 'Default Response' || repeats(description)
  t.strictSame(
    namesOf(
      ({ summary, responses }) =>
        !summary || / of faqs| to faqs/.test(summary) || Object.values(responses).some(readsBadly),
    ),
    [],
  )
  t.strictSame(
    namesOf(({ name, responses }) => name.includes('{id}') && !responses[404]),
    [],
    'each 404',
  )
  t.hasProp(document.paths['/api/session'].post.responses, '401')
  t.hasProp(document.paths['/api/changes'].get.responses, '410')

  function hasExample({ example, schema }) {
    const { properties } = document.components.schemas[schema.$ref?.split('/').pop()] ?? schema
    return example || Object.values(properties).every(({ examples }) => examples)
  }
  const own = ({ name, requestBody }) => requestBody && name.includes('/api/') && !name.includes('Webhook')
  t.strictSame(
    namesOf((each) => own(each) && !hasExample(each.requestBody.content['application/json'])),
    [],
    'examples',
  )

  const directory = tempDirectory('types')
  const use = `
    export const body: paths['/api/faqs']['post']['requestBody']['content']['application/json'] = { question: 'q', answer: 'a' }
    // @ts-expect-error an id is a number
    export const id: components['schemas']['Faq']['id'] = 'one'`
  writeFileSync(join(directory, 'api.ts'), astToString(await openapiTypeScript(document)) + use)
  await t.resolves(
    run(join(import.meta.dirname, '../../../node_modules/.bin/tsc'), ['--strict', '--noEmit', 'api.ts'], {
      cwd: directory,
    }),
  )
})
