import { launchChromium, needs, waitFor } from '@pair/test-support'
import t from 'tap'
import { makeSubscription } from './support/setup.js'
import { call, openPage, shownNotifications, startSite } from './support/site.js'

/** Chromium cannot subscribe without Google. This notes what it would have checked, and gives a subscription. */
function replacePushManager(subscription) {
  const registrations = () => navigator.serviceWorker.getRegistrations()
  window.activeWhenSubscribing = []
  PushManager.prototype.subscribe = async () => {
    activeWhenSubscribing.push((await registrations()).every((registration) => registration.active !== null))
    return { endpoint: subscription.endpoint, toJSON: () => subscription }
  }
}

/** Chromium loses a notification when it is asked for the list while it is still showing it, so the test waits. */
function countShown() {
  const show = registration.showNotification.bind(registration)
  self.shown = 0
  registration.showNotification = (...args) => show(...args).then(() => shown++)
}

t.test('real Chromium', needs('chromium'), async (t) => {
  const browser = await launchChromium()
  t.teardown(() => browser.close())

  async function visit(t, permissions = ['notifications']) {
    const site = await startSite(t)
    await browser.defaultBrowserContext().overridePermissions(site.origin, permissions)
    const page = await openPage(browser, site)
    await page.evaluate(replacePushManager, makeSubscription())
    return { site, page, subscribe: (options) => call(page, 'subscribe', { ...site.subscribeOptions, ...options }) }
  }

  await t.test('shows every push, whatever it holds', async (t) => {
    const { site, page } = await visit(t)
    const devtools = await page.createCDPSession()
    const registrations = []
    devtools.on('ServiceWorker.workerRegistrationUpdated', (event) => registrations.push(...event.registrations))
    await devtools.send('ServiceWorker.enable')
    await page.evaluate(() => PairPush.registerServiceWorker().then(() => navigator.serviceWorker.ready.then(() => {})))
    const isOurs = ({ scopeURL }) => scopeURL === `${site.origin}/`
    const { registrationId } = await waitFor('the registration', () => registrations.find(isOurs))
    const title = '127.0.0.1'
    const cases = [
      ['', { title, body: '' }],
      ['plain {text', { title, body: 'plain {text' }],
      ['null', { title, body: 'null' }],
      ['{"title":{},"body":"odd","icon":7,"tag":[]}', { title, body: 'odd' }],
      ['{"title":"Hi","body":"there"}', { title: 'Hi', body: 'there' }],
    ]
    const worker = await (await browser.waitForTarget((target) => target.url() === `${site.origin}/sw.js`)).worker()
    await worker.evaluate(countShown)
    for (const [data] of cases) {
      await devtools.send('ServiceWorker.deliverPushMessage', { origin: site.origin, registrationId, data })
    }
    await waitFor('every push to be shown', async () => (await worker.evaluate(() => shown)) === cases.length)
    const notifications = await shownNotifications(page)
    for (const [data, { title, body }] of cases) {
      t.equal(notifications.find((each) => each.body === body)?.title, title, `"${data}"`)
    }
  })

  await t.test('subscribe waits for a worker that installs slowly', async (t) => {
    const { site, page, subscribe } = await visit(t)
    const subscribing = subscribe({ swUrl: '/slow/sw.js' })
    await waitFor('the install to begin', () => site.visits.includes('/install-gate'))
    await page.evaluate(() => new Promise((resolve) => setTimeout(resolve, 300)))
    t.strictSame(await page.evaluate(() => activeWhenSubscribing), [])
    site.finishInstall()
    await subscribing
    t.strictSame(await page.evaluate(() => activeWhenSubscribing), [true])
    t.equal((await site.store.listByUser('ann')).length, 1)
  })

  await t.test('subscribe rejects when the worker is missing or fails to install', async (t) => {
    const { subscribe } = await visit(t)
    t.match(await subscribe({ swUrl: '/missing.js' }), { error: /404/ })
    t.match(await subscribe({ swUrl: '/broken/sw.js' }), { error: /failed to install/ })
  })

  await t.test('subscribe asks for permission in the same task as the tap', async (t) => {
    const { site, page } = await visit(t)
    const outcome = await page.evaluate(async (options) => {
      let asked = false
      Object.defineProperty(Notification, 'permission', { value: 'default' })
      Notification.requestPermission = async () => {
        asked = true
        return 'denied'
      }
      const subscribing = PairPush.subscribe(options)
      return [asked, await subscribing.catch((error) => error.name)]
    }, site.subscribeOptions)
    t.strictSame(outcome, [true, 'NotAllowedError'])
  })

  await t.test('getState tells denied, unsupported and needs-install apart', async (t) => {
    const { page, subscribe } = await visit(t, [])
    t.equal(await call(page, 'getState'), 'denied')
    await page.evaluate(() => delete window.Notification)
    t.equal(await call(page, 'isSupported'), true, 'it does not look at Notification')
    await page.evaluate(() => delete window.PushManager)
    t.equal(await page.evaluate(() => PairPush.getState()), 'unsupported')
    t.match(await subscribe(), { error: /does not support/ })
    await page.setUserAgent({ userAgent: 'Mozilla/5.0 (iPhone; CPU iPhone OS 17_0 like Mac OS X)' })
    t.equal(await page.evaluate(() => PairPush.getState()), 'needs-install')
    await page.evaluate(() => Object.assign(navigator, { standalone: true }) && null)
    t.equal(await page.evaluate(() => PairPush.getState()), 'unsupported')
  })
})
