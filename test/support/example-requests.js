// What the first example of each package's README needs, and a request that it answers with 200.
import { generateVapidKeys } from '../../packages/push-client/dist/index.js'

const { publicKey, privateKey } = generateVapidKeys()
export const EXAMPLE_SETTINGS = {
  API_TOKEN: 'a-long-random-token',
  PUSH_VAPID_PUBLIC: publicKey,
  PUSH_VAPID_PRIVATE: privateKey,
  PUSH_VAPID_SUBJECT: 'mailto:ops@example.com',
  WHATSAPP_CLOUD_ACCESS_TOKEN: 'unused',
  WHATSAPP_CLOUD_API_BASE_URL: 'http://127.0.0.1',
  WHATSAPP_CLOUD_PHONE_NUMBER_ID: '1',
  WHATSAPP_CLOUD_APP_SECRET: 'secret',
  WHATSAPP_CLOUD_WEBHOOK_VERIFY_TOKEN: 'token',
}
export const EXAMPLE_REQUESTS = {
  request: { path: '/signups?email=a@example.com', method: 'POST' },
  cors: { path: '/note', method: 'PUT' },
  throttle: { path: '/' },
  'push-client': { path: '/push/public-key' },
  'openapi-schema': { path: '/faqs' },
  crud: { path: '/products?sort=-price' },
  whatsapp: { path: '/api/whatsappWebhook?hub.mode=subscribe&hub.verify_token=token&hub.challenge=1' },
  api: { path: '/api/profile', headers: { authorization: 'Bearer a-long-random-token' } },
}
