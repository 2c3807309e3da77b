import fastifyCors from '@fastify/cors'
import Fastify from 'fastify'
import type { CorsSettings } from './options.js'

/**
 * The headers that are the same for every request: what `@fastify/cors` answers to a preflight under these settings.
 * It is asked once, on a private instance, because on the host its `OPTIONS *` route clashes with catch-all routes and
 * with a second policy.
 */
export async function fixedHeaders(settings: CorsSettings): Promise<[name: string, value: string][]> {
  const { checkOrigin, methods, allowedHeaders, exposedHeaders, maxAge, credentials } = settings
  const standIn = Fastify().register(fastifyCors, {
    origin: checkOrigin ? [] : '*',
    methods,
    allowedHeaders,
    ...(exposedHeaders.length > 0 && { exposedHeaders }),
    maxAge,
    credentials,
    strictPreflight: false,
  })
  try {
    const { headers } = await standIn.inject({ method: 'OPTIONS', url: '/' })
    return Object.entries(headers)
      .filter(([name]) => name.startsWith('access-control-'))
      .map(([name, value]) => [name, String(value)])
  } finally {
    await standIn.close()
  }
}
