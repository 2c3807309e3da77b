import { MissingOptionError } from '@pair/core/errors'
import type { Env } from '@pair/core/options'
import pairWhatsApp from '@pair/whatsapp'
import type { FastifyInstance, FastifySchema } from 'fastify'

export const WEBHOOK_PATH = '/whatsappWebhook'
export const WEBHOOK_SECRETS = ['WHATSAPP_CLOUD_WEBHOOK_VERIFY_TOKEN', 'WHATSAPP_CLOUD_APP_SECRET']

/** Each registration of `@pair/whatsapp` adds its full path to this set on the HTTP server. */
const PATHS = Symbol.for('pair.whatsapp.webhookPaths')
// Matches the same URL, but as a parameter: the app's own webhook there is then no duplicate, and takes precedence.
const YIELDING_PATH = `/:webhook(^${WEBHOOK_PATH.slice(1)}$)`

export interface DefaultWebhook {
  env: Env
  /** A secret that the environment lacks. */
  missing: string | undefined
}

/**
 * The webhook that secrets in the environment switch on. It answers Meta's handshake, and gives way to an app that
 * registers `@pair/whatsapp` itself, before or after.
 */
export async function addDefaultWebhook(api: FastifyInstance, { env, missing }: DefaultWebhook): Promise<void> {
  const path = api.prefix.replace(/\/$/, '') + WEBHOOK_PATH
  api.addHook('onReady', async () => {
    const paths: Set<string> | undefined = Reflect.get(api.server, PATHS)
    if (missing === undefined && !paths?.has(path)) {
      api.log.warn(
        `@pair/api: ${path} acknowledges events and drops them; pass whatsapp: { onEvent }, or whatsapp: false`,
      )
    }
    if (missing !== undefined && !paths?.size) {
      throw new MissingOptionError(`@pair/api: the WhatsApp webhook needs ${missing}; set it, or pass whatsapp: false`)
    }
  })
  if (missing !== undefined) return

  await api.register(async function defaultWebhook(scope) {
    scope.addHook('onRoute', (route) => {
      route.schema = { ...route.schema, hide: true } as FastifySchema
    })
    await scope.register(pairWhatsApp, { path: YIELDING_PATH, env, onEvent() {} })
  })
}
