import type { FastifyInstance } from 'fastify'
import { lineage, PolicyDirectory } from './directory.js'
import { addCorsHooks } from './hooks.js'
import { type PairCorsOptions, readOptions } from './options.js'
import { createPolicy } from './policy.js'

declare module 'fastify' {
  interface FastifyContextConfig {
    /** `false` leaves this route without CORS headers, and its OPTIONS requests to the app. */
    cors?: false
  }
}

const DIRECTORY = Symbol.for('pair.cors.directory')

/** One pair of hooks serves every registration. They sit on the root, where a preflight that has no route arrives. */
function directoryOf(app: FastifyInstance): PolicyDirectory {
  const root: FastifyInstance & { [DIRECTORY]?: PolicyDirectory } = lineage(app).at(-1) ?? app
  if (root[DIRECTORY] === undefined) {
    const directory = new PolicyDirectory(root)
    root[DIRECTORY] = directory
    addCorsHooks(root, directory)
    root.addHook('onReady', async () => directory.seal())
  }
  return root[DIRECTORY]
}

export async function pairCors(app: FastifyInstance, options: PairCorsOptions): Promise<void> {
  const policy = await createPolicy(readOptions(options))
  directoryOf(app).add(app, policy)
  app.addHook('onReady', async () => {
    if (lineage(app).some((scope) => scope.hasPlugin('@fastify/cors'))) {
      throw new Error('@pair/cors and @fastify/cors cover the same routes, and would overwrite each other: remove one')
    }
  })
}
