import { createPrivateKey, createPublicKey, generateKeyPairSync, randomBytes } from 'node:crypto'
import swagger from '@fastify/swagger'
import { setErrorFormatter } from '@pair/core/errors'
import { captureLogs, createApp, listen, testBesideNeighbours } from '@pair/test-support'
import pairWhatsApp from '@pair/whatsapp'
import { FlowTokenError, whatsAppFlow } from '@pair/whatsapp/flows'
import { flowRequest, generateFlowKeys } from '@pair/whatsapp/testing'
import t from 'tap'
import { delivery, outcome, SECRETS } from './support/webhook.js'

const { privateKey, publicKey } = generateFlowKeys()
const { appSecret } = SECRETS
const PATH = '/api/whatsappFlow'
const OPTIONS = { privateKey, appSecret, env: {}, onRequest: (flow) => ({ screen: 'NEXT', data: { flow } }) }
const INIT = { action: 'INIT', flow_token: 'token' }

async function flowApp(t, options, serverOptions) {
  const app = createApp(t, serverOptions)
  await app.register(whatsAppFlow, { ...OPTIONS, ...options })
  return app
}

async function exchange(app, flow, options) {
  const request = flowRequest(flow, { publicKey, appSecret, ...options })
  const response = await app.inject(request)
  return [response.statusCode, request.decrypt(response.body)]
}

t.test("a request made with WebCrypto by Meta's protocol is answered in that protocol", async (t) => {
  const { subtle } = globalThis.crypto
  const spki = createPublicKey(publicKey).export({ type: 'spki', format: 'der' })
  const rsa = await subtle.importKey('spki', spki, { name: 'RSA-OAEP', hash: 'SHA-256' }, false, ['encrypt'])
  const [key, iv] = [randomBytes(16), randomBytes(16)]
  const aes = await subtle.importKey('raw', key, 'AES-GCM', false, ['encrypt', 'decrypt'])
  const base64 = (bytes) => Buffer.from(bytes).toString('base64')
  const flow = {
    version: '3.0',
    action: 'data_exchange',
    screen: 'FORM',
    data: { name: 'Zoë ☕' },
    flow_token: 'token',
  }
  const body = {
    encrypted_aes_key: base64(await subtle.encrypt('RSA-OAEP', rsa, key)),
    encrypted_flow_data: base64(await subtle.encrypt({ name: 'AES-GCM', iv }, aes, Buffer.from(JSON.stringify(flow)))),
    initial_vector: base64(iv),
  }
  const response = await fetch((await listen(await flowApp(t))) + PATH, delivery(body))
  t.strictSame([response.status, response.headers.get('content-type')], [200, 'text/plain'])
  const flipped = { name: 'AES-GCM', iv: iv.map((byte) => byte ^ 0xff) }
  const answer = await subtle.decrypt(flipped, aes, Buffer.from(await response.text(), 'base64'))
  t.strictSame(JSON.parse(Buffer.from(answer)), { screen: 'NEXT', data: { flow } })
})

t.test('pings and error reports are answered without the handler', async (t) => {
  const { logger, lines } = captureLogs()
  const app = await flowApp(t, { onRequest: () => t.fail('the handler ran') }, { logger })
  t.strictSame(await exchange(app, { action: 'ping' }), [200, { data: { status: 'active' } }])
  const data = { error: 'invalid-screen-transition', error_message: 'No such screen' }
  t.strictSame(await exchange(app, { ...INIT, data }), [200, { data: { acknowledged: true } }])
  const warnings = lines.filter(({ level }) => level === 40)
  t.strictSame(
    warnings.map(({ error, errorMessage }) => [error, errorMessage]),
    [Object.values(data)],
  )
})

