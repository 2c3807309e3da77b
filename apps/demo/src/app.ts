import cookie from '@fastify/cookie'
import pairApi from '@pair/api'
import pairOpenApiSchema, { strictValidatorCompiler } from '@pair/openapi-schema'
import pairPush from '@pair/push-client'
import { createKyselyStore } from '@pair/push-client/kysely'
import { createWhatsAppClient } from '@pair/whatsapp'
import Fastify, { type FastifyInstance } from 'fastify'
import { cookieOf, createAuth } from './auth/auth.js'
import { createSignIns } from './auth/sign-ins.js'
import type { Config } from './config/config.js'
import { openDatabase } from './database/open-database.js'
import { openInbox } from './inbox/inbox.js'
import { models } from './models.js'
import { createNotifier } from './notifier.js'
import { openRedis } from './open-redis.js'
import { addPages } from './pages.js'
import { refuseUrl } from './refuse-url.js'
import { repeat } from './repeat.js'
import { addChangeRoute } from './routes/changes.js'
import { addConversationRoutes } from './routes/conversations.js'
import { addFaqRoutes } from './routes/faqs.js'
import { addHealthRoute } from './routes/health.js'
import { addMessageRoutes } from './routes/messages.js'
import { addReplyRoutes } from './routes/replies.js'
import { addSessionRoutes } from './routes/session.js'
import { addSimulatorRoute } from './routes/simulator.js'
import { addTestNotificationRoute } from './routes/test-notification.js'
import { createEventHandler } from './whatsapp/handle-event.js'
import { startMetaSimulator } from './whatsapp/meta-simulator.js'
import { createReplies } from './whatsapp/replies.js'
import { webhookOptions } from './whatsapp/webhook.js'

/** The whole demo, ready to listen. `close()` releases everything, last opened first. */
export async function buildApp(config: Config): Promise<FastifyInstance> {
  const { env } = config
  const app = Fastify({ logger: { level: config.logLevel }, frameworkErrors: refuseUrl })

  const db = await openDatabase(config)
  app.addHook('onClose', () => db.destroy())
  const redis = config.redisUrl && (await openRedis(config.redisUrl))
  app.addHook('onClose', async () => redis?.disconnect())

  await addPages(app)
  await app.register(pairOpenApiSchema, { db, models })
  const inbox = await openInbox(db, config.dialect, app.schemaGenerator)

  const signIns = createSignIns(app, db, config)
  const auth = createAuth(config.token, signIns)
  await app.register(cookie)
  await app.register(pairPush, {
    store: createKyselyStore(db),
    serviceWorker: true,
    // Only the cookie: outside the API, nothing would count wrong guesses at the token.
    userId: async (request) => (await auth.userByCookie(request))?.id ?? null,
    onSubscribe: auth.onSubscribe,
    env,
  })
  await signIns.adoptDevices()

  const simulator = config.simulatesMeta ? await startMetaSimulator(app, config) : undefined
  const whatsapp = simulator?.client ?? createWhatsAppClient({ env })
  const replies = createReplies(inbox.messages, whatsapp)
  const onEvent = createEventHandler(inbox.messages, createNotifier(app, signIns, redis))

  await repeat(app, 5000, async () => {
    await signIns.endStale()
    await replies.markOverdue()
  })

  await app.register(pairApi, {
    prefix: '/api',
    authenticate: auth.userOf,
    failedAuth: { credential: cookieOf },
    cors: { allowedOrigins: config.corsOrigins },
    whatsapp: await webhookOptions(app, onEvent, redis),
    db,
    redis,
    env,
    async routes(api) {
      api.setValidatorCompiler(strictValidatorCompiler(api))
      addConversationRoutes(api, inbox)
      addReplyRoutes(api, inbox, replies, whatsapp)
      addMessageRoutes(api, inbox, replies)
      await addFaqRoutes(api, db)
      await addChangeRoute(api, db, inbox)
      addSessionRoutes(api, auth, config.simulatesMeta)
      addHealthRoute(api, db)
      addTestNotificationRoute(api)
      if (simulator) addSimulatorRoute(api, simulator)
    },
  })
  return app
}
