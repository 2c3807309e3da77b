import { launchChromium, needs, waitFor } from '@pair/test-support'
import t from 'tap'
import {
  click,
  hold,
  loseAnswer,
  openInbox,
  PHONE,
  paste,
  reopen,
  seriousViolations,
  textIn,
  textsOf,
  valueIn,
} from '../support/browser.js'
import { startDemo } from '../support/demo.js'

t.test('saved answers in Chromium', needs('chromium'), async (t) => {
  const demo = await startDemo(t, { PAIR_API_RATE_LIMIT_ENABLED: 'false' })
  const browser = await launchChromium()
  t.teardown(() => browser.close())
  await demo.receive('Hello')

  const add = async (question) => (await demo.call('POST', '/api/faqs', { question, answer: 'First' })).body.id
  const answersTo = async (wanted) =>
    (await demo.call('GET', '/api/faqs')).body.filter(({ question }) => question === wanted).map(({ answer }) => answer)
  const closed = (page) => page.waitForSelector('#answer-dialog[open]', { hidden: true })
  const problem = (page) => textIn(page, '#answer-dialog .problem:not(:empty)')
  const isWrite = (request) => request.url().includes('/api/faqs') && request.method() !== 'GET'

  async function write(page, opener, fields) {
    await click(page, opener)
    for (const [name, text] of Object.entries(fields)) await page.locator(`#${name}`).fill(text)
  }

  await t.test("someone else's change is shown, and replacing it takes a button of its own", async (t) => {
    await add('Shared')
    const [{ page: first }, { page: second }] = [await openInbox(t, browser, demo), await openInbox(t, browser, demo)]
    await write(second, 'Edit: Shared', { answer: 'Never' })
    const requests = []
    second.on('request', (request) => requests.push(new URL(request.url()).pathname))
    await write(first, 'Edit: Shared', { answer: 'Always 🌙' })
    await click(first, 'Save')
    await second.waitForSelector('#faqs .answer::-p-text(Always)')
    t.strictSame([...new Set(requests)], ['/api/changes'], 'the other tab gets the change, and fetches no list')

    await second.focus('#question')
    for (const _press of [1, 2]) {
      await second.keyboard.press('Enter')
      t.equal(await problem(second), 'Someone has changed this answer.')
    }
    t.equal(await textIn(second, '#their-answer:not([hidden]) .answer'), 'Always 🌙')
    t.strictSame([await valueIn(second, '#answer'), await answersTo('Shared')], ['Never', ['Always 🌙']])
    t.strictSame(await seriousViolations(second), [])
    await click(second, 'Replace their version')
    await closed(second)
    t.strictSame(await answersTo('Shared'), ['Never'])
  })

  await t.test('a late answer touches only its own edit', async (t) => {
    const [slowId] = [await add('Slow'), await add('Other')]
    const { page } = await openInbox(t, browser, demo)
    const held = await hold(page, (request) => request.postData()?.includes('Late'))
    for (const isRefused of [false, true]) {
      await write(page, 'Edit: Slow', { answer: `Late ${isRefused}` })
      await click(page, 'Save')
      await page.waitForSelector('#answer-dialog [aria-busy=true]')
      await click(page, 'Close')
      t.equal(await textIn(page, '#answer-drafts .prefix'), 'Saving…')
      await write(page, 'Edit: Other', { answer: `Mine ${isRefused}` })
      if (isRefused) await demo.call('PATCH', `/api/faqs/${slowId}`, { answer: 'Theirs' })
      await (await held()).continue()
      await page.waitForSelector('#answer-drafts .prefix::-p-text(Saving)', { hidden: true })
      t.strictSame(await textsOf(page, '#answer-dialog[open] :is(.problem, #their-answer:not([hidden]))'), [''])
      await click(page, 'Save')
      await closed(page)
      t.strictSame(await answersTo('Other'), [`Mine ${isRefused}`])
      t.strictSame(await answersTo('Slow'), [isRefused ? 'Theirs' : 'Late false'])
      await page.waitForSelector(`#faqs .answer::-p-text(${isRefused ? 'Theirs' : 'Late false'})`)
    }
    t.match(await textIn(page, '.toast p'), /^“Slow” was not saved/)
    await click(page, 'Open')
    t.equal(await valueIn(page, '#answer'), 'Late true')
  })

  await t.test('a save whose answer was lost is stored once, also if its text has changed since', async (t) => {
    const { page } = await openInbox(t, browser, demo)
    const lose = await loseAnswer(page, demo, isWrite)
    const cases = [
      ['New answer', { question: 'Lost', answer: 'One' }],
      ['Edit: Lost', { answer: 'Two' }],
      ['Edit: Lost', { answer: 'Three' }, 'Four'],
      ['New answer', { question: 'Lost too', answer: 'One' }, 'Two'],
    ]
    for (const [opener, fields, later] of cases) {
      lose()
      await write(page, opener, fields)
      await click(page, 'Save')
      t.equal(await problem(page), 'The server cannot be reached.')
      if (later) await page.locator('#answer').fill(later)
      await click(page, 'Save')
      await closed(page)
      t.strictSame(await answersTo(fields.question ?? 'Lost'), [later ?? fields.answer])
      await page.waitForSelector(`#faqs .answer::-p-text(${later ?? fields.answer})`)
    }
  })

  await t.test('two deletes in a row can both be undone', async (t) => {
    const { page } = await openInbox(t, browser, demo)
    for (const question of ['One', 'Two']) {
      await add(question)
      await click(page, `Edit: ${question}`)
      await click(page, 'Delete')
      await closed(page)
    }
    t.strictSame(await textsOf(page, '.toast p'), ['Deleted “One”', 'Deleted “Two”'])
    t.strictSame(await seriousViolations(page), [])
    for (const left of [1, 0]) {
      await page.click('.toast button', { count: 2 })
      await waitFor('the toast to go', async () => (await textsOf(page, '.toast')).length === left)
    }
    t.strictSame([await answersTo('One'), await answersTo('Two')], [['First'], ['First']])
  })

  await t.test('a double click inserts an answer once', async (t) => {
    const { page } = await openInbox(t, browser, demo, '/conversations/1')
    await page.locator('.use:enabled ::-p-text(When are you open?)').click({ count: 2 })
    t.equal(await valueIn(page, '#reply'), 'We are open Monday to Friday, from 9:00 to 18:00.')
  })

  await t.test('typed text outlives Back, Escape and its tab, until it is cancelled', async (t) => {
    let { page } = await openInbox(t, browser, demo)
    await page.locator('#conversations a').click()
    await write(page, 'New answer', { question: 'Half', answer: 'a thought' })
    await page.goBack()
    await closed(page)
    await click(page, 'Not saved: Half')
    await page.keyboard.press('Escape')
    page = await reopen(page)
    await click(page, 'Not saved: Half')
    t.equal(await valueIn(page, '#answer'), 'a thought')
    await click(page, 'Cancel')
    await closed(page)
    t.equal(await page.evaluate(() => localStorage.length), 0)
  })

  await t.test('a blank or overlong answer is pointed out, and nothing is cut', async (t) => {
    const { page } = await openInbox(t, browser, demo)
    await write(page, 'New answer', { question: 'Bad', answer: '   ' })
    await click(page, 'Save')
    t.ok(await page.$('#answer-dialog[open] #answer:invalid'))
    await paste(page, '#answer', 'x'.repeat(5000))
    await click(page, 'Save')
    t.equal(await problem(page), 'Too long: 5,000 characters, and the limit is 4,096.')
    t.strictSame([(await valueIn(page, '#answer')).length, await answersTo('Bad')], [5000, []])
  })

  await t.test('a narrow window reaches them with no conversation open', async (t) => {
    for (const viewport of [PHONE, { width: 900, height: 700 }]) {
      const { page } = await openInbox(t, browser, demo, '/', viewport)
      await click(page, 'Saved answers')
      await write(page, 'New answer', { question: `At ${viewport.width}`, answer: 'Narrow' })
      await click(page, 'Save')
      await closed(page)
      t.strictSame(await answersTo(`At ${viewport.width}`), ['Narrow'])
    }
  })
})
