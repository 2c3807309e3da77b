import { mkdirSync, readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import {
  freePort,
  launchChromium,
  needs,
  openKysely,
  run,
  startProcess,
  tempDirectory,
  waitFor,
} from '@pair/test-support'
import t from 'tap'
import { guideFiles } from '../support/guides.js'
import { npm, ROOT } from '../support/packages.js'
import { compile, createLinkedProject } from '../support/project.js'

// Not in the workspace: it is 300 MB, which `npm start` would have to install.
const ADMIN_PACKAGES = ['react-admin@5.15.7', 'react@19', 'react-dom@19', '@types/react@19', '@types/react-dom@19']
const TOKEN = 'the-admin-token'
const ORDERS = 450

async function buildGuide() {
  const html = /^```html\n(.*?)^```$/ms.exec(readFileSync(join(ROOT, 'docs/guides/react-admin.md'), 'utf8'))[1]
  const files = { ...guideFiles('react-admin'), 'admin/index.html': html, 'admin/package.json': '{ "type": "module" }' }
  const cwd = createLinkedProject(files)
  const admin = join(cwd, 'admin')
  await npm(['install', '--prefer-offline', '--no-audit', ...ADMIN_PACKAGES], admin)
  await compile(cwd, {}, { files: ['server.ts'] })
  await compile(admin, { noEmit: true, jsx: 'react-jsx', module: 'preserve', types: [] })
  await run(join(ROOT, 'node_modules/.bin/vite'), ['build', 'admin'], { cwd })
  return cwd
}

t.test('react-admin on two resources', { ...needs('chromium'), timeout: 280_000 }, async (t) => {
  const cwd = await buildGuide()
  const PORT = String(await freePort())
  const server = startProcess(process.execPath, ['server.js'], { cwd, env: { PORT, ADMIN_TOKEN: TOKEN } })
  t.teardown(() => server.stop())
  await server.waitForOutput(/listening at/)

  const db = await openKysely(join(cwd, 'shop.db'))
  const numbers = (count) => Array.from({ length: count }, (_, index) => index + 1)
  await db
    .insertInto('customers')
    .values(numbers(150).map((id) => ({ id, name: `Customer ${id}` })))
    .execute()
  const order = (id) => ({
    id,
    customer_id: ((id - 1) % 150) + 1,
    item: `Item ${id}`,
    quantity: id % 100,
    version: 1,
    updated_at: '2030-01-01 00:00:00',
  })
  await db.insertInto('orders').values(numbers(ORDERS).map(order)).execute()
  const stored = (id) =>
    db
      .selectFrom('orders')
      .select(['customer_id', 'item', 'quantity', 'version'])
      .where('id', '=', id)
      .executeTakeFirst()

  const browser = await launchChromium()
  t.teardown(() => browser.close())
  const page = await browser.newPage()
  await page.setViewport({ width: 1280, height: 900 })
  page.on('dialog', (dialog) => dialog.accept(TOKEN))
  const open = (hash) => page.goto(`http://localhost:${PORT}/#/${hash}`)
  const click = (selector) => page.locator(selector).click()
  async function fill(name, text) {
    await page.locator(`input[name=${name}]`).click()
    await page.$eval(`input[name=${name}]`, (input) => input.select())
    await page.keyboard.type(text)
  }
  const sees = (text) =>
    waitFor(`"${text}"`, () => page.evaluate((wanted) => document.body.textContent.includes(wanted), text))
  const rows = () =>
    page.$$eval('tbody tr', (all) => all.map((row) => [...row.cells].slice(1).map((cell) => cell.textContent)))
  async function shows(what, column, expected) {
    const cells = async () => (await rows()).map((row) => row[column])
    await waitFor(what, async () => (await cells()).join() === expected.join()).catch(() => {})
    t.strictSame(await cells(), expected.map(String), what)
  }

  await open('orders')
  await shows('the first page', 0, numbers(10))
  await sees(`of ${ORDERS}`)

  await click('th [data-field=quantity]')
  await shows('sorted by quantity', 0, [100, 200, 300, 400, 1, 101, 201, 301, 401, 2])
  await fill('quantity', '7')
  await shows('filtered', 0, [7, 107, 207, 307, 407])
  await fill('q', 'item 30')
  await shows('searched as well', 0, [307])

  await open('orders?perPage=150&sort=id&order=ASC&filter={}')
  await shows(
    '150 references',
    1,
    numbers(150).map((id) => `Customer ${id}`),
  )

  const downloadPath = join(tempDirectory('downloads'), 'csv')
  mkdirSync(downloadPath)
  await (await browser.target().createCDPSession()).send('Browser.setDownloadBehavior', {
    behavior: 'allow',
    downloadPath,
  })
  await click('button[aria-label=Export]')
  await waitFor('the export', () => readdirSync(downloadPath).includes('orders.csv'))
  const exported = readFileSync(join(downloadPath, 'orders.csv'), 'utf8').trim().split('\n').slice(1)
  t.strictSame(
    exported.map((line) => Number.parseInt(line, 10)),
    numbers(ORDERS),
    'the export has every row',
  )

  await open('orders/create')
  await page.locator('input[name=customerId]').click()
  await page.keyboard.type('Customer 42')
  await click('li[role=option] ::-p-text(Customer 42)')
  await fill('item', 'Lamp, "large"')
  await fill('quantity', '3')
  await click('button[type=submit]')
  await sees('created')
  const id = ORDERS + 1
  t.strictSame(await stored(id), { customer_id: 42, item: 'Lamp, "large"', quantity: 3, version: 1 })

  async function edit(item, meanwhile) {
    await page.goto('about:blank')
    await open(`orders/${id}`)
    await waitFor(
      'the form',
      async () => (await page.$eval('input[name=item]', (input) => input.value)) === (await stored(id)).item,
    )
    await fill('item', item)
    await meanwhile?.()
    await click('button[type=submit]')
  }
  await edit('Lamp')
  await sees('updated')
  await sees(`of ${id}`)
  t.strictSame(await stored(id), { customer_id: 42, item: 'Lamp', quantity: 3, version: 2 })

  await edit('Mine', () => db.updateTable('orders').set({ item: 'Theirs', version: 3 }).where('id', '=', id).execute())
  await sees('has changed')
  t.strictSame(
    [(await stored(id)).item, await page.$eval('input[name=item]', (input) => input.value)],
    ['Theirs', 'Mine'],
  )

  await page.reload()
  await click('button.ra-delete-button')
  await click('button.ra-confirm')
  await sees('deleted')
  t.equal(await stored(id), undefined)
})
