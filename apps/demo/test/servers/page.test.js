import { launchChromium, needs, waitFor } from '@pair/test-support'
import t from 'tap'
import {
  click,
  intercept,
  newPage,
  openConversation,
  openInbox,
  reopen,
  seriousViolations,
  textIn,
  textsOf,
  valueIn,
} from '../support/browser.js'
import { alterData, startDemo, TOKEN } from '../support/demo.js'

const HOSTILE = '<img src=x onerror="document.title=1"> <b>Ciao</b> 👋🏽'

t.test('the page in Chromium', needs('chromium'), async (t) => {
  const demo = await startDemo(t)
  const browser = await launchChromium()
  t.teardown(() => browser.close())

  await t.test("a new user's way through", async (t) => {
    const { page, problems } = await newPage(t, browser)
    await page.goto(demo.origin)
    await page.locator('#token').fill(TOKEN)
    t.strictSame(await seriousViolations(page), [])
    await page.keyboard.press('Enter')
    t.match(await textIn(page, '#list-empty:not(:empty)'), /^No conversations yet/)
    t.strictSame(await seriousViolations(page), [])

    await click(page, 'Simulate the first message')
    await page.locator('#simulator [name=name]').fill('<i>Zoë</i>')
    t.strictSame(await seriousViolations(page), [])
    await page.locator('#simulator textarea').fill(HOSTILE)
    await click(page, 'Simulate message')
    t.equal(await textIn(page, '.bubble.in .text'), HOSTILE)
    t.equal(await textIn(page, '#thread-name'), '<i>Zoë</i>')
    t.equal(await page.$('#workspace :is(b, i, img[src=x])'), null, 'it stays text')

    await page.locator('.use:enabled ::-p-text(When are you open?)').click()
    await click(page, 'Send')
    t.match(await textIn(page, '.bubble.out.delivered .text'), /^We are open/)
    t.strictSame(await textsOf(page, '.bubble.out .status'), ['Delivered'])
    t.strictSame(await seriousViolations(page), [])

    await page.locator('#reply').fill('Only for Zoë')
    await demo.receive('Me too', { name: 'Luca' })
    await openConversation(page, 'Luca')
    t.equal(await valueIn(page, '#reply'), '', 'a draft stays with its conversation')
    await page.goBack()
    await page.reload()
    await page.waitForSelector('.bubble.out')
    t.equal(await valueIn(page, '#reply'), 'Only for Zoë', 'and outlives a reload')

    await click(page, 'Sign out')
    t.strictSame(await seriousViolations(page), [])
    await click(page, 'Discard and sign out')
    await page.waitForSelector('#sign-in', { visible: true })
    t.equal(await page.evaluate(() => localStorage.length), 0, 'a sign-out asks, and then discards it')
    t.strictSame(problems, [])
  })

  await t.test('what was typed outlives the end of a sign-in', async (t) => {
    const { page } = await openInbox(t, browser, demo, '/conversations/1')
    await page.locator('#reply').fill('Half a reply')
    await click(page, 'New answer')
    await page.locator('#question').fill('Half a question')
    alterData(demo, 'delete from sign_ins')
    demo.cookie = undefined
    await page.waitForSelector('#sign-in-ended', { visible: true })
    t.strictSame(await textsOf(page, '.bubble .text, #conversations li'), [], 'no conversation stays on the page')
    t.strictSame(await seriousViolations(page), [])
    await page.type('#token', `${TOKEN}\n`)
    await click(page, 'Not saved: Half a question')
    t.strictSame([await valueIn(page, '#reply'), await valueIn(page, '#question')], ['Half a reply', 'Half a question'])
  })

  await t.test('a message for the simulator outlives its tab', async (t) => {
    let { page } = await openInbox(t, browser, demo)
    await click(page, 'Simulate a message')
    await page.locator('#simulator textarea').fill('Not yet')
    page = await reopen(page)
    await click(page, 'Simulate a message')
    t.equal(await valueIn(page, '#simulator textarea'), 'Not yet')
  })

  await t.test('a public key that fails to load can be tried again', async (t) => {
    const { page } = await openInbox(t, browser, demo)
    await page.browserContext().overridePermissions(demo.origin, ['notifications'])
    let isDown = true
    await intercept(page, (request) => isDown && request.url().endsWith('/public-key') && request.abort())
    await page.reload()
    await page.waitForSelector('#push-retry:not([hidden])')
    await click(page, 'Notifications')
    t.match(await textIn(page, '#notifications[aria-busy=false] .problem:not(:empty)'), /could not be loaded/)
    t.match(await textIn(page, '#push-state'), /^Off/)
    isDown = false
    await click(page, 'Try again')
    await t.resolves(page.waitForSelector('#push-toggle:enabled'))
  })

  await t.test('with the limit used up, the page says to wait, and signs out', async (t) => {
    const limit = { PAIR_API_RATE_LIMIT_MAX_ATTEMPTS: '2', PAIR_API_RATE_LIMIT_DECAY_SECONDS: '600' }
    const limited = await startDemo(t, limit)
    const { page } = await openInbox(t, browser, limited)
    await waitFor('the limit', async () => (await limited.call('GET', '/api/faqs')).status === 429)
    await page.reload()
    t.match(await textIn(page, '.problem:not(:empty)'), /^Too many requests\. Please wait \d+ seconds\.$/)
    t.ok(await page.$('#sign-in[hidden]'))
    await click(page, 'Sign out')
    await t.resolves(page.waitForSelector('#sign-in', { visible: true }))
  })

  await t.test('a lost connection is told, moves nothing, and mends itself', async (t) => {
    const { page } = await openInbox(t, browser, demo, '/conversations/1')
    await page.waitForSelector('.bubble.out')
    const position = () => page.$eval('#reply', (field) => field.getBoundingClientRect().y)
    const before = await position()
    await page.setOfflineMode(true)
    await page.waitForSelector('#offline', { visible: true })
    t.equal(await position(), before)
    t.strictSame(await seriousViolations(page), [])
    await demo.receive('While you were away', { name: 'Luca' })
    await page.setOfflineMode(false)
    await page.waitForSelector('#conversations ::-p-text(While you were away)')
    await t.resolves(page.waitForSelector('#offline', { hidden: true }))
  })

  await t.test('a tab that has missed more changes than are kept loads again, with its draft', async (t) => {
    const { page } = await openInbox(t, browser, demo, '/conversations/2')
    await page.locator('#reply').fill('Half a thought')
    await page.setOfflineMode(true)
    await page.waitForSelector('#offline', { visible: true })
    await demo.receive('Long ago', { name: 'Luca' })
    alterData(demo, 'delete from changes')
    await Promise.all([page.waitForNavigation(), page.setOfflineMode(false)])
    await page.waitForSelector('#messages ::-p-text(Long ago)')
    t.equal(await valueIn(page, '#reply'), 'Half a thought')
  })

  await t.test('the toggle says why it is unavailable', async (t) => {
    const iPhone = 'Mozilla/5.0 (iPhone; CPU iPhone OS 18_0 like Mac OS X)'
    const withoutPush = (page) => page.evaluateOnNewDocument(() => delete window.PushManager)
    const cases = [
      [/^Blocked/, (page) => page.browserContext().overridePermissions(demo.origin, [])],
      [/^Not available/, withoutPush],
      [/Home Screen/, (page) => withoutPush(page).then(() => page.setUserAgent(iPhone))],
    ]
    for (const [explanation, prepare] of cases) {
      const { page } = await openInbox(t, browser, demo)
      await prepare(page)
      await page.reload()
      t.match(await textIn(page, '#push-state:not(:empty)'), explanation)
      t.ok(await page.$('#push-toggle:disabled'))
    }
  })

  await t.test('/docs opens on conversations, tries an Idempotency-Key, and needs no outside host', async (t) => {
    const { page, problems } = await openInbox(t, browser, demo)
    await page.goto(`${demo.origin}/docs`)
    t.equal(await textIn(page, '.opblock-summary-path'), '/api/conversations')
    await page.locator('.opblock-summary ::-p-text(Send a reply)').click()
    await page.locator('.try-out__btn').click()
    await page.locator('[data-param-name=id] input').fill('1')
    await page.locator('[data-param-name=Idempotency-Key] input').fill('from-the-docs')
    const keyed = async () => (await demo.allMessages()).filter((each) => each.idempotencyKey === 'from-the-docs')
    // Swagger UI takes a field's value in only after a pause.
    await page.waitForNetworkIdle()
    for (const _attempt of [1, 2]) {
      const answered = page.waitForResponse(`${demo.origin}/api/conversations/1/replies`)
      await page.locator('.execute').click()
      t.equal((await answered).status(), 201)
    }
    t.equal((await keyed()).length, 1)
    t.strictSame(problems, [])
  })
})
