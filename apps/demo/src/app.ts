import cookie from '@fastify/cookie'
import pairApi from '@pair/api'
import pairOpenApiSchema, { strictValidatorCompiler } from '@pair/openapi-schema'
import pairPush from '@pair/push-client'
import { createKyselyStore } from '@pair/push-client/kysely'
import pairRequest from '@pair/request'
import { createWhatsAppClient } from '@pair/whatsapp'
import Fastify, { type FastifyInstance } from 'fastify'
import { createAuth } from './auth.js'
import type { Config } from './config/config.js'
import { openDatabase } from './database/open-database.js'
import { createEventHandler } from './inbox/handle-event.js'
import { createMessageStore } from './inbox/message-store.js'
import { startMetaSimulator } from './inbox/meta-simulator.js'
import { createNotifier } from './inbox/notifier.js'
import { type Message, models } from './models.js'
import { openRedis } from './open-redis.js'
import { addPages } from './pages.js'
import { refuseUrl } from './refuse-url.js'
import { addFaqRoutes } from './routes/faqs.js'
import { addHealthRoute } from './routes/health.js'
import { addMessageRoutes } from './routes/messages.js'
import { errorSchema } from './routes/schemas.js'
import { addSessionRoutes } from './routes/session.js'
import { addSimulatorRoute } from './routes/simulator.js'
import { addTestNotificationRoute } from './routes/test-notification.js'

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
  app.addSchema(errorSchema)

  const auth = createAuth(config)
  await app.register(cookie)
  // The push routes take only the cookie: outside the API, nothing would count wrong guesses at the token.
  await app.register(pairRequest, { user: auth.userByCookie, env })
  await app.register(pairPush, { store: createKyselyStore(db), serviceWorker: true, env })

  const messages = createMessageStore(db, await app.schemaGenerator.codec<Message>('Message'))
  const simulator = config.simulatesMeta ? await startMetaSimulator(app, config) : undefined

  await app.register(pairApi, {
    prefix: '/api',
    authenticate: (request) => auth.userByBearer(request) ?? auth.userByCookie(request),
    cors: { allowedOrigins: config.corsOrigins },
    whatsapp: { onEvent: createEventHandler(messages, createNotifier(app, redis)) },
    redis,
    env,
    async routes(api) {
      api.setValidatorCompiler(strictValidatorCompiler(api))
      addHealthRoute(api, db)
      addSessionRoutes(api, auth, config.simulatesMeta)
      addMessageRoutes(api, messages, simulator?.client ?? createWhatsAppClient({ env }))
      if (simulator) addSimulatorRoute(api, simulator)
      addTestNotificationRoute(api)
      await addFaqRoutes(api, db)
    },
  })
  return app
}
