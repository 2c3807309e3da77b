import pairRequest from '@pair/request'
import { listen } from '@pair/test-support'
import { setUpApp } from './setup.js'

const PAGE = '<!doctype html><title>Push</title><script src="/assets/PairPush.js"></script>'
const CSP = "default-src 'self'"

/**
 * A site with the plugin under /api. `site.user` is who is signed in, and `site.answer` can replace the status of
 * the push routes. `/slow/sw.js` imports the ready worker, and stays in `install` until `site.finishInstall()`.
 * `worker` is the source of `/app-worker.js`.
 */
export async function startSite(t, { worker, ...options } = {}) {
  const site = { user: 'ann', answer: undefined, posts: [], visits: [] }
  const { app, store } = await setUpApp(t, { prefix: '/api', serviceWorker: true, userId: () => site.user, ...options })
  // The helper must not depend on the bodies of errors.
  await app.register(pairRequest, { formatError: () => 'Something went wrong', env: {} })
  const installGate = new Promise((resolve) => {
    site.finishInstall = resolve
  })
  const script = (url, source) => app.get(url, (_request, reply) => reply.type('text/javascript').send(source))

  app.addHook('preHandler', async (request, reply) => {
    site.visits.push(request.url)
    reply.header('content-security-policy', CSP)
    if (request.method !== 'POST') return
    site.posts.push({ url: request.url, body: request.body, headers: request.headers })
    if (site.answer) return reply.code(site.answer).send()
  })
  app.get('/', (_request, reply) => reply.type('text/html').send(PAGE))
  app.get('/install-gate', () => installGate.then(() => 'open'))
  const importWorker = "importScripts('/assets/PairPush.sw.js');"
  script('/slow/sw.js', `${importWorker} oninstall = (event) => event.waitUntil(fetch('/install-gate'))`)
  script('/broken/sw.js', 'oninstall = (event) => event.waitUntil(Promise.reject())')
  if (worker) script('/app-worker.js', worker)
  const origin = await listen(app)
  const subscribeOptions = { vapidPublicKey: app.push.publicKey, subscribeUrl: '/api/push/subscribe' }
  return Object.assign(site, { app, store, origin, subscribeOptions })
}

export async function openPage(browser, site) {
  const page = await browser.newPage()
  await page.goto(site.origin)
  return page
}

/** Calls `PairPush[method]` in the page. A subscription comes back as its endpoint, and a rejection as `{ error }`. */
export function call(page, method, ...args) {
  return page.evaluate(
    async (method, args) => {
      try {
        const result = await PairPush[method](...args)
        return result instanceof PushSubscription ? result.endpoint : result
      } catch (error) {
        return { error: error.message }
      }
    },
    method,
    args,
  )
}

/** Gives a function that resolves to what the page has passed to `console.warn` since. */
export async function watchWarnings(page) {
  await page.evaluate(() => {
    window.warnings = []
    console.warn = (message) => warnings.push(message)
  })
  return () => page.evaluate(() => warnings)
}

export function shownNotifications(page) {
  return page.evaluate(async () => {
    const [registration] = await navigator.serviceWorker.getRegistrations()
    return (await registration.getNotifications()).map(({ title, body, tag, data }) => ({ title, body, tag, data }))
  })
}
