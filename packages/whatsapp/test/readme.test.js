import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { freePort, run, startProcess, tempDirectory, waitFor } from '@pair/test-support'
import { handshakeRequest, signedRequest, textPayload } from '@pair/whatsapp/testing'
import t from 'tap'
import { startGraph } from './support/client.js'

const cwd = new URL('..', import.meta.url)
const readme = readFileSync(new URL('README.md', cwd), 'utf8')

function exampleUnder(heading) {
  const [, code] = new RegExp(`## ${heading}.*?\`\`\`ts\\n(.*?)\`\`\``, 's').exec(readme)
  return [
    '--input-type=module',
    '--eval',
    code.replace("'bot.db'", JSON.stringify(join(tempDirectory('bot'), 'bot.db'))),
  ]
}

t.test("the README's echo bot answers each message once", async (t) => {
  const { graph } = await startGraph(t)
  const env = {
    PORT: String(await freePort()),
    WHATSAPP_CLOUD_API_BASE_URL: graph.clientOptions.baseUrl,
    WHATSAPP_CLOUD_ACCESS_TOKEN: graph.clientOptions.accessToken,
    WHATSAPP_CLOUD_PHONE_NUMBER_ID: graph.clientOptions.phoneNumberId,
    WHATSAPP_CLOUD_APP_SECRET: 'secret',
    WHATSAPP_CLOUD_WEBHOOK_VERIFY_TOKEN: 'token',
  }
  const bot = startProcess(process.execPath, exampleUnder('An echo bot'), { cwd, env })
  t.teardown(() => bot.stop())
  const [, origin] = await bot.waitForOutput(/listening at (http:[^"]+)"/)
  const send = (request) => fetch(origin + request.url, request)

  t.equal(await (await send(handshakeRequest({ env, challenge: '7' }))).text(), '7')
  const [first, second] = ['Ciao ☕', 'unanswered'].map((text) =>
    signedRequest(textPayload({ from: 'IT.199', text }), { env }),
  )
  for (const request of [first, first]) t.equal((await send(request)).status, 200)
  await waitFor('the echo', () => graph.sends.length === 1)
  graph.failNext('disconnect')
  t.equal((await send(second)).status, 200)
  await waitFor('the second echo', () => graph.sends.length === 2)
  t.equal(await bot.stop('SIGTERM'), 0)
  t.strictSame(
    graph.sends.map(({ recipient, body }) => [recipient, body.text.body]),
    [
      ['IT.199', 'Ciao ☕'],
      ['IT.199', 'unanswered'],
    ],
  )
})

t.test("the README's test runs, and its process ends by itself", async (t) => {
  t.equal(await run(process.execPath, exampleUnder('Test kit'), { cwd }), '')
})
