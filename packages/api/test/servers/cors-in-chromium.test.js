import { createApp, launchChromium, listen, needs } from '@pair/test-support'
import t from 'tap'
import { authenticate, serve } from '../support.js'

t.test('Chromium, on a page from another origin', needs('chromium'), async (t) => {
  const startSite = () =>
    listen(createApp(t).get('/', (_request, reply) => reply.type('text/html').send('<title>Site</title>')))
  const [listed, unlisted] = [await startSite(), await startSite()]
  const saved = []
  const api = await listen(
    serve(t, {
      authenticate,
      cors: { allowedOrigins: [listed] },
      throttle: { maxAttempts: 1 },
      routes: (scope) => scope.put('/note', async ({ body }) => ({ saved: saved.push(body) })),
    }),
  )
  const browser = await launchChromium()
  t.teardown(() => browser.close())
  const page = await browser.newPage()

  const put = (token) =>
    page.evaluate(
      async (url, token) => {
        const headers = { authorization: `Bearer ${token}`, 'content-type': 'application/json' }
        const response = await fetch(url, { method: 'PUT', headers, body: '{"text":"hi"}' })
        return { status: response.status, body: await response.json(), retryAfter: response.headers.get('retry-after') }
      },
      `${api}/api/note`,
      token,
    )

  await page.goto(listed)
  t.hasStrict(await put('good'), { status: 200, body: { saved: 1 } })
  t.hasStrict(await put('bad'), { status: 401, body: { code: 'UNAUTHORIZED' } })
  t.match(await put('good'), { status: 429, body: { code: 'TOO_MANY_REQUESTS' }, retryAfter: /^\d+$/ })

  await page.goto(unlisted)
  await t.rejects(put('good-other'), /Failed to fetch/)
  t.strictSame(saved, [{ text: 'hi' }], 'the blocked request never arrived')
})
