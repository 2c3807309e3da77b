import { readFileSync } from 'node:fs'
import { launchChromium, needs, waitFor } from '@pair/test-support'
import t from 'tap'
import { SAMPLE_TEMPLATES } from '../../dist/samples/templates.js'
import {
  click,
  intercept,
  openConversation,
  openInbox,
  paste,
  reopen,
  secondTab,
  seriousViolations,
  textIn,
  textsOf,
  valueIn,
} from '../support/browser.js'
import { alterData, fixture, secondsAgo, startDemo, startMeta } from '../support/demo.js'

t.test('sending replies in Chromium', needs('chromium'), async (t) => {
  const { graph, env } = await startMeta(t, { templates: SAMPLE_TEMPLATES })
  const demo = await startDemo(t, { ...env, WHATSAPP_CLOUD_TIMEOUT: '3', PAIR_API_RATE_LIMIT_ENABLED: 'false' })
  const browser = await launchChromium()
  t.teardown(() => browser.close())
  await demo.receive('Hello', { from: '+12025550101', name: 'Ada' })
  await demo.receive('Hello', { from: '+12025550102', name: 'Ben' })

  const timesSent = (text) => graph.sends.filter(({ body }) => body.text?.body === text).length
  const sent = (text) => waitFor(`"${text}" to be sent`, () => timesSent(text))

  async function send(page, text) {
    await page.locator('#reply').fill(text)
    await click(page, 'Send')
  }

  await t.test('while one send hangs, typing goes on and other customers get answers', async (t) => {
    const { page } = await openInbox(t, browser, demo, '/conversations/1')
    const held = []
    await intercept(page, (request) => request.postData()?.includes('Slow') && held.push(request))
    await send(page, 'Slow')
    await page.type('#reply', 'Typed meanwhile')
    t.equal(await textIn(page, '.bubble.pending .status'), 'Sending')

    await openConversation(page, 'Ben')
    await send(page, 'For Ben')
    await sent('For Ben')
    await openConversation(page, 'Ada')
    await (await waitFor('the request', () => held[0])).continue()
    await page.waitForSelector('.bubble .status::-p-text(Sent)')
    t.equal(await valueIn(page, '#reply'), 'Typed meanwhile')
    t.strictSame(await textsOf(page, '.bubble.out .text'), ['Slow'])
  })

  await t.test('a reply whose response was lost goes once, after another answer and a retry', async (t) => {
    const { page } = await openInbox(t, browser, demo, '/conversations/1')
    await page.waitForSelector('.bubble')
    let hasLost = false
    await intercept(page, (request) => {
      // The page must not hear of the reply in another way.
      if (request.url().includes('/changes')) return request.abort()
      if (hasLost || !request.postData()?.includes('Only once')) return false
      hasLost = true
      const headers = { cookie: demo.cookie, 'idempotency-key': request.headers()['idempotency-key'] }
      return demo.call('POST', new URL(request.url()).pathname, request.postData(), headers).then(() => request.abort())
    })
    await send(page, 'Only once')
    t.equal(await textIn(page, '.troubled .status'), 'Not confirmed')

    await openConversation(page, 'Ben')
    await send(page, 'In between')
    await sent('In between')
    await openConversation(page, 'Ada')
    const retried = page.waitForResponse(`${demo.origin}/api/conversations/1/replies`)
    await click(page, 'Try again')
    t.equal((await retried).status(), 201)
    await page.waitForSelector('.troubled', { hidden: true })
    await send(page, 'After it')
    await sent('After it')
    t.equal(timesSent('Only once'), 1)
    t.strictSame(await textsOf(page, '.bubble.out .text'), ['Slow', 'Only once', 'After it'])
  })

  await t.test('a reply that never left outlives its tab', async (t) => {
    let { page } = await openInbox(t, browser, demo, '/conversations/2')
    await page.waitForSelector('.bubble')
    await page.setOfflineMode(true)
    await send(page, 'From a tunnel')
    await page.waitForSelector('.troubled')
    page = await reopen(page)
    t.equal(await textIn(page, '.troubled .text'), 'From a tunnel')
    await click(page, 'Try again')
    t.equal(await sent('From a tunnel'), 1)
  })

  await t.test('tabs share a draft, and it leaves both when one sends it', async (t) => {
    const { page } = await openInbox(t, browser, demo, '/conversations/2')
    await page.locator('#reply').fill('From either')
    const second = await secondTab(page)
    await second.waitForSelector('.bubble')
    await click(second, 'Send')
    await sent('From either')
    await t.resolves(waitFor('the first tab', async () => (await valueIn(page, '#reply')) === ''))
  })

  await t.test('5,000 pasted characters are kept, and the page says that they are too many', async (t) => {
    const { page } = await openInbox(t, browser, demo, '/conversations/2')
    await paste(page, '#reply', 'x'.repeat(5000))
    t.equal(await textIn(page, '#reply-problem'), 'Too long: 5,000 characters, and the limit is 4,096.')
    await page.$eval('#composer', (form) => form.requestSubmit())
    t.equal((await valueIn(page, '#reply')).length, 5000)
  })

  await t.test('a reply that the server refuses can be edited, and one that may have arrived cannot', async (t) => {
    const { page } = await openInbox(t, browser, demo, '/conversations/2')
    const tooMany = { status: 429, contentType: 'application/json', body: '{"retryAfter":9}' }
    const outcomes = [
      (request) => request.respond(tooMany),
      (request) => request.abort(),
      (request) => request.respond(tooMany),
    ]
    await intercept(page, (request) => request.url().endsWith('/replies') && outcomes.shift()(request))
    const actions = () => textsOf(page, '.troubled button:not([hidden])')
    await send(page, 'Too soon')
    t.equal(await textIn(page, '.troubled .reason'), 'Too many requests. Please wait 9 seconds.')
    t.strictSame(await actions(), ['Edit', 'Try again'])
    await click(page, 'Edit')
    t.equal(await valueIn(page, '#reply'), 'Too soon')

    await click(page, 'Send')
    await click(page, 'Try again')
    await page.waitForSelector('.troubled .reason::-p-text(Too many)')
    t.strictSame(await actions(), ['Discard', 'Try again'])
    await click(page, 'Discard')
    t.strictSame(await actions(), [])
  })

  await t.test('while Graph hangs, a second reply is sent although its tab is closed', async (t) => {
    let { page } = await openInbox(t, browser, demo, '/conversations/2')
    graph.failNext('timeout')
    for (const text of ['Anyone there?', 'Behind it']) await send(page, text)
    await page.waitForFunction(() => localStorage.length === 0)
    page = await reopen(page)
    t.equal(await sent('Behind it'), 1)
    t.equal(await textIn(page, '.troubled .status'), 'Not confirmed')
    t.match(await textIn(page, '.troubled .reason'), /^It may have arrived/)
    t.strictSame(await seriousViolations(page), [])
    await click(page, 'Try again')
    await t.resolves(waitFor('the second send', () => timesSent('Anyone there?') === 2))
  })

  await t.test('after a 502, "Try again" sends once however it is pressed', async (t) => {
    const { page } = await openInbox(t, browser, demo, '/conversations/2')
    const retries = []
    page.on('request', (request) => request.url().endsWith('/retries') && retries.push(request))
    const twice = (button) => [button.click(), button.click()]
    graph.failNext({ httpStatus: 502 }, 2)
    await send(page, 'Bad gateway')
    await page.locator('.troubled .retry').click({ count: 2 })
    await page.waitForSelector('.troubled .retry')
    t.equal(retries.length, 1)
    await page.$eval('.troubled .retry', twice)
    await send(page, 'After the gateway')
    await sent('After the gateway')
    t.strictSame([retries.length, timesSent('Bad gateway')], [2, 1])
  })

  await t.test('a refusal stays with its conversation, which still needs an answer', async (t) => {
    await demo.receive('One more thing', { from: '+12025550101', name: 'Ada' })
    const { page } = await openInbox(t, browser, demo, '/conversations/1')
    const held = []
    await intercept(page, (request) => request.postData()?.includes('Refused') && held.push(request))
    await send(page, 'Refused')
    await openConversation(page, 'Ben')
    graph.failNext({ code: 131026 })
    await (await waitFor('the request', () => held[0])).continue()
    await page.waitForSelector('#conversations [data-key="1"] .prefix::-p-text(Not delivered)')
    t.strictSame(await textsOf(page, '#messages .troubled, .problem:not(:empty)'), [])
    t.ok(await page.$('#conversations [data-key="1"] .needs-answer:not([hidden])'))
    await openConversation(page, 'Ada')
    t.match(await textsOf(page, '.troubled .reason'), [/131026/])
  })

  await t.test('a day-old message shows its time and a closed window, and a template goes', async (t) => {
    const customer = { from: '+12025550103', name: 'Cleo' }
    const timestamp = secondsAgo(25 * 3600)
    await demo.receive('Yesterday', { ...customer, timestamp })
    const { page } = await openInbox(t, browser, demo, '/conversations/3')
    await page.waitForSelector('.bubble.in')
    t.equal(await page.$eval('.bubble.in time', (time) => Date.parse(time.dateTime)), timestamp * 1000)
    t.ok(await page.$('#composer[hidden]'))

    await click(page, 'Choose a template')
    await page.waitForSelector('#template-dialog option')
    await page.select('#template-dialog select', 'follow_up (en_US)')
    t.match(await textIn(page, '#template-preview'), /^Hello Cleo, sorry/)
    t.strictSame(await seriousViolations(page), [])
    await page.locator('#template-variables input').fill('Dr Cleo')
    await page.reload()
    await click(page, 'Choose a template')
    t.match(await textIn(page, '#template-preview:not(:empty)'), /^Hello Dr Cleo/, 'its values outlive a reload')
    await click(page, 'Send template')
    await page.waitForSelector('.bubble .status::-p-text(Sent)')
    t.equal(graph.sends.at(-1).body.template.name, 'follow_up')

    await demo.receive('Yes please', customer)
    await t.resolves(page.waitForSelector('#composer', { visible: true }), 'her answer opens the window')
  })

  await t.test('a window that closes during typing leaves the text in reach', async (t) => {
    const { page } = await openInbox(t, browser, demo, '/conversations/3')
    await page.locator('#reply').fill('Just in')
    alterData(demo, "update conversations set window_closes_at = '2020-01-01 00:00:00.000' where id = 3")
    await demo.call('PATCH', '/api/conversations/3', { readUpTo: 1 })
    await page.waitForSelector('#draft-kept', { visible: true })
    await page.keyboard.type(' time')
    t.ok(await page.$('#composer [type=submit]:disabled'))
    await page.reload()
    await page.waitForSelector('#draft-kept', { visible: true })
    t.strictSame([await valueIn(page, '#reply'), await (await page.$('#reply')).isVisible()], ['Just in time', true])
    t.strictSame(await seriousViolations(page), [])
  })

  await t.test("the released page's draft and outbox open whole", async (t) => {
    await demo.receive('Hello')
    const stored = readFileSync(fixture('10762c4', 'page.json'), 'utf8').replace(
      '/conversations/2/',
      '/conversations/4/',
    )
    let { page } = await openInbox(t, browser, demo, '/conversations/4')
    await page.evaluate((areas) => {
      for (const [area, items] of Object.entries(areas)) Object.assign(window[area], items)
    }, JSON.parse(stored))
    await page.reload()
    await page.waitForSelector('.troubled')
    page = await reopen(page)
    t.strictSame(
      [await textIn(page, '.troubled .text'), await valueIn(page, '#reply')],
      ['From a tunnel', 'Half a thought 🌙'],
    )
    await click(page, 'Try again')
    const reply = await waitFor('the reply', async () =>
      (await demo.allMessages()).find(({ contact, direction }) => contact === '12025550142' && direction === 'out'),
    )
    t.ok(stored.includes(reply.idempotencyKey), 'under its old key')
  })
})
