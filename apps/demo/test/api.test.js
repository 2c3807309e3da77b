import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { run, tempDirectory, waitFor } from '@pair/test-support'
import { startGraphApi, statusPayload } from '@pair/whatsapp/testing'
import { Validator } from '@seriousme/openapi-schema-validator'
import openapiTypeScript, { astToString } from 'openapi-typescript'
import t from 'tap'
import { apiContract } from './api-contract.js'
import { CUSTOMER, startDemo, TOKEN } from './support.js'

const demo = await startDemo(t)
const { call } = demo

await t.test('on SQLite', (t) => apiContract(t, demo))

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

await t.test('with Meta credentials', async (t) => {
  const graph = await startGraphApi()
  t.teardown(() => graph.close())
  const real = await startDemo(t, {
    WHATSAPP_CLOUD_API_BASE_URL: graph.clientOptions.baseUrl,
    WHATSAPP_CLOUD_ACCESS_TOKEN: graph.clientOptions.accessToken,
    WHATSAPP_CLOUD_PHONE_NUMBER_ID: graph.clientOptions.phoneNumberId,
    WHATSAPP_CLOUD_APP_SECRET: 'from-meta',
  })
  t.equal((await real.call('POST', '/api/simulated-messages', { from: CUSTOMER, text: 'hi' })).status, 404)
  await real.receive('Hello')
  const reply = () => real.call('POST', '/api/messages/1/replies', { text: 'Hi' })

  graph.failNext({ code: 131047 })
  t.match(await reply(), { status: 502, body: { code: 'REPLY_NOT_SENT', error: /131047/ } })
  t.match((await real.allMessages())[1], { status: 'failed', error: /131047/ })

  graph.failNext('disconnect')
  t.has(await reply(), { status: 201, body: { status: 'pending', whatsappId: null } }, 'an answer that never came')
  const { messageId, body } = await waitFor('the send', () => graph.sends[0])
  await real.deliver(
    statusPayload({ messageId, recipient: CUSTOMER, status: 'read', callbackData: body.biz_opaque_callback_data }),
  )
  t.has((await real.allMessages())[2], { status: 'read', whatsappId: messageId, error: null })
})
