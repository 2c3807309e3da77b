import { setTimeout as sleep } from 'node:timers/promises'
import { fileURLToPath } from 'node:url'
import { needs, startProcess, startRedis, waitFor } from '@pair/test-support'
import fc from 'fast-check'
import t from 'tap'
import { HANDLERS, messages, PATH, SECRETS } from '../support/webhook.js'

const SERVER = fileURLToPath(new URL('../support/webhook-process.js', import.meta.url))
const env = { WHATSAPP_CLOUD_APP_SECRET: SECRETS.appSecret, WHATSAPP_CLOUD_WEBHOOK_VERIFY_TOKEN: SECRETS.verifyToken }

t.setTimeout(300_000)

async function startServers(t, ...settings) {
  const redis = await startRedis()
  t.teardown(() => redis.close())
  return Promise.all(
    settings.map(async (each) => {
      const running = startProcess(process.execPath, [SERVER, JSON.stringify({ redisUrl: redis.url, ...each })], {
        env,
      })
      t.teardown(() => running.stop())
      const [, origin] = await running.waitForOutput(/listening (\S+) /)
      return {
        ...running,
        printed: (word) => [...running.output().matchAll(new RegExp(`^${word} (\\S+)$`, 'gm'))].map(([, id]) => id),
        async post(request) {
          const response = await fetch(origin + PATH, request)
          await response.text()
          return response.status
        },
      }
    }),
  )
}

function shuffled(items, seed) {
  return fc.sample(fc.shuffledSubarray(items, { minLength: items.length }), { seed, numRuns: 1, unbiased: true })[0]
}

/** Each id three times, in batches of one to five. Shuffled in runs of 20 ids, so that copies do meet in flight. */
function batchesOf(ids) {
  const stream = []
  for (let start = 0; start < ids.length; start += 20) {
    const run = ids.slice(start, start + 20)
    stream.push(...shuffled([...run, ...run, ...run], start))
  }
  const batches = []
  while (stream.length > 0) batches.push(stream.splice(0, 1 + (batches.length % 5)))
  return batches
}

for (const handler of Object.keys(HANDLERS)) {
  t.test(`${handler}: 1,000 events, each sent three times, succeed exactly once`, needs('redis'), async (t) => {
    const servers = await startServers(t, { handler, failEvery: 10 }, { handler, failEvery: 10 })
    const ids = Array.from({ length: 1000 }, (_, index) => `wamid.${index}`)
    const batches = batchesOf(ids)
    t.equal(batches.flat().length, 3000)
    const statuses = new Set()
    let turn = 0

    // As Meta does: the same batch again, at growing intervals, until the answer is 200.
    async function sender() {
      for (let batch = batches.shift(); batch; batch = batches.shift()) {
        const request = messages(...batch)
        for (let attempt = 0; ; attempt++) {
          if (attempt === 60) throw new Error(`${batch} was never acknowledged`)
          const status = await servers[turn++ % 2].post(request)
          statuses.add(status)
          if (status === 200) break
          await sleep(Math.min(5 * 2 ** attempt, 1000))
        }
      }
    }
    await Promise.all(Array.from({ length: 32 }, sender))

    const handled = () => servers.flatMap((server) => server.printed('handled'))
    await waitFor('the last lines', () => handled().length >= ids.length)
    await Promise.all(servers.map((server) => server.stop()))
    t.strictSame(handled().sort(), ids.toSorted())
    t.ok(statuses.has(409) && statuses.has(500), 'there were conflicts and failures')
    for (const server of servers) t.ok(server.printed('handled').length > 100 && server.printed('failed').length > 10)
  })

  t.test(`${handler}: an event whose process was killed is handled by a later delivery`, needs('redis'), async (t) => {
    const leaseSeconds = 3
    const [doomed, survivor] = await startServers(t, { handler, leaseSeconds, hangOn: 'b' }, { handler })
    t.equal(await doomed.post(messages('a')), 200)
    const cutOff = doomed.post(messages('b')).catch(() => 'no answer')
    await doomed.waitForOutput(/started b/)
    if (handler === 'onEvent') await sleep(leaseSeconds * 1000 + 500)
    t.equal(await survivor.post(messages('b')), 409, 'a live process keeps its claim, also past the lease')

    await doomed.stop('SIGKILL')
    t.equal(await cutOff, 'no answer')
    // Sooner than the default lease would allow.
    await waitFor('the lease to end', async () => (await survivor.post(messages('a', 'b'))) === 200, 20_000)
    t.equal(await survivor.post(messages('a', 'b')), 200)
    await survivor.waitForOutput(/handled b/)
    await survivor.stop()
    t.strictSame(survivor.printed('started'), ['b'])
  })
}
