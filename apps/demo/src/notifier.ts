import type { PushNotification } from '@pair/push-client'
import type { FastifyInstance } from 'fastify'
import { type SignIns, STAFF } from './auth/sign-ins.js'
import type { QueueStore } from './connections.js'

interface Arrival {
  messageId: number
  conversationId: number
  sender: string
  text: string
}

/** Tells the staff of a new message, without waiting for their push services. */
export type Notifier = (arrival: Arrival) => Promise<void>

type Send = (notification: PushNotification) => unknown

/** A push holds under 4 KB. */
function clip(text: string, length: number): string {
  const characters = [...text.slice(0, 2 * length + 1)]
  return characters.length > length ? `${characters.slice(0, length).join('')}…` : text
}

function sendDirectly(app: FastifyInstance): Send {
  return (notification) => {
    app.push.sendToUser(STAFF.id, notification).catch((err) => app.log.error({ err }, 'could not notify'))
  }
}

async function sendThroughQueue(app: FastifyInstance, store: QueueStore): Promise<Send> {
  const { createPushQueue, createPushWorker } = await import('@pair/push-client/bullmq')
  const queue = createPushQueue(store)
  const worker = createPushWorker({ ...store, sender: app.push })
  app.addHook('onClose', async () => {
    await Promise.all([queue.close(), worker.close()])
  })
  return (notification) => queue.sendToUser(STAFF.id, notification)
}

export async function createNotifier(app: FastifyInstance, signIns: SignIns, store?: QueueStore): Promise<Notifier> {
  const send = store ? await sendThroughQueue(app, store) : sendDirectly(app)

  return async ({ messageId, conversationId, sender, text }) => {
    // A browser whose sign-in has just expired must not hear of this message.
    await signIns.endStale()
    await send({
      title: clip(sender, 60),
      body: clip(text, 240),
      // A message that is delivered again has the same tag, and so shows once.
      tag: `message-${messageId}`,
      url: `/conversations/${conversationId}`,
      icon: '/icon.svg',
    })
  }
}
