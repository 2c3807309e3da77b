import { readFileSync } from 'node:fs'
import { createPushSender, generateVapidKeys } from '@pair/push-client'
import { freePort, needs, startFirefoxPush, waitFor } from '@pair/test-support'
import t from 'tap'
import { bundle } from '../support/bundle.js'
import { endpointsOf, HELLO, vapid } from '../support/setup.js'
import { call, openPage, shownNotifications, startSite, watchWarnings } from '../support/site.js'

const UNSUBSCRIBE = { unsubscribeUrl: '/api/push/unsubscribe' }
const OWN_WORKER = `
  import { installPush } from '@pair/push-client/worker'
  installPush({ onShow: (push) => ({ ...push, title: push.title + ', changed' }) })
  self.addEventListener('fetch', (event) => {
    if (event.request.url.endsWith('/from-worker')) event.respondWith(new Response('Mine'))
  })`

/** Runs in the page. Stores what a released page leaves for the worker. */
async function writeMemo({ database, store, memo }) {
  const opening = indexedDB.open(database, 1)
  await new Promise((resolve) => opening.addEventListener('success', resolve))
  const transaction = opening.result.transaction(store, 'readwrite')
  transaction.objectStore(store).put({ ...memo, key: new Uint8Array(memo.key) }, `${location.origin}/`)
  await new Promise((resolve) => transaction.addEventListener('complete', resolve))
  opening.result.close()
}

