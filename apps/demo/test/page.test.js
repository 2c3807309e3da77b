import { launchChromium, needs } from '@pair/test-support'
import axe from 'axe-core'
import t from 'tap'
import { startDemo, TOKEN, textIn } from './support.js'

const HOSTILE = '<img src=x onerror="document.title=1"> <b>Ciao</b> 👋🏽'

async function seriousViolations(page) {
  await page.evaluate(axe.source)
  const found = []
  for (const [value, width] of [
    ['dark', 360],
    ['light', 1280],
  ]) {
    await page.emulateMediaFeatures([{ name: 'prefers-color-scheme', value }])
    await page.setViewport({ width, height: 900 })
    const { violations } = await page.evaluate(() => window.axe.run({ preload: false }))
    const serious = violations.filter(({ impact }) => impact === 'serious' || impact === 'critical')
    found.push(...serious.map(({ id, nodes }) => `${value}: ${id} at ${nodes.map((node) => node.target)}`))
    if (await page.evaluate(() => document.documentElement.scrollWidth > innerWidth)) found.push(`wider than ${width}`)
  }
  return found
}

t.test('the page in Chromium', needs('chromium'), async (t) => {
  const demo = await startDemo(t)
  const browser = await launchChromium()
  t.teardown(() => browser.close())

  async function openPage(context = browser) {
    const page = await context.newPage()
    const problems = []
    page.on('console', (message) => message.type() === 'error' && problems.push(message.text()))
    page.on('pageerror', (error) => problems.push(error.message))
    page.on(
      'request',
      (request) => /^(?:data:|http:\/\/127\.0\.0\.1)/.test(request.url()) || problems.push(request.url()),
    )
    return { page, problems }
  }

  await t.test("a new user's way through", async (t) => {
    const { page, problems } = await openPage()
    const click = (role, name) => page.locator(`::-p-aria([name="${name}"][role="${role}"])`).click()
    await page.goto(demo.origin)
    await page.locator('#token').fill(TOKEN)
    t.strictSame(await seriousViolations(page), [])
    await page.keyboard.press('Enter')

    await page.locator('#simulator [name=name]').fill('<i>Zoë</i>')
    t.strictSame(await seriousViolations(page), [])
    await page.locator('#simulator textarea').fill(HOSTILE)
    await click('button', 'Simulate message')
    t.equal(await textIn(page, '.bubble.in .text'), HOSTILE)
    t.equal(await textIn(page, '#thread-name'), '<i>Zoë</i>')
    t.equal(await page.$('#inbox :is(b, i, img[src=x])'), null, 'it stays text')

    await click('button', 'Use: When are you open?')
    await click('button', 'Send')
    t.match(await textIn(page, '.bubble.out.delivered .text'), /^We are open/)
    t.equal(await textIn(page, '.bubble.out .status'), 'Delivered')
    t.strictSame(await seriousViolations(page), [])

    await click('button', 'Edit: When are you open?')
    await page.locator('#answer').fill('Always 🌙')
    t.strictSame(await seriousViolations(page), [])
    await click('button', 'Save')
    t.equal(await textIn(page, '#answers .answer::-p-text(Always)'), 'Always 🌙')
    t.has((await demo.call('GET', '/api/faqs')).body[0], { answer: 'Always 🌙' })

    await page.locator('#reply').fill('Only for Zoë')
    await demo.receive('Me too', { from: '+39 333 000 0000' })
    await page.locator('#conversations ::-p-text(Me too)').click()
    t.equal(await page.$eval('#reply', (field) => field.value), '', 'a draft stays with its conversation')

    await click('button', 'Sign out')
    await page.waitForSelector('#sign-in', { visible: true })
    t.strictSame(problems, [])
  })

  await t.test('nothing that happens by itself moves the controls', async (t) => {
    const fresh = await startDemo(t)
    const { page } = await openPage(await browser.createBrowserContext())
    async function positions() {
      const found = []
      for (const width of [360, 800, 1280]) {
        await page.setViewport({ width, height: 600 })
        found.push(await page.$$eval('.tools button', (all) => all.map((button) => button.getBoundingClientRect().y)))
      }
      return found
    }
    await page.goto(`${fresh.origin}/#token=${TOKEN}`)
    await page.waitForSelector('#answers[aria-busy=false] li')
    await page.waitForSelector('#notifications[aria-busy=false]')
    const before = await positions()

    await fresh.receive('The first one')
    await page.waitForSelector('.bubble.in')
    t.strictSame(await positions(), before, 'the first message')

    await fresh.stop()
    await page.waitForSelector('#offline', { visible: true })
    t.strictSame(await positions(), before, 'the notice of a lost connection')
    t.strictSame(await seriousViolations(page), [])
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
      const { page } = await openPage(await browser.createBrowserContext())
      await prepare(page)
      await page.goto(`${demo.origin}/#token=${TOKEN}`)
      t.match(await textIn(page, '#push-state:not(:empty)'), explanation)
      t.ok(await page.$('#push-toggle:disabled'))
    }
  })

  await t.test('/docs needs no outside host', async (t) => {
    const { page, problems } = await openPage()
    await page.goto(`${demo.origin}/docs`)
    await page.locator('.opblock-summary ::-p-text(Save an answer)').click()
    await page.waitForSelector('.opblock-body .highlight-code')
    t.strictSame(problems, [])
  })
})
