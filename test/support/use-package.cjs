// Runs in a project that has one package installed: node use-package.cjs <folder> <import|require>
const assert = require('node:assert/strict')
const Fastify = require('fastify')

const [folder, loader] = process.argv.slice(2)
const load = async (name) => (loader === 'import' ? import(name) : require(name))

async function openFaqs() {
  const { Kysely, SqliteDialect } = await load('kysely')
  const database = new (require('libsql'))(':memory:')
  database.exec('create table faqs (id integer primary key, question text not null)')
  return new Kysely({ dialect: new SqliteDialect({ database }) })
}

const USES = {
  async request(app, plugin) {
    app.register(plugin).get('/', async ({ pair }) => pair.validate({ n: 'int' }))
    assert.equal((await app.inject('/?n=x')).json().code, 'INVALID_FIELDS')
  },
  async cors(app, plugin) {
    const response = await app.register(plugin).inject({ method: 'OPTIONS', url: '/' })
    assert.equal(response.headers['access-control-allow-origin'], '*')
  },
  async throttle(app, plugin) {
    await app.register(plugin, { maxAttempts: 1 }).inject('/')
    assert.equal((await app.inject('/')).statusCode, 429)
  },
  async 'push-client'(app, plugin) {
    const service = await (await load('@pair/push-client/testing')).startPushService()
    const vapid = { ...plugin.generateVapidKeys(), subject: 'mailto:ops@example.com' }
    app.register(plugin, { vapid, userId: () => 1, store: plugin.createMemoryStore(), ...service.options })
    assert.match((await app.inject('/assets/PairPush.js')).body, /PairPush/)
    await app.inject({ method: 'POST', url: '/push/subscribe', payload: { subscription: service.subscribe() } })
    await app.push.sendToUser(1, { title: 'Hello' })
    assert.equal(service.received[0].payload.title, 'Hello')
    await service.close()
  },
  async 'openapi-schema'(app, plugin) {
    await app.register(plugin, { db: await openFaqs(), models: { Faq: 'faqs' } })
    assert.deepEqual(app.getSchema('FaqCreate').required, ['question'])
  },
  async crud(app, plugin) {
    const db = await openFaqs()
    const faqs = { model: 'faqs', operations: ['list', 'create'], readable: 'all', writable: ['question'] }
    app.register(plugin, { db, resources: { faqs } })
    await app.inject({ method: 'POST', url: '/faqs', payload: { question: 'Why?' } })
    assert.deepEqual((await app.inject('/faqs')).json().data, [{ id: 1, question: 'Why?' }])
  },
  async whatsapp(app, plugin) {
    const { signedRequest, textPayload } = await load('@pair/whatsapp/testing')
    app.register(plugin, { verifyToken: 'v', appSecret: 's', handleWebhook: ([event]) => event.message.text })
    const response = await app.inject(
      signedRequest(textPayload({ from: '+12025550142', text: 'Hello' }), { appSecret: 's' }),
    )
    assert.deepEqual(response.json(), { body: 'Hello' })
  },
  async api(app, plugin) {
    app.register(plugin, {
      prefix: '/api',
      authenticate: () => null,
      routes: (api) => api.get('/me', async () => 'me'),
    })
    assert.equal((await app.inject('/api/me')).json().code, 'UNAUTHORIZED')
  },
}

// A promise that never settles would otherwise end the process with 0.
process.exitCode = 1
const app = Fastify()
load(`@pair/${folder}`)
  .then((plugin) => USES[folder](app, plugin))
  .then(() => app.close())
  .then(() => {
    process.exitCode = 0
  })
  .catch((error) => {
    console.error(error)
    process.exit(1)
  })
