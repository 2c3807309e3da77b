import { createApp } from '@pair/test-support'
import pairWhatsApp, { createWhatsAppClient } from '@pair/whatsapp'
import { handshakeRequest } from '@pair/whatsapp/testing'
import t from 'tap'
import { readClientConfig } from '../dist/client/options.js'
import { json, startServer, TOKEN } from './support/client.js'
import { delivery, SECRETS } from './support/webhook.js'

async function boot(t, options) {
  const app = createApp(t).register(pairWhatsApp, { onEvent() {}, ...options })
  await app.ready()
  return { inject: (request) => app.inject(request) }
}

t.test('the secrets come from the environment as people type them, and options win', async (t) => {
  const env = { WHATSAPP_CLOUD_WEBHOOK_VERIFY_TOKEN: ' "token"\r', WHATSAPP_CLOUD_APP_SECRET: 'new, old,\r' }
  async function statuses(options) {
    const app = await boot(t, options)
    const requests = [
      handshakeRequest({ verifyToken: 'token' }),
      ...['new', 'old', ''].map((secret) => delivery({}, { secret })),
    ]
    return Promise.all(requests.map(async (request) => (await app.inject(request)).statusCode))
  }
  t.strictSame(await statuses({ env }), [200, 200, 200, 403])
  t.strictSame(await statuses({ env, verifyToken: 'other', appSecret: 'new' }), [403, 200, 403, 403])
})

t.test('a bad setting stops the boot and is named', async (t) => {
  const cases = [
    ...[',', [], ['']].map((appSecret) => [{ appSecret }, /appSecret is required.*WHATSAPP_CLOUD_APP_SECRET/]),
    [{ appSecret: ['secret', undefined] }, /appSecret must be a list of strings, or one string$/],
    [{ verifyToken: 123456 }, /verifyToken must be a string$/],
    [{ path: 'hook' }, /path must be/],
    [{ path: '/hook?x=1' }, /path must be/],
    [{ onEvent: 'handler' }, /onEvent must be a function/],
    [{ onEvent() {}, handleWebhook() {} }, /onEvent or handleWebhook, not both/],
    [{ redis: 'redis://:password@127.0.0.1' }, /redis must be a client of ioredis or node-redis$/],
    [{ db: 'mysql://127.0.0.1' }, /db must be a Kysely instance$/],
    [{ leaseSeconds: 0 }, /leaseSeconds must be/],
    [{ maxRememberedEvents: 999 }, /maxRememberedEvents must be a whole number from 1000/],
    [{ routeConfig: true }, /routeConfig must be an object/],
    [{ onevent() {} }, /unknown option "onevent"/],
  ]
  for (const [options, message] of cases) await t.rejects(boot(t, { ...SECRETS, ...options }), message)
  await t.rejects(boot(t, { env: {} }), /verifyToken is required.*WHATSAPP_CLOUD_WEBHOOK_VERIFY_TOKEN/)
})

t.test("the client's settings come from the environment as people type them", async (t) => {
  const server = await startServer(t, json({ success: true }))
  const env = {
    WHATSAPP_CLOUD_ACCESS_TOKEN: `"${TOKEN}"\r`,
    WHATSAPP_CLOUD_PHONE_NUMBER_ID: ' 42 ',
    WHATSAPP_CLOUD_API_VERSION: 'V27',
    WHATSAPP_CLOUD_API_BASE_URL: `${server.origin}/proxy/`,
    WHATSAPP_CLOUD_TIMEOUT: '30.5',
  }
  await createWhatsAppClient({ env }).markRead('wamid.1')
  t.hasStrict(server.requests[0], { url: '/proxy/v27.0/42/messages', headers: { authorization: `Bearer ${TOKEN}` } })
  t.equal(readClientConfig({ env }).timeoutMs, 30_500)
})

t.test("the client's defaults, read without making a client", async (t) => {
  const { root, ...config } = readClientConfig({ accessToken: TOKEN, phoneNumberId: '42', env: {} })
  t.equal(root.href, 'https://graph.facebook.com/v25.0/')
  t.hasStrict(config, { timeoutMs: 20_000, maxRetries: 3, retryDelayMs: 1000 })
})

t.test('a bad setting of the client is named, and a secret one is not shown', async (t) => {
  const good = { accessToken: TOKEN, phoneNumberId: '42', baseUrl: 'http://127.0.0.1', env: {} }
  const bad = {
    accessToken: [undefined, `Bearer ${TOKEN}`, `${TOKEN}\n${TOKEN}`, `${TOKEN}…`],
    phoneNumberId: [undefined, '+1 202 555 0100', '42/../7', TOKEN, 2 ** 60],
    apiVersion: ['latest', 'v25.0/..'],
    baseUrl: [
      '127.0.0.1',
      'ftp://127.0.0.1',
      `http://a:${TOKEN}@127.0.0.1`,
      'http://127.0.0.1?a=1',
      'http://127.0.0.1/v25.0',
    ],
    timeoutSeconds: [0, 20_000, 'soon'],
    maxRetries: [-1, 1.5],
    token: ['x'],
  }
  for (const [name, values] of Object.entries(bad)) {
    for (const value of values) {
      const error = t.throws(() => createWhatsAppClient({ ...good, [name]: value }), new RegExp(name))
      t.notMatch(error.message, TOKEN)
    }
  }
})

t.test('a credential that is named but has no value never falls back to the environment', async (t) => {
  const env = {
    WHATSAPP_CLOUD_ACCESS_TOKEN: TOKEN,
    WHATSAPP_CLOUD_PHONE_NUMBER_ID: '42',
    WHATSAPP_CLOUD_ACCOUNT_ID: '7',
    WHATSAPP_CLOUD_API_BASE_URL: 'http://127.0.0.1',
    WHATSAPP_CLOUD_WEBHOOK_VERIFY_TOKEN: 'token',
    WHATSAPP_CLOUD_APP_SECRET: 'secret',
  }
  const blank = (name) => ({ code: 'PAIR_ERR_INVALID_OPTION', message: new RegExp(`${name} is blank`) })
  for (const value of ['', ' \r', '""', null, undefined]) {
    for (const name of ['accessToken', 'phoneNumberId', 'accountId']) {
      t.throws(() => createWhatsAppClient({ env, [name]: value }), blank(name))
    }
    for (const name of ['verifyToken', 'appSecret']) await t.rejects(boot(t, { env, [name]: value }), blank(name))
  }
  for (const tenant of [undefined, null]) {
    t.throws(() => createWhatsAppClient(tenant), { code: 'PAIR_ERR_INVALID_OPTION', message: /options are undefined/ })
  }
  await t.rejects(createWhatsAppClient({ env }).templates.delete('sale', { id: undefined }), { field: 'options.id' })
  await t.rejects(boot(t, { env, appSecret: [''] }), { code: 'PAIR_ERR_MISSING_OPTION' })
})
