import { createHmac } from 'node:crypto'
import { readFileSync } from 'node:fs'
import { createApp } from '@pair/test-support'
import pairWhatsApp from '@pair/whatsapp'
import { batchPayload, textPayload } from '@pair/whatsapp/testing'

export const PATH = '/api/whatsappWebhook'
export const SECRETS = { verifyToken: 'the-verify-token', appSecret: 'the-app-secret', env: {} }

export function fixture(name) {
  return readFileSync(new URL(`../fixtures/webhooks/${name}`, import.meta.url), 'utf8')
}

export async function webhookApp(t, options = {}, serverOptions = {}) {
  const app = createApp(t, serverOptions)
  const hasHandler = options.handleWebhook || options.queue
  await app.register(pairWhatsApp, { ...SECRETS, ...(!hasHandler && { onEvent() {} }), ...options })
  return app
}

/** Signs without the package's code, so that a fault there cannot cancel itself out. */
export function delivery(payload, { secret = SECRETS.appSecret, url = PATH, headers = {} } = {}) {
  const body = typeof payload === 'string' || Buffer.isBuffer(payload) ? payload : JSON.stringify(payload)
  const signature = `sha256=${createHmac('sha256', secret).update(body).digest('hex')}`
  const all = { 'content-type': 'application/json', 'x-hub-signature-256': signature, ...headers }
  const given = Object.entries(all).filter(([, value]) => value !== undefined)
  return { method: 'POST', url, body, headers: Object.fromEntries(given) }
}

/** A delivery of one text message for each id, each from a customer of its own. */
export function messagesApart(...ids) {
  const from = (id) => `US.${Buffer.from(id).toString('hex')}`
  return delivery(batchPayload(ids.map((messageId) => textPayload({ from: from(messageId), text: 'Hi', messageId }))))
}

/** A delivery of one text message for each id, all from one customer. */
export function messages(...ids) {
  return delivery(batchPayload(ids.map((messageId) => textPayload({ from: '12025550142', text: 'Hi', messageId }))))
}

export function change(value, { field = 'messages', account = '1' } = {}) {
  return { object: 'whatsapp_business_account', entry: [{ id: account, changes: [{ field, value }] }] }
}

export function outcome(response) {
  return [response.statusCode, response.json().code]
}

/** A promise that the test resolves, to hold a handler at a known point. */
export function gate() {
  let open
  const opened = new Promise((resolve) => {
    open = resolve
  })
  return { open, opened }
}

/** The same work for each event, through either kind of handler. */
export const HANDLERS = {
  onEvent: (work) => ({ onEvent: work }),
  handleWebhook: (work) => ({
    async handleWebhook(events) {
      for (const event of events) await work(event)
    },
  }),
}
