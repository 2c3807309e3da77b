// Runs the tests of status and failures on the oldest BullMQ that the peer range allows.
import { register } from 'node:module'
import { needs } from '@pair/test-support'
import t from 'tap'

function resolve(specifier, context, next) {
  return next(specifier === 'bullmq' ? 'bullmq5' : specifier, context)
}
register(`data:text/javascript,export ${encodeURIComponent(resolve)}`)

t.test('bullmq is version 5', needs('redis'), async (t) => t.match(import.meta.resolve('bullmq'), '/bullmq@5.72.0'))
await import('./queue-status.test.js')
await import('./queue-failed.test.js')

t.test('postgres asks for BullMQ 6', async (t) => {
  const { createPushQueue } = await import('@pair/push-client/bullmq')
  t.throws(() => createPushQueue({ postgres: 'postgres://127.0.0.1:9/a' }), /needs BullMQ 6/)
})
