import { needs, startFirefoxPush, startSqlServer, waitFor } from '@pair/test-support'
import { createConnection } from 'mysql2/promise'
import t from 'tap'
import { signInLink, textIn } from '../support/browser.js'
import { startDemo, TOKEN } from '../support/demo.js'

t.test('a WhatsApp message becomes a notification in Firefox', needs('firefox', 'mysql'), async (t) => {
  const mysql = await startSqlServer('mysql')
  const url = await mysql.createDatabase()
  const connection = await createConnection(url)
  t.teardown(() => connection.end().then(() => mysql.stop()))
  const activeEndpoints = async () =>
    (await connection.query('select endpoint from push_subscriptions where revoked_at is null'))[0].map(
      (row) => row.endpoint,
    )

  const push = await startFirefoxPush()
  t.teardown(() => push.close())
  const demo = await startDemo(t, {
    DATABASE_URL: url,
    PUSH_ALLOWED_HOSTS: push.host,
    NODE_EXTRA_CA_CERTS: push.caFile,
  })
  const page = await push.browser.newPage()
  const toggle = (checked) =>
    page.waitForSelector(`#notifications[aria-busy=false] #push-toggle[aria-checked=${checked}]`)
  const shown = () =>
    page.evaluate(async () => {
      const registration = await navigator.serviceWorker.ready
      return (await registration.getNotifications()).map(({ title, body, data }) => ({ title, body, url: data.url }))
    })

  await page.goto(signInLink(demo))
  await toggle(false)
  await page.click('#open-notifications')
  await (await toggle(false)).click()
  await toggle(true)
  t.equal(push.endpoints().length, 1)
  t.strictSame(await activeEndpoints(), push.endpoints())

  t.equal(await demo.receive('Des pâtes, s’il vous plaît 🍝'), 200)
  await waitFor('the notification', async () => (await shown()).length > 0 && push.acks.length > 0)
  t.strictSame(await shown(), [{ title: 'Customer', body: 'Des pâtes, s’il vous plaît 🍝', url: '/conversations/1' }])
  t.strictSame(push.acks, [100], 'Firefox decrypted it')
  await page.goto(demo.origin + (await shown())[0].url)
  t.equal(await textIn(page, '.bubble.in .text'), 'Des pâtes, s’il vous plaît 🍝')

  await toggle(true)
  await page.click('#open-notifications')
  await page.click('#send-test')
  t.equal(await textIn(page, '#test-results .status'), 'Sent')

  const other = await push.browser.newPage()
  await other.goto(demo.origin)
  await other.waitForSelector('#notifications[aria-busy=false] #push-toggle[aria-checked=true]')
  await page.bringToFront()
  await (await toggle(true)).click()
  await toggle(false)
  await t.resolves(
    waitFor('the other tab', () => other.$('#push-toggle[aria-checked=false]')),
    'it shows the true state',
  )
  await other.close()
  t.strictSame(await activeEndpoints(), [])
  await t.resolves(waitFor('the push service to hear of it', () => push.endpoints().length === 0))

  await (await toggle(false)).click()
  await toggle(true)
  await page.click('#notifications .close')
  await page.click('#sign-out')
  await page.waitForSelector('#sign-in:not([hidden])')
  t.strictSame(await activeEndpoints(), [], 'signing out ends the subscription')
  await page.type('#token', `${TOKEN}\n`)
  await toggle(false)
  t.strictSame(await activeEndpoints(), [], 'and signing in again does not bring it back')
})
