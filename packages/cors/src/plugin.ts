import type { FastifyInstance } from 'fastify'
import { lineage, PolicyDirectory } from './directory.js'
import { ConflictError } from './errors.js'
import { addCorsHooks } from './hooks.js'
import { type PairCorsOptions, readOptions } from './options.js'
import { Policy } from './policy.js'

const DIRECTORY = Symbol.for('pair.cors.directory')

/** One pair of hooks serves every registration. They sit on the root, where a preflight that has no route arrives. */
function directoryOf(app: FastifyInstance): PolicyDirectory {
  const root: FastifyInstance & { [DIRECTORY]?: PolicyDirectory } = lineage(app).at(-1) ?? app
  if (root[DIRECTORY] === undefined) {
    const directory = new PolicyDirectory(root)
    root[DIRECTORY] = directory
    addCorsHooks(root, directory)
    root.addHook('onReady', async function checkCorsRoutes() {
      directory.seal()
    })
  }
  return root[DIRECTORY]
}

export async function pairCors(app: FastifyInstance, options: PairCorsOptions): Promise<void> {
  directoryOf(app).add(app, new Policy(app, readOptions(options, app.log)))
  app.addHook('onReady', async function refuseFastifyCors() {
    if (lineage(app).some((scope) => scope.hasPlugin('@fastify/cors'))) {
      throw new ConflictError(
        '@pair/cors and @fastify/cors cover the same routes, and would overwrite each other: remove one',
      )
    }
  })
}
