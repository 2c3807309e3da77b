import { join } from 'node:path'
import { launchChromium, needs, waitFor } from '@pair/test-support'
import t from 'tap'
import {
  click,
  openConversation,
  openInbox,
  PHONE,
  paste,
  seriousViolations,
  textIn,
  textsOf,
  valueIn,
} from '../support/browser.js'
import { spawnDemo, startDemo } from '../support/demo.js'

const SAMPLES = join(import.meta.dirname, '../../dist/samples/main.js')

const count = (page, selector) => page.$$eval(selector, (all) => all.length)
const isVisible = async (page, selector) => (await page.$(selector)).isVisible()
const scrollTo = (page, selector, top) => page.$eval(selector, (element, y) => element.scrollTo(0, y), top)

t.test('the samples never mix with real customers', async (t) => {
  const refused = spawnDemo(t, { WHATSAPP_CLOUD_ACCESS_TOKEN: 'token' }, undefined, SAMPLES)
  t.equal(await refused.exited, 1)
  t.match(refused.output(), /Meta credentials are set/)
})

t.test('300 sample conversations in Chromium', needs('chromium'), async (t) => {
  const { directory, exited } = spawnDemo(t, {}, undefined, SAMPLES)
  t.equal(await exited, 0)
  const demo = await startDemo(t, {}, directory)
  const browser = await launchChromium()
  t.teardown(() => browser.close())

  await t.test('filling it again adds nothing', async (t) => {
    const { revision } = (await demo.call('GET', '/api/changes')).body
    t.equal(await spawnDemo(t, {}, directory, SAMPLES).exited, 0)
    t.equal((await demo.call('GET', `/api/changes?after=${revision}`)).status, 204)
    t.equal((await demo.call('GET', '/api/changes?after=1')).status, 410, 'and the oldest changes are not kept')
  })

  await t.test('the first conversation can be answered', async (t) => {
    const { page } = await openInbox(t, browser, demo)
    await page.locator('#conversations a').click()
    await page.locator('#reply').fill('Of course')
    await click(page, 'Send')
    t.equal(await textIn(page, '.bubble.delivered .text'), 'Of course')
  })

  await t.test('the list pages, searches and filters', async (t) => {
    const { page, problems } = await openInbox(t, browser, demo)
    const names = () => textsOf(page, '#conversations .name')
    await page.waitForSelector('#conversations li')
    t.equal(await count(page, '#conversations li'), 50)
    t.strictSame(await seriousViolations(page), [])
    await waitFor('every conversation', async () => {
      await scrollTo(page, '#list-pane .scroller', 1e6)
      return (await count(page, '#conversations li')) === 300
    })
    t.equal(await isVisible(page, '#more-conversations'), false)

    await page.locator('[name=search]').fill('(415) 555-0199')
    await waitFor('the result', async () => (await names()).length === 1)
    await page.locator('[name=search]').fill('tandem')
    t.equal(await textIn(page, '#list-empty:not(:empty)'), 'Nothing matches “tandem”.')
    await demo.receive('Do you sell a tandem?', { from: '+14155550199', name: 'Returning' })
    t.equal(await textIn(page, '#conversations .name'), 'Returning', 'a search takes in new messages')

    await page.click('[name=search]', { count: 3 })
    await page.keyboard.press('Backspace')
    await page.click('[value=unread]')
    const unread = (await demo.conversations('filter=unread')).length
    await waitFor('the filter', async () => (await names()).length === unread)
    await openConversation(page, 'Returning')
    t.ok((await count(page, '#messages .bubble')) > 1, 'a returning customer has a history')
    await page.waitForFunction((title) => document.title === title, {}, `(${unread - 1}) Support inbox`)
    t.equal((await names()).length, unread, 'the open conversation stays in the list')
    await click(page, 'No answer needed')
    await t.resolves(page.waitForSelector('#conversations [aria-current] .needs-answer[hidden]'))
    t.strictSame(problems, [])
  })

  await t.test('a search ignores accents and word order, and outlives a reload', async (t) => {
    const { page } = await openInbox(t, browser, demo)
    const names = async () => [...new Set(await textsOf(page, '#conversations[aria-busy=false] .name'))]
    for (const [search, name] of Object.entries({ Sofia: /^Sofía /, Zoe: /^Zoë /, 'Reyes Sofía': /^Sofía Reyes$/ })) {
      await page.locator('[name=search]').fill(search)
      await t.resolves(
        waitFor(search, async () => (await names()).length > 0 && (await names()).every((each) => name.test(each))),
      )
    }
    await page.click('[value=needsAnswer]')
    await waitFor('the filter', () => page.url().includes('filter'))
    await openConversation(page, 'Sofía Reyes')
    await page.reload()
    await page.waitForSelector('#conversations li')
    t.strictSame(
      [await valueIn(page, '[name=search]'), await valueIn(page, '[name=filter]:checked')],
      ['Reyes Sofía', 'needsAnswer'],
    )
    t.strictSame(await names(), ['Sofía Reyes'])

    await paste(page, '[name=search]', 'x'.repeat(5000))
    t.match(await textIn(page, '#search-problem:not(:empty)'), /^Too long/)
  })

  await t.test('a match in an old message is shown, and the thread opens at it', async (t) => {
    const [{ id }] = await demo.conversations('search=12025550102')
    const { data } = (await demo.call('GET', `/api/conversations/${id}/messages?perPage=200`)).body
    const oldest = data.findLast(({ text }) => /\d{5}/.test(text))
    const [order] = /\d{5}/.exec(oldest.text)
    t.ok(data.indexOf(oldest) > 100, 'it is on the third page')
    const { page } = await openInbox(t, browser, demo)
    await page.locator('[name=search]').fill(`${order} sofia`)
    t.equal(await textIn(page, '#conversations mark:not(:empty)'), order)
    await openConversation(page, 'Sofía')
    const bubble = await page.waitForSelector(`[data-key="${oldest.id}"] .found`)
    t.equal(await bubble.isIntersectingViewport(), true)
    t.strictSame(await seriousViolations(page), [])
  })

  await t.test('a few keys lead from the composer to the second conversation, and the focus stays', async (t) => {
    const [first, second] = await demo.conversations()
    const { page } = await openInbox(t, browser, demo, `/conversations/${first.id}`)
    const focused = () => page.evaluate(() => document.activeElement.closest('#conversations li')?.dataset.key)
    await page.waitForSelector('#conversations li')
    await page.locator('#reply').click()
    for (const key of ['Escape', 'ArrowDown']) await page.keyboard.press(key)
    t.equal(await focused(), String(second.id))

    await page.focus('#reply')
    let presses = 0
    await page.keyboard.down('Shift')
    for (; !(await focused()); presses++) await page.keyboard.press('Tab')
    await page.keyboard.up('Shift')
    t.ok(presses <= 3, `or ${presses} times Shift+Tab`)

    for (const key of ['Home', 'ArrowDown']) await page.keyboard.press(key)
    await demo.receive('To the top', { from: second.contact, name: undefined })
    await page.waitForSelector('#conversations li:first-child ::-p-text(To the top)')
    t.equal(await focused(), String(second.id))
    await page.keyboard.press('Enter')
    await t.resolves(page.waitForSelector('#messages ::-p-text(To the top)'))
  })

  await t.test('a thread loads older messages, and does not jump', async (t) => {
    const [{ id, contact }] = await demo.conversations('search=12025550102')
    const { data: all } = (await demo.call('GET', `/api/conversations/${id}/messages?perPage=200`)).body
    const { page } = await openInbox(t, browser, demo, `/conversations/${id}`)
    await page.waitForSelector('#messages .bubble')
    t.equal(await count(page, '#messages .bubble'), 50)

    const topmost = await page.$('#messages .bubble')
    const position = () => topmost.evaluate((bubble) => Math.round(bubble.getBoundingClientRect().y))
    const before = await topmost.evaluate((bubble) => {
      document.querySelector('#thread').scrollTo(0, 0)
      return bubble.getBoundingClientRect().y
    })
    await waitFor('the second page', async () => (await count(page, '#messages .bubble')) === 100)
    t.ok(Math.abs((await position()) - before) <= 1, 'when older ones load')

    const reading = await position()
    await demo.receive('Are you there?', { from: contact, name: undefined })
    await page.waitForSelector('#messages ::-p-text(Are you there?)')
    t.equal(await position(), reading, 'or a new one comes')
    t.equal((await demo.conversations())[0].unreadCount, 1, 'which is not read yet')

    await scrollTo(page, '#thread', 0)
    await waitFor('every message', async () => (await count(page, '#messages .bubble')) === all.length + 1)
    await click(page, 'New messages')
    await t.resolves(waitFor('it to be read', async () => (await demo.conversations())[0].unreadCount === 0))
  })

  await t.test('a phone has two views, and Back works', async (t) => {
    const { page } = await openInbox(t, browser, demo, '/', PHONE)
    const views = async () => [await isVisible(page, '#list-pane'), await isVisible(page, '#conversation-pane')]
    const scrollTop = () => page.$eval('#list-pane .scroller', (element) => element.scrollTop)
    await page.waitForSelector('#conversations li')
    t.strictSame(await views(), [true, false])
    await scrollTo(page, '#list-pane .scroller', 200)
    await openConversation(page, 'María')
    t.strictSame(await views(), [false, true])
    const address = page.url()
    await page.goBack()
    t.strictSame([await views(), await scrollTop()], [[true, false], 200])

    await page.goto(address)
    // By id: until the conversation has loaded, the top bar shows a button of the same name.
    await page.locator('#open-answers').click()
    await page.locator('.use:enabled ::-p-text(Where is my order?)').click()
    t.match(await valueIn(page, '#reply'), /^Send us your order number/)
    await page.click('#back')
    t.strictSame([await views(), page.url()], [[true, false], `${demo.origin}/`], 'also from a link')

    await page.goto(`${demo.origin}/conversations/99999`)
    await t.resolves(page.waitForSelector('::-p-text(There is no such conversation)', { visible: true }))
  })
})
