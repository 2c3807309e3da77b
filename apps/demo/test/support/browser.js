import { waitFor } from '@pair/test-support'
import axe from 'axe-core'
import { TOKEN } from './demo.js'

export const DESKTOP = { width: 1280, height: 800 }
export const PHONE = { width: 360, height: 740 }

export async function textIn(page, selector) {
  return (await page.waitForSelector(selector)).evaluate((element) => element.textContent)
}

export const textsOf = (page, selector) => page.$$eval(selector, (all) => all.map((each) => each.textContent))

export const valueIn = (page, selector) => page.$eval(selector, (field) => field.value)

export const click = (page, name) => page.locator(`::-p-aria([name="${name}"][role="button"])`).click()

/** A page in a browser context of its own. `problems` gets its errors, and its requests to other hosts. */
export async function newPage(t, browser, viewport = DESKTOP) {
  const context = await browser.createBrowserContext()
  t.teardown(() => context.close())
  const page = await context.newPage()
  await page.setViewport(viewport)
  const problems = []
  page.on('console', (message) => message.type() === 'error' && problems.push(message.text()))
  page.on('pageerror', (error) => problems.push(error.message))
  page.on(
    'request',
    (request) => /^(?:data:|http:\/\/127\.0\.0\.1)/.test(request.url()) || problems.push(request.url()),
  )
  return { page, problems }
}

/** Signed in by a cookie, since the sign-in route allows only five attempts a minute. */
export async function openInbox(t, browser, demo, path = '/', viewport = DESKTOP) {
  const opened = await newPage(t, browser, viewport)
  demo.cookie ??= (await demo.signIn()).cookie
  const [name, value] = demo.cookie.split('=')
  await opened.page.browserContext().setCookie({ name, value, domain: '127.0.0.1' })
  await opened.page.goto(demo.origin + path)
  await opened.page.waitForSelector('#workspace:not([hidden])')
  return opened
}

/** Another tab of the same browser, at the same address. */
export async function secondTab(page) {
  const tab = await page.browserContext().newPage()
  await tab.setViewport(page.viewport())
  await tab.goto(page.url())
  await tab.waitForSelector('#workspace:not([hidden])')
  return tab
}

/** Closes the tab, and comes back in a new one. */
export async function reopen(page) {
  const [context, url] = [page.browserContext(), page.url()]
  await page.close()
  return secondTab({ browserContext: () => context, url: () => url, viewport: () => DESKTOP })
}

export async function paste(page, selector, text) {
  await page.locator(selector).click()
  await page.keyboard.sendCharacter(text)
}

/** Gives each of the page's requests to `handle`, and lets it through unless that returns true. */
export async function intercept(page, handle) {
  await page.setRequestInterception(true)
  page.on('request', (request) => handle(request) || request.continue())
}

/** Holds the matching requests back. The result waits for the next one. */
export async function hold(page, matches) {
  const held = []
  await intercept(page, (request) => matches(request) && held.push(request))
  return () => waitFor('a request', () => held.shift())
}

/** After each call of the result, the next matching request reaches the server, and its answer never comes back. */
export async function loseAnswer(page, demo, matches) {
  let isArmed = false
  await intercept(page, (request) => {
    if (!isArmed || !matches(request)) return false
    isArmed = false
    const headers = { ...request.headers(), cookie: demo.cookie }
    return demo
      .call(request.method(), new URL(request.url()).pathname, request.postData(), headers)
      .then(() => request.abort())
  })
  return () => {
    isArmed = true
  }
}

export const signInLink = (demo) => `${demo.origin}/#token=${TOKEN}`

export async function openConversation(page, name) {
  await page.locator(`#conversations .name::-p-text(${name})`).click()
  await page.waitForSelector(`#thread-name ::-p-text(${name})`)
  await page.waitForSelector('#messages .bubble')
}

/** What axe finds serious, in the dark on a phone and in the light on a desktop. */
export async function seriousViolations(page) {
  await page.evaluate(axe.source)
  const found = []
  for (const [value, viewport] of Object.entries({ dark: PHONE, light: DESKTOP })) {
    await page.emulateMediaFeatures([{ name: 'prefers-color-scheme', value }])
    await page.setViewport(viewport)
    const { violations } = await page.evaluate(() => window.axe.run({ preload: false }))
    const serious = violations.filter(({ impact }) => impact === 'serious' || impact === 'critical')
    found.push(...serious.map(({ id, nodes }) => `${value}: ${id} at ${nodes.map((node) => node.target)}`))
    if (await page.evaluate(() => document.documentElement.scrollWidth > innerWidth)) found.push(`${value}: too wide`)
  }
  return found
}
