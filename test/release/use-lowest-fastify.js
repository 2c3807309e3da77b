// With `node --import`, makes `import 'fastify'` give the lowest version that the packages support.
import { register } from 'node:module'
import { isMainThread } from 'node:worker_threads'

if (isMainThread) register(import.meta.url)

export function resolve(specifier, context, nextResolve) {
  if (specifier !== 'fastify') return nextResolve(specifier, context)
  return nextResolve('fastify-lowest', { ...context, parentURL: import.meta.url })
}
