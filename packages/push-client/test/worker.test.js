import { readFileSync } from 'node:fs'
import t from 'tap'
import { bundle } from './support/bundle.js'
import { HELLO, setUpApp, WHOLE_NOTIFICATION } from './support/setup.js'
import { ORIGIN, runWorker } from './support/worker-scope.js'

const { app } = await setUpApp(t)
const served = (await app.inject('/assets/PairPush.sw.js')).body
const own = await bundle("import { installPush } from '@pair/push-client/worker'; installPush(hooks)", 'iife')
const withHooks = (hooks) => runWorker([own], { hooks })

t.test('a click focuses or opens http(s) URLs only', async (t) => {
  const worker = runWorker([served])
  const click = (data) => worker.click({ data })
  t.strictSame(await click({ url: '/inbox' }), ['close', 'focus'])
  t.strictSame(await click({ url: '/orders/7' }), ['close', `${ORIGIN}/orders/7`])
  t.strictSame(await click({ url: 'http://other.example/' }), ['close', 'http://other.example/'])
  t.strictSame(await click({ url: '/frozen' }), ['close', `${ORIGIN}/frozen`], 'a tab that refuses the focus')
  t.strictSame(await click(null), ['close', `${ORIGIN}/`])
  for (const url of ['javascript:alert(1)', ' JavaScript:alert(1)', 'data:text/html,x', 'https://[']) {
    t.strictSame(await click({ url }), ['close'])
    await worker.push({ ...HELLO, actions: [{ action: 'go', title: 'Go', url }] })
    t.strictSame(await worker.click(worker.shown.at(-1), 'go'), ['close'])
  }
})

t.test("a button opens its own URL, or the notification's, in a worker that has started again", async (t) => {
  const first = runWorker([served])
  t.strictSame(await first.push({ ...WHOLE_NOTIFICATION, data: { url: '/bookings/7' } }), ['badge 3'])
  const click = (action) => runWorker([served]).click(first.shown[0], action)
  t.strictSame(await click('confirm'), ['close', `${ORIGIN}/bookings/7/confirm`])
  for (const action of ['later', '']) t.strictSame(await click(action), ['close', `${ORIGIN}/bookings/7`])
  t.strictSame(await first.push({ ...HELLO, appBadge: 0 }), ['badge 0'])
})

t.test('a notification that a released worker has shown keeps its links', async (t) => {
  const shown = JSON.parse(readFileSync(new URL('fixtures/shown-notification.json', import.meta.url)))
  t.strictSame(await runWorker([served]).click(shown, 'map'), ['close', `${ORIGIN}/map`])
  t.strictSame(await runWorker([served]).click(shown), ['close', `${ORIGIN}/bookings/7`])
})

t.test('onShow changes or hides a push, and one that fails costs nothing', async (t) => {
  async function titlesWith(onShow) {
    const worker = withHooks({ onShow })
    const done = await worker.push(HELLO)
    return [...done, ...worker.shown.map(({ title }) => title)]
  }
  t.strictSame(await titlesWith(async (push) => ({ ...push, title: `${push.title}!` })), ['Hello!'])
  t.strictSame(await titlesWith(() => false), [])
  for (const other of [undefined, 7, { ok: true }]) t.strictSame(await titlesWith(() => other), ['Hello'])
  t.strictSame(await titlesWith(() => Promise.reject(new Error('Offline'))), ['PairPush: onShow failed', 'Hello'])
})

t.test('onClick is told the button, and can keep the window shut', async (t) => {
  const clicks = []
  function onClick({ action, url, data }) {
    clicks.push({ action, url, data: { ...data } })
    if (action === 'later') throw new Error('Offline')
    return action !== 'confirm'
  }
  const worker = withHooks({ onClick })
  await worker.push(WHOLE_NOTIFICATION)
  const click = (action) => worker.click(worker.shown[0], action)
  t.strictSame(await click('confirm'), ['close'])
  t.strictSame(await click(), ['close', `${ORIGIN}/`])
  t.strictSame(clicks, [
    { action: 'confirm', url: `${ORIGIN}/bookings/7/confirm`, data: { id: 7 } },
    { action: undefined, url: `${ORIGIN}/`, data: { id: 7 } },
  ])
  t.strictSame(await click('later'), ['close', 'PairPush: onClick failed', `${ORIGIN}/`])
})

t.test('a worker that installs twice shows a push once, with its hooks', async (t) => {
  const hooks = { onShow: () => ({ title: 'Mine' }) }
  for (const scripts of [
    [served, own],
    [own, served],
  ]) {
    const worker = runWorker(scripts, { hooks })
    await worker.push(HELLO)
    t.strictSame(worker.shown, [{ title: 'Mine' }])
  }
})

t.test('a hook that installPush does not know is refused', async (t) => {
  t.throws(() => withHooks({ onclick() {} }), { message: /check onclick/ })
  t.throws(() => withHooks({ onShow: true }), { message: /check onShow/ })
})
