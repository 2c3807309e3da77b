import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { parseEnv } from 'node:util'
import { freePort, needs, run, startFirefoxPush, startPostgres, startProcess, waitFor } from '@pair/test-support'
import pg from 'pg'
import t from 'tap'
import { runWorker } from '../../packages/push-client/test/support/worker-scope.js'
import { guideFiles } from '../support/guides.js'
import { ROOT } from '../support/packages.js'
import { compile, createLinkedProject } from '../support/project.js'

const HOUR_MS = 3_600_000

async function buildGuide() {
  const [, html] = /^```html\n(.*?)^```$/ms.exec(readFileSync(join(ROOT, 'docs/guides/push-pwa.md'), 'utf8'))
  const project = createLinkedProject({ ...guideFiles('push-pwa'), 'index.html': html })
  await compile(project, { noEmit: true, lib: ['es2023', 'webworker'], types: [] }, { files: ['src/sw.ts'] })
  await compile(project, { noEmit: true }, { files: ['src/main.ts', 'vite.config.ts'] })
  await run(process.execPath, [join(ROOT, 'node_modules/vite/bin/vite.js'), 'build', '--configLoader=runner'], {
    cwd: project,
  })
  await compile(project, {}, { files: ['server.ts'] })
  return project
}

t.test('the guide to push in a Vite PWA', needs('postgres', 'firefox'), async (t) => {
  const project = await buildGuide()
  const [postgres, firefox] = await Promise.all([startPostgres(), startFirefoxPush()])
  t.teardown(() => Promise.all([postgres.stop(), firefox.close()]))
  const keys = await run(process.execPath, [join(ROOT, 'packages/push-client/bin/pair-push.js'), 'keys'])
  const env = {
    PORT: await freePort(),
    DATABASE_URL: await postgres.createDatabase(),
    ...parseEnv(keys),
    PUSH_VAPID_SUBJECT: 'mailto:you@example.com',
    PUSH_ALLOWED_HOSTS: firefox.host,
    NODE_EXTRA_CA_CERTS: firefox.caFile,
  }
  const server = startProcess(process.execPath, ['server.js'], { cwd: project, env })
  t.teardown(() => server.stop())
  await server.waitForOutput(/Server listening/)
  const origin = `http://127.0.0.1:${env.PORT}`
  const read = async (id) => (await fetch(`${origin}/bookings/${id}`)).json()
  async function book(inMs, id) {
    const body = JSON.stringify({ startsAt: new Date(Date.now() + inMs) })
    const reply = await fetch(`${origin}/bookings${id ? `/${id}` : ''}`, {
      method: id ? 'PUT' : 'POST',
      headers: { 'content-type': 'application/json' },
      body,
    })
    return id ?? (await reply.json()).id
  }

  const page = await firefox.browser.newPage()
  const label = (text) => waitFor(text, () => page.$eval('#reminders', (each, text) => each.textContent === text, text))
  await page.goto(origin)
  await label('Turn reminders on')
  await page.click('#reminders')
  await label('Turn reminders off')
  await page.reload()
  await label('Turn reminders off')
  t.equal(firefox.endpoints().length, 1)

  const [cancelled, tomorrow] = [await book(24 * HOUR_MS), await book(24 * HOUR_MS)]
  await fetch(`${origin}/bookings/${cancelled}`, { method: 'DELETE' })
  await book(48 * HOUR_MS, tomorrow)
  const client = new pg.Client(env.DATABASE_URL)
  await client.connect()
  const { rows } = await client.query('select delay_ms from bullmq.job').finally(() => client.end())
  t.strictSame(
    rows.map((row) => Math.round(row.delay_ms / HOUR_MS)),
    [47],
    'only the moved reminder is in the queue',
  )

  await page.$eval('input', (input) => {
    input.valueAsNumber = (Math.floor(Date.now() / 60_000) + 30 - new Date().getTimezoneOffset()) * 60_000
  })
  await page.click('form button')
  const [shown, ...others] = await waitFor('the reminder', async () => {
    const list = await page.evaluate(async () => {
      const notifications = await (await navigator.serviceWorker.ready).getNotifications()
      return notifications.map(({ title, data }) => ({ title, data }))
    })
    return list.length > 0 && list
  })
  t.strictSame([shown.title, others], ['Your booking starts soon', []])
  const { id } = shown.data
  t.equal((await read(id)).confirmed, false)

  await t.test('a booking that is moved after its reminder has gone out gets another', async () => {
    const count = firefox.acks.length
    await book(HOUR_MS / 4, id)
    await waitFor('the second reminder', () => firefox.acks.length > Math.max(count, 1))
  })

  await t.test("the bundled worker's Confirm button confirms, and opens no window", async (t) => {
    const script = readFileSync(join(project, 'dist/sw.js'), 'utf8')
    const globals = { fetch: (path, options) => fetch(origin + path, options), location: new URL(origin) }
    t.strictSame(await runWorker([script], globals).click(shown, 'confirm'), ['close'])
    t.equal((await read(id)).confirmed, true)
  })

  // The server would wait out a connection that Firefox has opened ahead of need.
  await firefox.browser.close()
  t.equal(await server.stop('SIGTERM'), 0)
})
