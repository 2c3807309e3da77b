import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { freePort, needs, programPath, run, startProcess } from '@pair/test-support'
import t from 'tap'
import { examplesIn, ROOT } from '../support/packages.js'
import { compile, createLinkedProject } from '../support/project.js'

const PAGE = join(ROOT, 'docs/production.md')

// Has one of each trouble that the alerts are for.
const APP = `
  import './metrics.js'
  import pairApi from '@pair/api'
  import pairPush, { createMemoryStore, generateVapidKeys } from '@pair/push-client'
  import { startPushService } from '@pair/push-client/testing'
  import { openKysely } from '${import.meta.resolve('@pair/test-support')}'
  import { createWhatsAppClient } from '@pair/whatsapp'
  import { createWhatsAppOutbox } from '@pair/whatsapp/outbox'
  import Fastify from 'fastify'

  const app = Fastify()
  const service = await startPushService()
  const vapid = { ...generateVapidKeys(), subject: 'mailto:ops@example.com' }
  await app.register(pairPush, { vapid, userId: () => 1, store: createMemoryStore(), retries: 0, ...service.options })
  const redis = { eval: () => Promise.reject(new Error('away')) }
  await app.register(pairApi, { prefix: '/api', redis, throttle: { maxAttempts: 1 } })
  await app.inject('/api/')
  await app.inject('/api/')

  await app.inject({ method: 'POST', url: '/push/subscribe', payload: { subscription: service.subscribe() } })
  await service.close()
  await app.push.sendToUser(1, { title: 'Hello' })

  const client = createWhatsAppClient({ accessToken: 'unused', phoneNumberId: '1', env: { WHATSAPP_CLOUD_API_BASE_URL: 'http://127.0.0.1' } })
  const outbox = await createWhatsAppOutbox({ db: await openKysely(':memory:'), client, storeOnly: true })
  await outbox.sendText('12025550142', 'Hello')
  await app.listen({ host: '127.0.0.1', port: 0 })
  console.log('ready')`

t.test("the manual's alerts fit what its exporter serves", needs('promtool'), async (t) => {
  const rules = /^```yaml\n(groups:.*?)^```$/ms.exec(readFileSync(PAGE, 'utf8'))[1]
  const exporter = examplesIn(PAGE).find((code) => code.includes('PrometheusExporter'))
  const cwd = createLinkedProject({ 'metrics.ts': exporter, 'app.js': APP, 'rules.yml': rules })
  t.match(await run(programPath('promtool'), ['check', 'rules', 'rules.yml'], { cwd }), /SUCCESS: 5 rules found/)

  await compile(cwd)
  const METRICS_PORT = String(await freePort())
  const app = startProcess(process.execPath, ['app.js'], { cwd, env: { METRICS_PORT } })
  t.teardown(() => app.stop())
  await app.waitForOutput(/ready/)
  const served = (await (await fetch(`http://127.0.0.1:${METRICS_PORT}/metrics`)).text()).split('\n')

  const selectors = [...rules.matchAll(/by \(([^)]+)\) \((?:\w+\()?(pair_\w+)(?:\{(.*?)\})?/g)]
  t.equal(selectors.length, 7)
  for (const [, labels, name, matcher = ''] of selectors) {
    const parts = [matcher, ...labels.split(', ').map((label) => `${label}="`)]
    const fits = (line) => line.startsWith(`${name}{`) && parts.every((part) => line.includes(part))
    t.ok(served.some(fits), `${name} ${parts.join(' ')}`)
  }
})
