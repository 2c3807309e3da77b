import { runInNewContext } from 'node:vm'
import { gzipSync } from 'node:zlib'
import { PairPush } from '@pair/push-client/browser'
import t from 'tap'
import { setUpApp, vapid } from './support/setup.js'

t.test('PairPush.js is at most 3 KB gzipped, and defines one global with the calls of ./browser', async (t) => {
  const { app } = await setUpApp(t)
  const reply = await app.inject('/assets/PairPush.js')
  t.equal(reply.headers['content-type'], 'text/javascript; charset=utf-8')
  t.ok(gzipSync(reply.rawPayload).length <= 3000)
  const window = {}
  runInNewContext(reply.body, window)
  t.strictSame(Object.keys(window), ['PairPush'])
  t.strictSame(Object.keys(window.PairPush), Object.keys(PairPush))
})

t.test('a script that the browser already has is answered 304', async (t) => {
  const { app } = await setUpApp(t, { serviceWorker: true })
  for (const url of ['/assets/PairPush.js', '/assets/PairPush.sw.js', '/sw.js']) {
    const { etag } = (await app.inject(url)).headers
    const statusFor = async (tag) => (await app.inject({ url, headers: { 'if-none-match': tag } })).statusCode
    t.strictSame([await statusFor(etag), await statusFor(`"x", W/${etag}`), await statusFor('"x"')], [304, 304, 200])
  }
})

t.test("/sw.js is the host's, unless it is asked for", async (t) => {
  const { app } = await setUpApp(t)
  app.get('/sw.js', async () => 'mine')
  t.equal((await app.inject('/sw.js')).body, 'mine')
})

t.test('./browser answers on a server', async (t) => {
  t.equal(PairPush.isSupported(), false)
  t.equal(await PairPush.getState(), 'unsupported')
  t.equal(await PairPush.getPermission(), 'denied')
  t.equal(await PairPush.unsubscribe(), false)
  t.equal(await PairPush.refresh({ vapidPublicKey: vapid.publicKey }), 'unsupported')
  await t.rejects(PairPush.subscribe({ vapidPublicKey: 'key' }), /does not support/)
  await t.rejects(PairPush.registerServiceWorker(), /does not support/)
})
