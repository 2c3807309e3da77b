import pairApi from '@pair/api'
import Fastify from 'fastify'

// Importing @pair/api alone brings every sibling's additions to Fastify's types.
Fastify().register(pairApi, {
  prefix: '/api',
  routes(api) {
    const config = { public: true, idempotent: true, cors: false, throttle: { maxAttempts: 1 } } as const
    api.post('/a', { config }, async (request) => request.pair.validate({ n: 'required|int' }, { cast: true }).n + 1)
    // @ts-expect-error not a mode
    api.post('/b', { config: { idempotent: 'yes' } }, async () => 1)
    // @ts-expect-error not a limit
    api.post('/c', { config: { throttle: 5 } }, async () => 1)
    // @ts-expect-error only false
    api.post('/d', { config: { cors: true } }, async () => 1)
  },
})

// @ts-expect-error a user has an id
Fastify().register(pairApi, { prefix: '/api', authenticate: () => ({ name: 'Ada' }) })
