import type { PushNotification } from '@pair/push-client'
import { createPushQueue, createPushWorker } from '@pair/push-client/bullmq'
import type { FastifyInstance } from 'fastify'
import type { Redis } from 'ioredis'
import { STAFF } from '../auth.js'

/** Tells the staff of a new message, without waiting for their push services. */
export type Notifier = (messageId: number, sender: string, text: string) => Promise<void>

/** A push holds under 4 KB. */
function clip(text: string, length: number): string {
  const characters = [...text.slice(0, 2 * length + 1)]
  return characters.length > length ? `${characters.slice(0, length).join('')}…` : text
}

function notificationOf(messageId: number, sender: string, text: string): PushNotification {
  // A message that is delivered again has the same tag, and so shows once.
  return { title: clip(sender, 60), body: clip(text, 240), tag: `message-${messageId}`, url: '/', icon: '/icon.svg' }
}

export function createNotifier(app: FastifyInstance, redis: Redis | undefined): Notifier {
  if (!redis) {
    return async (...message) => {
      app.push
        .sendToUser(STAFF.id, notificationOf(...message))
        .catch((err) => app.log.error({ err }, 'could not notify'))
    }
  }

  const queue = createPushQueue({ redis })
  const worker = createPushWorker({ redis, sender: app.push })
  app.addHook('onClose', async () => {
    await Promise.all([queue.close(), worker.close()])
  })
  return async (...message) => {
    await queue.sendToUser(STAFF.id, notificationOf(...message))
  }
}
