import { waitFor } from '@pair/test-support'
import t from 'tap'
import { alterData, startDemo } from './support/demo.js'
import { startTrustedPushService } from './support/push-service.js'

const { service, env } = await startTrustedPushService(t)

async function subscribedBrowser(demo) {
  const cookie = await demo.signIn()
  const subscription = service.subscribe()
  await demo.call('POST', '/push/subscribe', { subscription }, cookie)
  return { cookie, subscription }
}

/** Which browsers hear of a new message. It waits for a control, which signs in now. */
async function notified(demo, ...browsers) {
  const control = await subscribedBrowser(demo)
  const start = service.received.length
  const heard = ({ subscription }) =>
    service.received.slice(start).some(({ endpoint }) => endpoint === subscription.endpoint)
  await demo.receive('Private')
  await waitFor('the push', () => heard(control))
  // This one is answered only when all of its pushes are done.
  await demo.call('POST', '/api/test-notification', undefined, control.cookie)
  return browsers.map(heard)
}

const statusFor = async (demo, { cookie }) => (await demo.call('GET', '/api/messages', undefined, cookie)).status

t.test('signing out ends that cookie and its subscription, and no other', async (t) => {
  const demo = await startDemo(t, env)
  const [leaving, staying] = [await subscribedBrowser(demo), await subscribedBrowser(demo)]
  t.equal((await demo.call('DELETE', '/api/session', undefined, leaving.cookie)).status, 204)
  t.strictSame(await notified(demo, leaving, staying), [false, true])
  t.equal(await statusFor(demo, leaving), 401)
  t.equal((await demo.call('POST', '/api/messages/1/replies', { text: 'Hi' }, leaving.cookie)).status, 401)
  t.equal((await demo.call('POST', '/push/subscribe', leaving, leaving.cookie)).status, 401)

  await demo.stop()
  const restarted = await startDemo(t, env, demo.directory)
  t.strictSame([await statusFor(restarted, leaving), await statusFor(restarted, staying)], [401, 200])
})

t.test('a new DEMO_TOKEN ends every sign-in for good', async (t) => {
  const demo = await startDemo(t, env)
  const browser = await subscribedBrowser(demo)
  await demo.stop()
  const changed = await startDemo(t, { ...env, DEMO_TOKEN: 'another' }, demo.directory)
  t.strictSame([await statusFor(changed, browser), await notified(changed, browser)], [401, [false]])
  await changed.stop()
  t.equal(await statusFor(await startDemo(t, env, demo.directory), browser), 401, 'the old token does not revive it')
})

t.test('an expired sign-in gets no push, even after its worker has renewed the subscription', async (t) => {
  const demo = await startDemo(t, env)
  const { cookie, subscription: old } = await subscribedBrowser(demo)
  const browser = { cookie, subscription: service.subscribe() }
  const renewal = { subscription: browser.subscription, replaces: { endpoint: old.endpoint, auth: old.keys.auth } }
  t.equal((await demo.call('POST', '/push/subscribe', renewal, {})).status, 200)
  t.strictSame(await notified(demo, browser), [true])

  alterData(demo, 'update sign_ins set expires_at_ms = expires_at_ms - 30 * 86400000')
  t.strictSame([await statusFor(demo, browser), await notified(demo, browser)], [401, [false]])
})

t.test('sign-out works when the limit is used up', async (t) => {
  const demo = await startDemo(t, { PAIR_API_RATE_LIMIT_MAX_ATTEMPTS: '2', PAIR_API_RATE_LIMIT_DECAY_SECONDS: '600' })
  const cookie = await demo.signIn()
  const call = (method, path) => demo.call(method, path, undefined, cookie)
  await waitFor('the limit', async () => (await call('GET', '/api/faqs')).status === 429)
  t.equal((await call('GET', '/api/session')).body.signedIn, true)
  t.equal((await call('DELETE', '/api/session')).status, 204)
  t.equal((await call('GET', '/api/session')).body.signedIn, false)
})

t.test('wrong cookies are counted like wrong tokens', async (t) => {
  const demo = await startDemo(t)
  const statuses = []
  for (let guess = 0; guess < 21; guess++) {
    statuses.push(await statusFor(demo, { cookie: { cookie: `pair_demo_session=${guess}` } }))
  }
  t.strictSame(statuses, [...Array(20).fill(401), 429])
})
