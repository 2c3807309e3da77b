import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { startProcess, tempDirectory } from '@pair/test-support'
import { signedRequest, startGraphApi, textPayload } from '@pair/whatsapp/testing'
import { parse } from 'dotenv'
import Sqlite from 'libsql'

export const TOKEN = 'a-token-for-tests'
export const CUSTOMER = '+1 202 555 0142'

const MAIN = join(import.meta.dirname, '../../dist/main.js')

export const SETTINGS = Object.keys(parse(readFileSync(new URL('../../../../.env.example', import.meta.url))))
// A developer's own settings, Meta credentials above all, must not reach a test.
const UNSET = Object.fromEntries(SETTINGS.map((name) => [name, '']))

/** The demo as a process of its own, in `directory`, which is also its DATA_DIR. */
export function spawnDemo(t, env = {}, directory = tempDirectory('demo'), main = MAIN) {
  const running = startProcess(process.execPath, [main], {
    cwd: directory,
    env: { ...UNSET, PORT: '0', DATA_DIR: directory, ...env },
  })
  t.teardown(() => running.stop())
  return { ...running, directory }
}

export async function startDemo(t, env = {}, directory = undefined) {
  const running = spawnDemo(t, { DEMO_TOKEN: TOKEN, ...env }, directory)
  const [, origin] = await running.waitForOutput(/running at (\S+)\n/)
  const secrets = JSON.parse(readFileSync(join(running.directory, 'secrets.json'), 'utf8'))

  async function call(method, path, body, headers = { authorization: `Bearer ${TOKEN}` }) {
    const json = body !== undefined && { 'content-type': 'application/json' }
    const payload = typeof body === 'string' ? body : JSON.stringify(body)
    const response = await fetch(origin + path, { method, headers: { ...json, ...headers }, body: payload })
    return { status: response.status, headers: response.headers, body: await response.json().catch(() => undefined) }
  }

  /** Posts a payload as Meta would, and gives the status. */
  async function deliver(payload) {
    const request = signedRequest(payload, { appSecret: env.WHATSAPP_CLOUD_APP_SECRET ?? secrets.webhookSecret })
    const response = await fetch(origin + request.url, request)
    await response.arrayBuffer()
    return response.status
  }

  async function signIn() {
    const { headers } = await call('POST', '/api/session', { token: env.DEMO_TOKEN ?? TOKEN }, {})
    return { cookie: headers.get('set-cookie').split(';')[0] }
  }

  async function allMessages() {
    const messages = []
    for (let query = ''; ; query = `?before=${messages[0].id}`) {
      const { body } = await call('GET', `/api/messages${query}`)
      if (body.length === 0) return messages
      messages.unshift(...body)
    }
  }

  const receive = (text, options) => deliver(textPayload({ from: CUSTOMER, name: 'Customer', text, ...options }))
  const conversations = async (query = '') => (await call('GET', `/api/conversations?${query}`)).body.data
  return { ...running, origin, secrets, call, deliver, receive, signIn, allMessages, conversations }
}

/** Runs a statement on a demo's SQLite file, such as one that makes time pass. */
export function alterData({ directory }, statement) {
  const database = new Sqlite(join(directory, 'demo.sqlite'))
  database.exec(`pragma busy_timeout = 10000; ${statement}`)
  database.close()
}

export const fixture = (commit, file) => join(import.meta.dirname, '../fixtures', commit, file)

export const secondsAgo = (seconds) => Math.floor(Date.now() / 1000) - seconds

/** A local Graph API that the test controls, and the settings with which the demo takes it for Meta's. */
export async function startMeta(t, options) {
  const graph = await startGraphApi(options)
  t.teardown(() => graph.close())
  const { baseUrl, accessToken, phoneNumberId, accountId } = graph.clientOptions
  const env = {
    WHATSAPP_CLOUD_API_BASE_URL: baseUrl,
    WHATSAPP_CLOUD_ACCESS_TOKEN: accessToken,
    WHATSAPP_CLOUD_PHONE_NUMBER_ID: phoneNumberId,
    WHATSAPP_CLOUD_ACCOUNT_ID: accountId,
    WHATSAPP_CLOUD_APP_SECRET: 'from-meta',
  }
  return { graph, env }
}
