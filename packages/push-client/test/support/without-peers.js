// Makes the optional peers unresolvable, as in a project that has not installed them.
import './loopback-only.js'
import { register } from 'node:module'

function resolve(specifier, context, next) {
  if (['kysely', 'bullmq', 'ioredis'].includes(specifier)) throw new Error('missing')
  return next(specifier, context)
}

register(`data:text/javascript,export ${encodeURIComponent(resolve)}`)
