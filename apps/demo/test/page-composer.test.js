import { launchChromium, needs, waitFor } from '@pair/test-support'
import t from 'tap'
import { SAMPLE_TEMPLATES } from '../dist/samples/templates.js'
import { click, openConversation, openInbox, seriousViolations, textIn, textsOf, valueIn } from './browser.js'
import { secondsAgo, startDemo, startMeta } from './support.js'

t.test('sending replies in Chromium', needs('chromium'), async (t) => {
  const { graph, env } = await startMeta(t, { templates: SAMPLE_TEMPLATES })
  const demo = await startDemo(t, { ...env, WHATSAPP_CLOUD_TIMEOUT: '3' })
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

  /** Gives each of the page's requests to `handle`, and lets it through unless that returns true. */
  async function intercept(page, handle) {
    await page.setRequestInterception(true)
    page.on('request', (request) => handle(request) || request.continue())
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
    await page.waitForSelector('.bubble .status::-p-text(Accepted)')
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
    await page.waitForSelector('.bubble .status::-p-text(Sending)', { hidden: true })
    t.equal(timesSent('Only once'), 1)
    t.strictSame(await textsOf(page, '.bubble.out .text'), ['Slow', 'Only once'])
  })

  await t.test('a reply that never left outlives a reload', async (t) => {
    const { page } = await openInbox(t, browser, demo, '/conversations/2')
    await page.waitForSelector('.bubble')
    await page.setOfflineMode(true)
    await send(page, 'From a tunnel')
    await page.waitForSelector('.troubled')
    await page.setOfflineMode(false)
    await page.reload()
    await click(page, 'Try again')
    t.equal(await sent('From a tunnel'), 1)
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

  await t.test('a send that times out is not confirmed, and can be tried again', async (t) => {
    const { page } = await openInbox(t, browser, demo, '/conversations/2')
    graph.failNext('timeout')
    await send(page, 'Anyone there?')
    t.equal(await textIn(page, '.troubled .status'), 'Not confirmed')
    t.match(await textIn(page, '.troubled .reason'), /^It may have arrived/)
    t.strictSame(await seriousViolations(page), [])
    await click(page, 'Try again')
    await t.resolves(waitFor('the second send', () => timesSent('Anyone there?') === 2))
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
    await click(page, 'Send template')
    await page.waitForSelector('.bubble .status::-p-text(Accepted)')
    t.equal(graph.sends.at(-1).body.template.name, 'follow_up')

    await demo.receive('Yes please', customer)
    await t.resolves(page.waitForSelector('#composer', { visible: true }), 'her answer opens the window')
  })
})
