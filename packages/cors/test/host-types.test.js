import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { run } from '@pair/test-support'
import t from 'tap'

const MODULES = join(import.meta.dirname, '../../../node_modules')
const IMPORTS = `
import cors, { type FastifyCorsOptions } from '@fastify/cors'
import rateLimit from '@fastify/rate-limit'
import Fastify from 'fastify'
import '../../../packages/api/dist/index.js'
import '../../../packages/throttle/dist/rate-limit/index.js'
const app = Fastify().register(cors).register(rateLimit)
app.get('/', { config: { cors: { origin: 'https://a.test' }, rateLimit: { max: 1 } } }, async () => 'ok')
`
const declaring = (type) => `${IMPORTS}declare module 'fastify' { interface FastifyContextConfig { cors?: ${type} } }`
const HOSTS = {
  'declares nothing': IMPORTS,
  "declares @fastify/cors's options": declaring('FastifyCorsOptions | false'),
  'declares a type of its own': declaring('{ origin: string }'),
}

// Each is a program of its own, since a declaration holds for the whole of one.
t.test("a host with the @fastify plugins' route config compiles beside @pair/api", { timeout: 120_000 }, async (t) => {
  mkdirSync(join(MODULES, '.cache'), { recursive: true })
  const directory = mkdtempSync(join(MODULES, '.cache/host-'))
  t.teardown(() => rmSync(directory, { recursive: true }))
  const options = '--ignoreConfig --noEmit --strict --skipLibCheck --module nodenext --types node'.split(' ')
  for (const [name, source] of Object.entries(HOSTS)) {
    writeFileSync(join(directory, 'host.mts'), source)
    await t.resolves(run(join(MODULES, '.bin/tsc'), [...options, join(directory, 'host.mts')]), name)
  }
})
