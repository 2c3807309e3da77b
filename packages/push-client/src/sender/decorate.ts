import { InvalidOptionError } from '@pair/core/errors'
import type { FastifyInstance } from 'fastify'
import { OWNER } from '../owner.js'
import type { PushStore } from '../store/push-store.js'
import type { SenderConfig } from './options.js'
import { buildSender, senderParts } from './sender.js'

/** The store of an earlier registration in this very scope, such as one under another prefix. */
export function earlierStoreOf(app: FastifyInstance): PushStore | undefined {
  return Object.hasOwn(app, 'push') ? senderParts.get(app.push)?.courier.options.store : undefined
}

/** Adds `app.push`, and closes it with the server. */
export function decorateWithSender(app: FastifyInstance, config: SenderConfig): void {
  const earlierStore = earlierStoreOf(app)
  if (earlierStore) {
    if (earlierStore === config.store && app.push.publicKey === config.publicKey) return
    throw new InvalidOptionError(
      `${OWNER}: app.push has the store and keys of its first registration. Pass the same store and vapid, or ` +
        'register this one in a scope of its own',
    )
  }

  const sender = buildSender(config)
  app.decorate('push', sender)
  // Fastify waits for its requests before it runs `onClose`, and one of them may be waiting for a broadcast.
  app.addHook('preClose', async () => {
    const resume = senderParts.get(sender)?.interrupt()
    // The app's own `onClose` hooks can still send.
    app.server.once('close', () => resume?.())
  })
  app.addHook('onClose', () => sender.close())
}
