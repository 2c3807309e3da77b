import type { FastifyInstance } from 'fastify'
import { lineage, PolicyDirectory } from './directory.js'
import { conflict } from './errors.js'
import { addCorsHooks } from './hooks.js'
import { FASTIFY_OPTIONS, type PairCorsOptions, readOptions } from './options.js'
import { Policy } from './policy.js'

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
  directoryOf(app).add(app, new Policy(app, readOptions(options)))
  for (const name of FASTIFY_OPTIONS.filter((each) => Reflect.get(options, each))) {
    app.log.warn(`@pair/cors: ${name} has no effect here; register it inside a plugin that has that ${name}`)
  }
  app.addHook('onReady', async () => {
    if (lineage(app).some((scope) => scope.hasPlugin('@fastify/cors'))) {
      throw conflict('@pair/cors and @fastify/cors cover the same routes, and would overwrite each other: remove one')
    }
  })
}
