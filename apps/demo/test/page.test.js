import { launchChromium, needs, waitFor } from '@pair/test-support'
import t from 'tap'
import {
  click,
  newPage,
  openConversation,
  openInbox,
  seriousViolations,
  signInLink,
  textIn,
  textsOf,
  valueIn,
} from './browser.js'
import { alterData, startDemo, TOKEN } from './support.js'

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
    await page.waitForSelector('#sign-in', { visible: true })
    t.equal(await page.evaluate(() => localStorage.length), 0, 'but not the sign-in')
    t.strictSame(problems, [])
  })

  await t.test('saved answers in two tabs', async (t) => {
    const [{ page: first }, { page: second }] = [await openInbox(t, browser, demo), await openInbox(t, browser, demo)]
    for (const page of [first, second]) await click(page, 'Edit: When are you open?')
    const requests = []
    second.on('request', (request) => requests.push(new URL(request.url()).pathname))
    await second.locator('#answer').fill('Never')
    await first.locator('#answer').fill('Always 🌙')
    await click(first, 'Save')
    await second.waitForSelector('#answers .answer::-p-text(Always)')
    t.strictSame([...new Set(requests)], ['/api/changes'], 'the other tab gets the change, and fetches no list')

    await click(second, 'Save')
    t.equal(await textIn(second, '#their-answer:not([hidden]) .answer'), 'Always 🌙', 'the second is told')
    t.equal(await valueIn(second, '#answer'), 'Never', 'and loses nothing')
    t.equal((await demo.call('GET', '/api/faqs/1')).body.answer, 'Always 🌙')
    t.strictSame(await seriousViolations(second), [])
    await click(second, 'Save')
    await first.waitForSelector('#answers .answer::-p-text(Never)')

    await click(first, 'Edit: When are you open?')
    await click(first, 'Delete')
    await second.waitForSelector('#answers .answer::-p-text(Never)', { hidden: true })
    await click(first, 'Undo')
    t.equal(await textIn(second, '#answers .answer::-p-text(Never)'), 'Never', 'a delete can be undone')

    await click(first, 'New answer')
    await first.locator('#question').fill('Blank')
    await first.locator('#answer').fill('   ')
    await click(first, 'Save')
    t.ok(await first.$('#answer-dialog[open] #answer:invalid'), 'an answer of spaces is pointed out')
    t.equal((await demo.call('GET', '/api/faqs')).body.length, 3)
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
      const { page } = await newPage(t, browser)
      await prepare(page)
      await page.goto(signInLink(demo))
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