t.test('a FlowTokenError is a 427 with its message, and a screen without data gets an empty one', async (t) => {
  const app = await flowApp(t, {
    async onRequest({ flow_token }) {
      if (flow_token === 'used') throw new FlowTokenError('Already booked')
      return { screen: 'FORM' }
    },
  })
  t.strictSame(await exchange(app, { ...INIT, flow_token: 'used' }), [427, { error_msg: 'Already booked' }])
  t.strictSame(await exchange(app, INIT), [200, { screen: 'FORM', data: {} }])
})

t.test('a handler that fails gives a 500 that tells nothing', async (t) => {
  const handlers = [
    () => Promise.reject(Object.assign(new Error('private'), { statusCode: 421 })),
    () => undefined,
    () => ({ screen: 'A', data: { private: 1n } }),
  ]
  for (const onRequest of handlers) {
    const request = flowRequest(INIT, { publicKey, appSecret })
    const response = await (await flowApp(t, { onRequest })).inject(request)
    t.strictSame(
      [response.statusCode, response.json()],
      [500, { code: 'INTERNAL_SERVER_ERROR', error: 'Internal server error' }],
    )
    t.throws(() => request.decrypt(response.body), { message: /not this request's response.*INTERNAL_SERVER_ERROR/ })
  }
})

t.test('a bad signature is a 432, and what cannot be decrypted is a 421', async (t) => {
  const app = await flowApp(t, { onRequest: () => t.fail('the handler ran') })
  const good = flowRequest(INIT, { publicKey, appSecret })
  for (const request of [
    flowRequest(INIT, { publicKey, appSecret: 'another' }),
    { ...good, headers: { 'content-type': 'application/json' } },
    { ...good, body: `${good.body} ` },
    { method: 'POST', url: PATH },
  ]) {
    t.strictSame(outcome(await app.inject(request)), [432, 'FORBIDDEN'])
  }
  const body = JSON.parse(good.body)
  const bytes = Buffer.from(body.encrypted_flow_data, 'base64')
  const damaged = [
    JSON.parse(flowRequest(INIT, { publicKey: generateFlowKeys().publicKey, appSecret }).body),
    ...Object.keys(body).flatMap((name) => [undefined, '', 7, 'AAAA'].map((value) => ({ ...body, [name]: value }))),
    { ...body, encrypted_flow_data: Buffer.from(bytes.with(0, bytes[0] ^ 1)).toString('base64') },
    { ...body, encrypted_flow_data: bytes.subarray(0, -4).toString('base64') },
  ]
  for (const each of damaged)
    t.strictSame(outcome(await app.inject(delivery(each, { url: PATH }))), [421, 'CANNOT_DECRYPT'])
  t.strictSame(outcome(await app.inject(delivery('[', { url: PATH }))), [400, 'BAD_REQUEST'])
})

t.test('the key is read as people store it', async (t) => {
  const key = createPrivateKey(privateKey)
  // The form that Meta's own key generator writes.
  const encrypted = (passphrase) => key.export({ type: 'pkcs1', format: 'pem', cipher: 'des-ede3-cbc', passphrase })
  const env = {
    WHATSAPP_CLOUD_FLOW_PRIVATE_KEY: `"${encrypted('open').replaceAll('\n', '\\n')}"`,
    WHATSAPP_CLOUD_FLOW_PASSPHRASE: 'open\r',
    WHATSAPP_CLOUD_APP_SECRET: `new,${appSecret}`,
  }
  for (const options of [
    { privateKey: key },
    { privateKey: Buffer.from(privateKey.replaceAll('\n', '\r\n')) },
    { privateKey: encrypted(' with spaces '), passphrase: ' with spaces ' },
  ]) {
    t.equal((await exchange(await flowApp(t, options), { action: 'ping' }))[0], 200)
  }
  const fromEnv = createApp(t).register(whatsAppFlow, { env, onRequest() {} })
  t.equal((await exchange(fromEnv, { action: 'ping' }))[0], 200)

  const invalid = (message) => ({ code: 'PAIR_ERR_INVALID_OPTION', message })
  const missing = (message) => ({ code: 'PAIR_ERR_MISSING_OPTION', message })
  const bad = [
    [{ privateKey: encrypted('open') }, invalid(/passphrase is missing or wrong$/)],
    [{ privateKey: encrypted('open'), passphrase: 'shut' }, invalid(/passphrase is missing or wrong$/)],
    [{ privateKey: publicKey }, invalid(/must be a private key in PEM form$/)],
    [{ privateKey: generateKeyPairSync('ed25519').privateKey }, invalid(/must be a private RSA key$/)],
    ...['privateKey', 'passphrase', 'appSecret'].flatMap((name) =>
      ['', null, undefined].map((blank) => [{ env, [name]: blank }, invalid(new RegExp(`${name} is blank`))]),
    ),
    [{ onRequest: undefined }, missing(/onRequest/)],
  ]
  for (const [options, error] of bad) await t.rejects(flowApp(t, options), error)
})

t.test(
  "Flows share a server with the webhook, follow a prefix and the scope's error format, and are documented",
  async (t) => {
    const app = createApp(t)
    setErrorFormatter(app, (error) => ({ problem: error.statusCode }))
    await app.register(swagger, { openapi: { openapi: '3.1.0' } })
    app.register(pairWhatsApp, { ...SECRETS, onEvent() {} })
    for (const path of ['/a', '/b'])
      app.register(whatsAppFlow, { ...OPTIONS, prefix: '/flows', path, onRequest: () => ({ screen: path }) })
    app.post('/echo', async ({ body }) => body)
    t.strictSame(await exchange(app, INIT, { path: '/flows/b' }), [200, { screen: '/b', data: {} }])
    t.strictSame((await app.inject({ method: 'POST', url: '/flows/a' })).json(), { problem: 432 })
    t.strictSame((await app.inject(delivery({}, { url: '/flows/a' }))).json(), { problem: 421 })
    t.strictSame((await app.inject({ method: 'POST', url: '/echo', body: { a: 1 } })).json(), { a: 1 })
    t.strictSame(Object.keys(app.swagger().paths['/flows/a'].post.responses), [
      '200',
      '400',
      '421',
      '427',
      '432',
      '500',
    ])
  },
)

t.test('beside well-known plugins', (t) =>
  testBesideNeighbours(t, {
    register: (app) => app.register(whatsAppFlow, OPTIONS),
    check: async (t, app) =>
      t.strictSame(await exchange(app, { action: 'ping' }), [200, { data: { status: 'active' } }]),
  }),
)

t.test('a form with a field named error reaches the handler', async (t) => {
  const app = await flowApp(t, { onRequest: ({ data }) => ({ screen: 'THANKS', data }) })
  for (const data of [{ error: 'E42' }, { error_key: 'E42', model: 'X' }, { error: 'E42', error_message: 'a', b: 1 }]) {
    const form = { action: 'data_exchange', screen: 'FAULT', flow_token: 'a', data }
    t.strictSame(await exchange(app, form), [200, { screen: 'THANKS', data }])
  }
})

t.test('while a key is rotated, a request for either is answered', async (t) => {
  const [next, stranger] = [generateFlowKeys(), generateFlowKeys()]
  for (const keys of [[next.privateKey, createPrivateKey(privateKey)], next.privateKey + privateKey]) {
    const app = await flowApp(t, { privateKey: keys })
    for (const key of [publicKey, next.publicKey]) t.equal((await exchange(app, INIT, { publicKey: key }))[0], 200)
    t.equal((await app.inject(flowRequest(INIT, { publicKey: stranger.publicKey, appSecret }))).statusCode, 421)
  }
  for (const keys of [[], [privateKey, undefined], [privateKey, publicKey]]) {
    await t.rejects(flowApp(t, { privateKey: keys }), {
      code: 'PAIR_ERR_INVALID_OPTION',
      message: /privateKey must be/,
    })
  }
})
