import type { FastifyInstance } from 'fastify'

// @pair/api reads this, and leaves out its automatic webhook where the app has registered its own.
const WEBHOOK_PATHS = Symbol.for('pair.whatsapp.webhookPaths')

/** Records the webhook's full path on the HTTP server, which every scope of an app shares. */
export function recordWebhookPath({ server, prefix }: FastifyInstance, path: string): void {
  const shared: typeof server & { [WEBHOOK_PATHS]?: Set<string> } = server
  shared[WEBHOOK_PATHS] ??= new Set()
  // As Fastify joins them.
  shared[WEBHOOK_PATHS].add(prefix.endsWith('/') ? prefix + path.slice(1) : prefix + path)
}
