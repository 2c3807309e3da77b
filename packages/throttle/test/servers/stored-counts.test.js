import { readFileSync } from 'node:fs'
import { needs, startRedis } from '@pair/test-support'
import * as throttle from '@pair/throttle'
import rateLimit from '@pair/throttle/rate-limit'
import t from 'tap'
import pairApi from '../../../api/dist/index.js'
import { buildCountedApp, refusedPaths } from '../fixtures/counted-app.js'
import { fakeClock, PATIENT, withClock } from '../support.js'

for (const release of ['404534f', '10762c4']) {
  t.test(`what ${release} counted in Redis still counts, until its window ends`, needs('redis'), async (t) => {
    const { madeAt, paths, keys } = JSON.parse(readFileSync(`${import.meta.dirname}/../fixtures/redis-${release}.json`))
    const server = await startRedis()
    t.teardown(() => server.close())
    const redis = await server.connect()
    for (const [key, members] of Object.entries(keys)) {
      for (const [member, score] of Object.entries(members)) await redis.zadd(key, score, Buffer.from(member, 'base64'))
    }

    const clock = fakeClock(t, madeAt + 500_000)
    const built = await buildCountedApp(
      { throttle, rateLimit, pairApi },
      { ...PATIENT, redis: withClock(redis, clock) },
    )
    t.teardown(() => built.app.close())
    t.strictSame(await refusedPaths(built, 'third'), paths)
    clock.now += 101_000
    t.strictSame(await refusedPaths(built, 'fourth'), [])
  })
}
