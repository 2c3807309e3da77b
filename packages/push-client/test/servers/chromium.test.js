import { launchChromium, needs, waitFor } from '@pair/test-support'
import t from 'tap'
import { makeSubscription, startService, WHOLE_NOTIFICATION } from '../support/setup.js'
import { call, openPage, shownNotifications, startSite } from '../support/site.js'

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

  async function visit(t, permissions = ['notifications'], options = {}) {
    const site = await startSite(t, options)
    await browser.defaultBrowserContext().overridePermissions(site.origin, permissions)
    const page = await openPage(browser, site)
    await page.evaluate(replacePushManager, makeSubscription())
    return { site, page, subscribe: (options) => call(page, 'subscribe', { ...site.subscribeOptions, ...options }) }
  }

  /** Registers the ready worker, hands it each payload as a push, and waits until it has shown them all. */
  async function deliver({ site, page }, payloads) {
    const devtools = await page.createCDPSession()
    const registrations = []
    devtools.on('ServiceWorker.workerRegistrationUpdated', (event) => registrations.push(...event.registrations))
    await devtools.send('ServiceWorker.enable')
    await page.evaluate(() => PairPush.registerServiceWorker().then(() => navigator.serviceWorker.ready.then(() => {})))
    const isOurs = ({ scopeURL }) => scopeURL === `${site.origin}/`
    const { registrationId } = await waitFor('the registration', () => registrations.find(isOurs))
    const worker = await (await browser.waitForTarget((target) => target.url() === `${site.origin}/sw.js`)).worker()
    await worker.evaluate(countShown)
    for (const data of payloads) {
      await devtools.send('ServiceWorker.deliverPushMessage', { origin: site.origin, registrationId, data })
    }
    await waitFor('every push to be shown', async () => (await worker.evaluate(() => shown)) === payloads.length)
    return worker
  }

  await t.test('shows the actions, and every other field', async (t) => {
    const visited = await visit(t)
    await deliver(visited, [JSON.stringify(WHOLE_NOTIFICATION)])
    const { appBadge, data, actions, icon, image, badge, ...plain } = WHOLE_NOTIFICATION
    const shown = await visited.page.evaluate(async (names) => {
      const [notification] = await (await navigator.serviceWorker.ready).getNotifications()
      const buttons = notification.actions.map(({ action, title }) => [action, title])
      const pictures = [notification.icon, notification.image, notification.badge].map((url) => new URL(url).pathname)
      return { ...Object.fromEntries(names.map((name) => [name, notification[name]])), buttons, pictures }
    }, Object.keys(plain))
    const buttons = actions.map(({ action, title }) => [action, title])
    t.strictSame(shown, { ...plain, buttons, pictures: [icon, image, badge] })
  })

  await t.test('reports a click on an action, at the prefix that the page subscribed at', async (t) => {
    const [service, receipts] = [await startService(t), []]
    const visited = await visit(t, ['notifications'], {
      ...service.options,
      onReceipt: (receipt) => receipts.push(receipt),
    })
    await visited.page.evaluate(replacePushManager, service.subscribe())
    await visited.subscribe()
    await visited.site.app.push.sendToUser('ann', WHOLE_NOTIFICATION, { receipt: 'spring-sale' })
    const worker = await deliver(visited, [JSON.stringify(service.received[0].payload)])
    await waitFor('the first report', () => receipts.length === 1)
    // Headless Chromium draws no notification to click, so its event is dispatched on the one that it holds.
    await worker.evaluate(async () => {
      const [notification] = await registration.getNotifications()
      dispatchEvent(new NotificationEvent('notificationclick', { notification, action: 'confirm' }))
    })
    await waitFor('the second report', () => receipts.length === 2)
    const common = { receipt: 'spring-sale', userId: 'ann', deviceId: '1' }
    t.strictSame(receipts, [
      { event: 'shown', action: null, ...common },
      { event: 'clicked', action: 'confirm', ...common },
    ])
  })

  await t.test('shows every push, whatever it holds', async (t) => {
    const visited = await visit(t)
    const title = '127.0.0.1'
    const cases = [
      ['', { title, body: '' }],
      ['plain {text', { title, body: 'plain {text' }],
      ['null', { title, body: 'null' }],
      ['{"title":{},"body":"odd","icon":7,"tag":[]}', { title, body: 'odd' }],
      ['{"title":"Hi","body":"there"}', { title: 'Hi', body: 'there' }],
      ['{"title":"Hi","body":"no tag","renotify":true}', { title: 'Hi', body: 'no tag' }],
      ['{"title":"Hi","body":"bad fields","actions":7,"dir":"up","appBadge":-1}', { title: 'Hi', body: 'bad fields' }],
    ]
    await deliver(
      visited,
      cases.map(([data]) => data),
    )
    const notifications = await shownNotifications(visited.page)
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

  await t.test("subscribe never replaces the page's own worker, and uses it with registration", async (t) => {
    const { site, page, subscribe } = await visit(t, ['notifications'], { worker: 'onfetch = () => {}' })
    const script = () =>
      page.evaluate(async () => {
        const { installing, waiting, active } = await navigator.serviceWorker.getRegistration()
        return new URL((installing ?? waiting ?? active).scriptURL).pathname
      })
    await page.evaluate(async (options) => {
      await PairPush.subscribe({ ...options, registration: navigator.serviceWorker.register('/app-worker.js') })
    }, site.subscribeOptions)
    t.strictSame([await script(), await page.evaluate(() => activeWhenSubscribing)], ['/app-worker.js', [true]])
    t.match(await subscribe({ registration: {} }), { error: /registration must be/ })
    t.match(await subscribe(), { error: /pass registration/ })
    t.equal(await script(), '/app-worker.js')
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
