import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { freePort, needs, run, startProcess, startRedis, waitFor } from '@pair/test-support'
import { Queue } from 'bullmq'
import t from 'tap'
import { createWhatsAppQueue } from '../../packages/whatsapp/dist/bullmq/index.js'
import {
  preferencePayload,
  signedRequest,
  startGraphApi,
  statusPayload,
  textPayload,
} from '../../packages/whatsapp/dist/testing/index.js'
import { extractGuide } from '../support/guides.js'

t.setTimeout(240_000)

const SALE = {
  name: 'spring_sale',
  language: 'en_US',
  category: 'MARKETING',
  components: [{ type: 'BODY', text: 'Hi {{name}}!' }],
}
const ADA = '12025550142'
const cwd = await extractGuide('whatsapp-bot')

async function setUp(t) {
  t.setTimeout(120_000)
  const [server, graph] = await Promise.all([startRedis(), startGraphApi({ templates: [SALE], limits: true })])
  const queue = createWhatsAppQueue({ redis: server.url, timeoutMs: 30_000 })
  t.teardown(() => Promise.all([queue.close(), graph.close()]).then(server.close))
  const env = {
    REDIS_URL: server.url,
    WHATSAPP_CLOUD_API_BASE_URL: graph.clientOptions.baseUrl,
    WHATSAPP_CLOUD_ACCESS_TOKEN: graph.clientOptions.accessToken,
    WHATSAPP_CLOUD_PHONE_NUMBER_ID: graph.clientOptions.phoneNumberId,
    WHATSAPP_CLOUD_APP_SECRET: 'secret',
    WHATSAPP_CLOUD_WEBHOOK_VERIFY_TOKEN: 'token',
  }
  async function startBot() {
    const bot = startProcess(process.execPath, ['server.js'], { cwd, env: { ...env, PORT: String(await freePort()) } })
    t.teardown(() => bot.stop())
    const [, origin] = await bot.waitForOutput(/listening at (http:[^"]+)"/)
    async function deliver(...payloads) {
      for (const request of payloads.map((payload) => signedRequest(payload, { env }))) {
        t.equal((await fetch(origin + request.url, request)).status, 200)
      }
      await drained()
    }
    return { ...bot, deliver }
  }
  const drained = () => waitFor('the queue to drain', async () => (await queue.counts()).conversations === 0)
  return { server, graph, queue, startBot, drained, script: (name) => run(process.execPath, [name], { cwd, env }) }
}

t.test('the bot replies once and in order, and a failed event can be retried', needs('redis'), async (t) => {
  const { graph, queue, startBot, drained, script } = await setUp(t)
  const bot = await startBot()
  const text = (text, more) => textPayload({ from: ADA, name: 'Ada', text, ...more })
  const replies = () => graph.sends.map(({ body }) => /"(.*)"/.exec(body.text.body)[1])
  const first = text('one')
  graph.failNext({ code: 131056 })
  await bot.deliver(first, text('two'), first, text('too late', { timestamp: 1 }))
  t.strictSame(replies(), ['one', 'two'])
  t.equal(graph.sends[0].body.text.body, 'Hi Ada, we will look into "one".')

  graph.failNext({ code: 190 })
  await bot.deliver(text('three'), text('four'))
  t.strictSame(await queue.counts(), { conversations: 0, failed: 1 })
  t.match(await script('retry-failed.js'), /code 190/)
  await drained()
  t.strictSame(replies(), ['one', 'two', 'four', 'three'])
  t.equal(await bot.stop('SIGTERM'), 0)
})

t.test(
  'the campaign skips opt-outs, and reaches nobody twice through a deploy and a crash',
  needs('redis'),
  async (t) => {
    const { server, graph, startBot, script } = await setUp(t)
    const customers = Array.from({ length: 500 }, (_, index) => ({
      phone: `1303555${1000 + index}`,
      name: `No. ${index}`,
    }))
    const phones = customers.map(({ phone }) => phone)
    const [stopped, wrote, refused, resumed] = phones.slice(-4)
    const reached = () => graph.sends.filter(({ body }) => body.type === 'template').map(({ recipient }) => recipient)
    const jobs = new Queue('campaigns', { connection: await server.connect() })
    writeFileSync(join(cwd, 'customers.json'), JSON.stringify(customers))

    let bot = await startBot()
    await bot.deliver(
      preferencePayload({ from: stopped, value: 'stop' }),
      textPayload({ from: wrote, text: ' STOP ' }),
      statusPayload({ messageId: 'a', recipient: refused, status: 'failed', errors: [{ code: 131050 }] }),
      ...['stop', 'resume'].map((value) => preferencePayload({ from: resumed, value })),
    )
    await script('start-campaign.js')
    await waitFor('the first sends', () => reached().length > 0)
    t.equal(await bot.stop('SIGTERM'), 0)
    const beforeDeploy = reached().length
    t.strictSame(await jobs.getJobCounts('active', 'failed', 'completed'), {
      active: 0,
      failed: 0,
      completed: beforeDeploy,
    })

    bot = await startBot()
    await waitFor('more sends', () => reached().length > beforeDeploy)
    await bot.stop('SIGKILL')
    t.ok(reached().length < 497, 'the crash came midway')

    await startBot()
    await script('start-campaign.js')
    await waitFor('the campaign to end', async () => (await jobs.getJobCountByTypes('completed', 'failed')) === 500)
    const cutOff = (await jobs.getFailed()).map(({ data }) => data.phone)
    await jobs.close()
    t.equal(new Set(reached()).size, reached().length, 'nobody got it twice')
    t.ok(cutOff.length <= 20, `${cutOff.length} were under way in the crash`)
    t.strictSame(
      phones.filter((phone) => !reached().includes(phone) && !cutOff.includes(phone)),
      [stopped, wrote, refused],
    )
    t.strictSame(graph.sends.at(-1).body.template.components[0].parameters[0].parameter_name, 'name')
  },
)
