import cookie from '@fastify/cookie'
import pairApi from '@pair/api'
import pairOpenApiSchema, { strictValidatorCompiler } from '@pair/openapi-schema'
import pairPush from '@pair/push-client'
import { createKyselyStore } from '@pair/push-client/kysely'
import { ApiError } from '@pair/request'
import { createWhatsAppClient } from '@pair/whatsapp'
import Fastify, { type FastifyError, type FastifyInstance, type FastifyReply } from 'fastify'
import { cookieOf, createAuth } from './auth/auth.js'
import { createSignIns } from './auth/sign-ins.js'
import type { Config } from './config/config.js'
import { openDatabase, openRedis, queueStoreOf } from './connections.js'
import { openInbox } from './inbox/inbox.js'
import { models } from './models.js'
import { createNotifier } from './notifier.js'
import { addPages } from './pages.js'
import { repeat } from './repeat.js'
import { addChangeRoute } from './routes/changes.js'
import { addConversationRoutes } from './routes/conversations.js'
import { addFaqRoutes } from './routes/faqs.js'
import { addMessageRoutes } from './routes/messages.js'
import { addReplyRoutes } from './routes/replies.js'
import { addHealthRoute, addSimulatorRoute, addTestNotificationRoute } from './routes/service.js'
import { addSessionRoutes } from './routes/session.js'
import { createEventHandler } from './whatsapp/handle-event.js'
import { startMetaSimulator } from './whatsapp/meta-simulator.js'
import { startReplies } from './whatsapp/replies.js'
import { createTemplates } from './whatsapp/templates.js'
import { webhookOptions } from './whatsapp/webhook.js'

/** Fastify refuses a URL that it cannot route before any plugin could answer in the envelope. */
function refuseUrl({ statusCode, message }: FastifyError, _request: unknown, reply: FastifyReply): void {
  const error = new ApiError(statusCode === 414 ? 'URI_TOO_LONG' : 'BAD_REQUEST', {}, { statusCode, message })
  reply.code(error.statusCode).send(error.toJSON())
}

/** The whole demo, ready to listen. `close()` releases everything, last opened first. */
export async function buildApp(config: Config): Promise<FastifyInstance> {
  const { env } = config
  const app = Fastify({ logger: { level: config.logLevel }, frameworkErrors: refuseUrl })

  const db = await openDatabase(config)
  app.addHook('onClose', () => db.destroy())
  const redis = config.redisUrl && (await openRedis(config.redisUrl))
  app.addHook('onClose', async () => redis?.disconnect())
  const queueStore = queueStoreOf(config, redis)

  await addPages(app)
  await app.register(pairOpenApiSchema, { db, models })
  const inbox = await openInbox(db, app.schemaGenerator)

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
  const replies = await startReplies(app, db, inbox.messages, whatsapp)
  const onEvent = createEventHandler(inbox.messages, replies, await createNotifier(app, signIns, queueStore))

  await repeat(app, 5000, signIns.endStale)

  await app.register(pairApi, {
    prefix: '/api',
    authenticate: auth.userOf,
    failedAuth: { credential: cookieOf },
    cors: { allowedOrigins: config.corsOrigins },
    whatsapp: await webhookOptions(app, onEvent, queueStore),
    db,
    redis,
    env,
    async routes(api) {
      api.setValidatorCompiler(strictValidatorCompiler(api))
      addConversationRoutes(api, inbox)
      addReplyRoutes(api, inbox, replies, createTemplates(whatsapp))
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
