import { createHash } from 'node:crypto'
import { readFile } from 'node:fs/promises'
import type { FastifyContextConfig, FastifyInstance } from 'fastify'
import { scriptSchema } from './schemas.js'

// A plugin that is registered under two prefixes serves its scripts once.
const urlsByServer = new WeakMap<object, Set<string>>()

export async function addScriptRoutes(
  app: FastifyInstance,
  config: FastifyContextConfig,
  serviceWorker: boolean,
): Promise<void> {
  // The host's compiler may not take JSON Schema.
  app.setSerializerCompiler(() => JSON.stringify)

  const served = urlsByServer.get(app.server) ?? new Set()
  urlsByServer.set(app.server, served)

  async function serve(url: string, file: string, summary: string): Promise<void> {
    const fullUrl = app.prefix.replace(/\/$/, '') + url
    if (served.has(fullUrl)) return
    served.add(fullUrl)
    const script = await readFile(new URL(`../assets/${file}`, import.meta.url))
    const etag = `"${createHash('sha256').update(script).digest('base64url')}"`
    app.get(url, { config: { ...config }, schema: scriptSchema(summary) }, function pushScript(request, reply) {
      reply.headers({ etag, 'cache-control': 'no-cache' })
      // The header may hold a list, and a proxy that compresses makes the tag weak.
      if (request.headers['if-none-match']?.includes(etag)) return reply.code(304).send()
      return reply.type('text/javascript; charset=utf-8').send(script)
    })
  }

  await serve('/assets/PairPush.js', 'PairPush.js', 'The browser helper')
  await serve('/assets/PairPush.sw.js', 'PairPush.sw.js', 'The service worker, for importScripts')
  if (serviceWorker) await serve('/sw.js', 'PairPush.sw.js', 'The service worker')
}