t.test('real Firefox', needs('firefox'), async (t) => {
  const firefox = await startFirefoxPush()
  t.teardown(() => firefox.close())
  const trust = { allowedHosts: [firefox.host], ca: firefox.ca }
  const receipts = []
  const site = await startSite(t, { ...trust, onReceipt: (receipt) => receipts.push(receipt) })
  const stored = async () => endpointsOf(await site.store.listByUser('ann'))
  let page = await openPage(firefox.browser, site)
  const subscribe = (options) => call(page, 'subscribe', { ...site.subscribeOptions, ...options })
  const refresh = (options) => call(page, 'refresh', { ...site.subscribeOptions, ...options })
  const deviceIds = async () => (await site.app.push.listDevices('ann')).map(({ id }) => id)
  const shown = (title) =>
    waitFor(`"${title}" to show`, async () => (await shownNotifications(page)).find((each) => each.title === title))

  await t.test('starts off, and asking registers no worker', async (t) => {
    t.equal(await call(page, 'isSupported'), true)
    t.equal(await call(page, 'getPermission'), 'granted')
    t.equal(await call(page, 'requestPermission'), 'granted')
    t.equal(await call(page, 'getState'), 'off')
    t.equal(await call(page, 'unsubscribe'), false)
    t.equal(await refresh(), 'off')
    t.equal(await page.evaluate(async () => (await navigator.serviceWorker.getRegistrations()).length), 0)
  })

  await t.test('a refusal leaves the state as it was, and rejects unless strict is false', async (t) => {
    const warnings = await watchWarnings(page)
    site.answer = 403
    t.match(await subscribe(), { error: /answered 403/ })
    t.equal(await call(page, 'getState'), 'off')
    t.type(await subscribe({ strict: false }), 'string')
    t.equal(await call(page, 'getState'), 'off')
    t.strictSame(await warnings(), [`PairPush: the server answered 403 at ${site.origin}/api/push/subscribe`])

    site.answer = undefined
    const endpoint = await subscribe()
    site.answer = 403
    t.match(await refresh(), { error: /answered 403/ })
    t.match(await subscribe({ vapidPublicKey: generateVapidKeys().publicKey }), { error: /answered 403/ })
    t.strictSame(firefox.endpoints(), [endpoint])
    site.answer = undefined
  })

  await t.test("unsubscribe ends the browser's subscription whatever the server does", async (t) => {
    const unreachable = { unsubscribeUrl: `http://127.0.0.1:${await freePort()}/` }
    const cases = [
      [UNSUBSCRIBE, true],
      [{ ...UNSUBSCRIBE, strict: true }, { error: 'PairPush: the server answered 401' }],
      [unreachable, true],
    ]
    for (const [options, expected] of cases) {
      await subscribe()
      site.answer = 401
      t.strictSame(await call(page, 'unsubscribe', options), expected)
      site.answer = undefined
      t.equal(await call(page, 'getState'), 'off')
      await waitFor('the service to hear of it', () => firefox.endpoints().length === 0)
    }
    t.strictSame(new Set((await site.app.push.sendToUser('ann', HELLO)).map(({ status }) => status)), new Set(['gone']))
    await site.app.push.removeUser('ann')
  })

  await t.test('subscribes, with the given headers, and again without a change', async (t) => {
    const endpoint = await subscribe({ headers: { 'x-csrf-token': 'abc' } })
    t.strictSame(Object.keys(site.posts.at(-1).body), ['subscription'])
    t.equal(site.posts.at(-1).headers['x-csrf-token'], 'abc')
    t.equal(await subscribe(), endpoint)
    t.strictSame(await stored(), [endpoint])
    for (const vapidPublicKey of [undefined, '', 'not a key']) {
      t.match(await subscribe({ vapidPublicKey }), { error: /vapidPublicKey/ })
    }
    t.equal(await call(page, 'getState'), 'on')
  })

  await t.test('shows a push with no tab open', async (t) => {
    await page.close()
    const notification = { title: 'Pâtes 🍝', body: '<b>ready</b>', tag: 'order', url: '/orders/7', data: { id: 7 } }
    t.match(await site.app.push.sendToUser('ann', notification), [{ status: 'sent', statusCode: 201 }])
    await waitFor('Firefox to acknowledge', () => firefox.acks.length > 0)
    t.strictSame(firefox.acks, [100])
    page = await openPage(firefox.browser, site)
    const { url, data, ...visible } = notification
    t.strictSame(await shown(notification.title), { ...visible, data: { ...data, url } })
  })

  await t.test('reports a shown push, with nobody signed in, and only one that has a receipt', async (t) => {
    site.user = null
    await site.app.push.sendToUser('ann', { title: 'Sale' }, { receipt: 'spring-sale' })
    await waitFor('the report', () => receipts.length > 0)
    site.user = 'ann'
    const [deviceId] = await deviceIds()
    t.strictSame(receipts, [{ event: 'shown', action: null, receipt: 'spring-sale', userId: 'ann', deviceId }])
    t.ok(await shown('Sale'))
  })

  await t.test(
    'recovers from pushsubscriptionchange with no tab, no sign-in and a server that fails once',
    async (t) => {
      const [[old], ids] = [await stored(), await deviceIds()]
      await page.close()
      Object.assign(site, { user: null, answer: 503, posts: [] })
      firefox.expireSubscriptions()
      t.match(await site.app.push.sendToUser('ann', HELLO), [{ status: 'gone' }])
      await waitFor('the first try', () => site.posts.length > 0)
      site.answer = undefined
      await waitFor('the old subscription to be replaced', async () => (await site.store.find(old)) === null)
      t.strictSame(await stored(), firefox.endpoints())
      page = await openPage(firefox.browser, site)
      t.match(await site.app.push.sendToUser('ann', { title: 'After the change' }), [{ status: 'sent' }])
      t.ok(await shown('After the change'))
      t.strictSame(await deviceIds(), ids)
      site.user = 'ann'
    },
  )

  await t.test('recovers from what a released page left in the browser', async (t) => {
    const [{ endpoint, keys }] = await site.store.listByUser('ann')
    const key = [...Buffer.from(vapid.publicKey, 'base64url')]
    const path = '/api/push/subscribe?from=fixture'
    const fixture = JSON.parse(readFileSync(new URL('../fixtures/browser-memo.json', import.meta.url)))
    // The fields are the fixture's, and the values this browser's own.
    const values = {
      [JSON.stringify(fixture.memo.key)]: JSON.stringify(key),
      'http://127.0.0.1:9/push/subscribe': site.origin + path,
      'https://127.0.0.1:9/a': endpoint,
      AAECAwQFBgcICQoLDA0ODw: keys.auth,
    }
    const text = Object.entries(values).reduce((json, [from, to]) => json.replace(from, to), JSON.stringify(fixture))
    await page.evaluate(writeMemo, JSON.parse(text))
    firefox.expireSubscriptions()
    await waitFor('the old subscription to be replaced', async () => (await site.store.find(endpoint)) === null)
    t.equal(site.posts.at(-1).url, path)
    t.strictSame(await stored(), firefox.endpoints())
  })

  await t.test('moves to a new VAPID key', async (t) => {
    const sender = createPushSender({ ...trust, store: site.store, vapid: { ...vapid, ...generateVapidKeys() } })
    t.teardown(() => sender.close())
    const before = await stored()
    t.match(await sender.sendToUser('ann', HELLO), [{ status: 'failed', statusCode: 401 }])
    const endpoint = await subscribe({ vapidPublicKey: sender.publicKey })
    t.strictNotSame([endpoint], before)
    t.strictSame(await stored(), [endpoint])
    t.match(await sender.sendToUser('ann', { title: 'New key' }), [{ status: 'sent' }])
    t.ok(await shown('New key'))
  })

  await t.test(
    'a removed device comes back neither on page load nor with a renewal, only by a subscribe',
    async (t) => {
      const ids = await deviceIds()
      t.equal(await refresh(), 'on')
      t.strictSame([await deviceIds(), await stored()], [ids, firefox.endpoints()], 'it is back on the first key')
      await site.app.push.removeDevice('ann', ids[0])
      t.strictSame([await refresh(), await refresh(), await stored()], ['off', 'off', []])

      await subscribe()
      await site.app.push.removeDevice('ann', (await deviceIds())[0])
      site.posts = []
      firefox.expireSubscriptions()
      await waitFor('the worker to give up', () => site.posts.length > 0 && firefox.endpoints().length === 0)
      t.strictSame(await stored(), [])
      t.strictSame([await subscribe()], await stored())
    },
  )

  await t.test('unsubscribes at the server and at the push service', async (t) => {
    t.equal(await call(page, 'unsubscribe', UNSUBSCRIBE), true)
    t.strictSame(await stored(), [])
    t.equal(await call(page, 'getState'), 'off')
    t.ok(await waitFor('the service to hear of it', () => firefox.endpoints().length === 0))
  })

  await t.test(
    'a bundled module worker with a fetch handler shows a push once, also after a key rotation',
    async (t) => {
      const own = await startSite(t, { ...trust, worker: await bundle(OWN_WORKER, 'esm') })
      let tab = await openPage(firefox.browser, own)
      const state = await tab.evaluate(async (options) => {
        const registration = await navigator.serviceWorker.register('/app-worker.js', { type: 'module' })
        await PairPush.subscribe({ ...options, registration, strict: true })
        return PairPush.getState({ registration })
      }, own.subscribeOptions)
      t.equal(state, 'on')
      await tab.close()

      const rotated = { vapid: { ...vapid, ...generateVapidKeys() }, previousVapid: [vapid] }
      const sender = createPushSender({ ...trust, ...rotated, store: own.store })
      t.teardown(() => sender.close())
      const acks = firefox.acks.length
      await own.app.push.sendToUser('ann', { title: 'Before' })
      await sender.sendToUser('ann', { title: 'After' })
      await waitFor('Firefox to acknowledge both', () => firefox.acks.length === acks + 2)

      tab = await openPage(firefox.browser, own)
      const titles = async () => (await shownNotifications(tab)).map(({ title }) => title).sort()
      await waitFor('both to show', async () => (await titles()).length >= 2)
      t.strictSame(await titles(), ['After, changed', 'Before, changed'])
      t.equal(await tab.evaluate(async () => (await fetch('/from-worker')).text()), 'Mine')
      const unsubscribe = (options) => PairPush.unsubscribe({ ...options, registration: navigator.serviceWorker.ready })
      t.equal(await tab.evaluate(unsubscribe, UNSUBSCRIBE), true)
      t.strictSame(await own.store.listByUser('ann'), [])
      await tab.close()
    },
  )

  await t.test("subscribes with the app's own worker, whose scope does not cover the page", async (t) => {
    await page.evaluate(async () => (await navigator.serviceWorker.getRegistration()).unregister())
    site.finishInstall()
    const swUrl = '/slow/sw.js'
    t.strictSame([await subscribe({ swUrl })], await stored())
    t.equal(await call(page, 'getState', { swUrl }), 'on')
    await site.app.push.sendToUser('ann', { title: 'Imported' })
    t.ok(await shown('Imported'))
    t.equal(await call(page, 'unsubscribe', { ...UNSUBSCRIBE, swUrl }), true)
  })
})
