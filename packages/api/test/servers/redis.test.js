import { setTimeout as sleep } from 'node:timers/promises'
import { needs, startRedis } from '@pair/test-support'
import t from 'tap'
import { authenticate, bearer, burst, failedAuth, guesses, serve, statuses } from '../support.js'

for (const connect of ['connect', 'connectNodeRedis'])
  t.test(`redis serves limits, failures and claims: ${connect}`, needs('redis'), async (t) => {
    const server = await startRedis()
    t.teardown(() => server.close())
    const redis = await server[connect]()
    await burst(t, { redis })
    t.strictSame(await statuses(serve(t, { redis, authenticate, failedAuth }), guesses(1)), [429])

    let runs = 0
    const routes = (api) => api.post('/pay', { config: { idempotent: true } }, async () => ++runs)
    const pay = { method: 'POST', url: '/api/pay', headers: { 'idempotency-key': 'k' } }
    const seen = []
    for (let index = 0; index < 3; index++) {
      seen.push(
        ...(await statuses(serve(t, { redis, routes, authenticate: () => ({ id: 1 }), throttle: { maxAttempts: 2 } }), [
          pay,
        ])),
      )
    }
    t.strictSame([seen, runs], [[200, 200, 429], 1])
  })

t.test('100 new tokens from one address wait for a few round trips', needs('redis'), async (t) => {
  const server = await startRedis()
  t.teardown(() => server.close())
  const client = await server.connect()
  // The longest chain of calls in which each was sent after the one before had been answered.
  let roundTrips = 0
  const redis = {
    async eval(...values) {
      const depth = roundTrips + 1
      const [answer] = await Promise.all([client.eval(...values), sleep(20)])
      roundTrips = Math.max(roundTrips, depth)
      return answer
    },
  }
  const app = await serve(t, { authenticate, redis, throttle: false })
  const replies = await Promise.all(Array.from({ length: 100 }, (_, index) => app.inject(bearer(`good-${index}`))))
  t.strictSame(new Set(replies.map(({ statusCode }) => statusCode)), new Set([200]))
  t.ok(roundTrips > 0 && roundTrips <= 6, `${roundTrips} in a row`)
})
