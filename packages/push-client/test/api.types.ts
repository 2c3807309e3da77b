import pairPush, {
  createPushSender,
  type PushCounts,
  type PushDevice,
  type PushResult,
  type PushStore,
} from '@pair/push-client'
import { PairPush } from '@pair/push-client/browser'
import { createPushQueue, createPushWorker, type JobStatus } from '@pair/push-client/bullmq'
import { createKyselyStore, migrate, migrations } from '@pair/push-client/kysely'
import { startPushService } from '@pair/push-client/testing'
import { installPush } from '@pair/push-client/worker'
import type { FastifyInstance } from 'fastify'
import type { Redis } from 'ioredis'
import { type Kysely, Migrator } from 'kysely'
import { Pool } from 'pg'
import { exactly } from '../../../test/support/exactly.js'

declare const app: FastifyInstance
declare const db: Kysely<{ orders: { id: number } }>
declare const redis: Redis
declare const order: { id: number; placedAt: Date }

const store = createKyselyStore(db)
exactly<PushStore>()(store)
await migrate(db)
new Migrator({ db, provider: { getMigrations: async () => ({ ...migrations }) } })

const service = await startPushService()
app.register(pairPush, { store, prefix: '/api', routeConfig: { public: true }, ...service.options })
app.register(pairPush, { userId: async (request) => request.id, vapid: { subject: process.env.SUBJECT } })
// @ts-expect-error a user is not an id
app.register(pairPush, { userId: () => ({ id: 1 }) })

exactly<PushResult[]>()(await app.push.sendToUser(7, { title: 'Hi', data: order }, { urgency: 'high' }))
exactly<PushResult>()(await app.push.send(service.subscribe(), { title: 'Hi' }))
exactly<PushCounts>()(await app.push.broadcast({ title: 'Hi' }, { onProgress: ({ sent }) => exactly<number>()(sent) }))
// @ts-expect-error a title is required
await app.push.sendToUser(7, { body: 'Hi' })
// @ts-expect-error not an urgency
await app.push.sendToUser(7, { title: 'Hi' }, { urgency: 'now' })

createPushWorker({ redis, sender: createPushSender({ store, logger: app.log }) })
createPushWorker({ redis: 'redis://127.0.0.1', sender: app.push })
const queue = createPushQueue({ redis })
exactly<{ jobId: string; duplicate: boolean }>()(
  await queue.sendToUser('ann', { title: 'Hi' }, { idempotencyKey: 'order-7' }),
)
// @ts-expect-error a queued broadcast has no progress
await queue.broadcast({ title: 'Hi' }, { onProgress: () => {} })

exactly<'unsupported' | 'needs-install' | 'denied' | 'off' | 'on'>()(await PairPush.getState())
exactly<PushSubscription>()(await PairPush.subscribe({ vapidPublicKey: app.push.publicKey, strict: true }))
// @ts-expect-error the key is required
await PairPush.subscribe({})

exactly<PushCounts>()(await app.push.sendToUsers([1, 2], (id) => ({ title: id.toFixed() })))
exactly<PushDevice[]>()(await createPushSender().listDevices(7))
exactly<JobStatus | null>()(await queue.status((await queue.sendToUsers(new Set(['a']), { title: 'Hi' })).jobId))
// @ts-expect-error a time is a Date
await queue.broadcast({ title: 'Hi' }, { at: '2030-01-01' })
await PairPush.refresh({ vapidPublicKey: 'key', registration: navigator.serviceWorker.getRegistration() })
installPush({ onShow: (push) => ({ ...push, silent: true }), onClick: async ({ action }) => action !== 'later' })

createPushWorker({
  postgres: new Pool(),
  sender: app.push,
  onResult: (result) => result.reason === 'no-device' || exactly<string>()(result.deviceId),
})
createPushQueue({ postgres: process.env.DATABASE_URL })
// @ts-expect-error a Kysely instance is not a pool
createPushQueue({ postgres: db })
exactly<boolean>()(await queue.cancel({ key: 'booking-7' }))
for await (const { id, mayHaveSucceeded } of queue.listFailed()) await queue.retry(id, { force: mayHaveSucceeded })
app.register(pairPush, { store, onReceipt: ({ event }) => exactly<'shown' | 'clicked'>()(event) })
