import { get } from 'node:http'
import { createApp } from '@pair/test-support'
import pairThrottle from '@pair/throttle'

/** So that a busy machine cannot pass for an outage. */
export const PATIENT = { timeoutMs: 60_000 }

export const ok = async () => 'ok'

export function serve(t, options = {}, serverOptions = {}) {
  return createApp(t, serverOptions)
    .register(pairThrottle, { env: {}, ...options })
    .get('/', ok)
}

/** Sends `count` requests in turn, and returns their statuses. `request` may be a function of the index. */
export async function statuses(app, count, request = '/') {
  const seen = []
  for (let index = 0; index < count; index++) {
    seen.push((await app.inject(typeof request === 'function' ? request(index) : request)).statusCode)
  }
  return seen
}

export async function admitted(app, count, request) {
  return (await statuses(app, count, request)).filter((status) => status !== 429).length
}

export const limited = (maxAttempts, more) => ({ config: { throttle: { maxAttempts, decaySeconds: 60, ...more } } })

/** Stops the system's clock and the monotonic one. Adding to `now` moves both; `jump` sets the system's clock apart. */
export function fakeClock(t, start = 1_800_000_000_000) {
  const clock = { now: start, jump: 0 }
  const { now } = Date
  const origin = Math.ceil(performance.now())
  Date.now = () => clock.now + clock.jump
  performance.now = () => origin + clock.now - start
  t.teardown(() => {
    Date.now = now
    delete performance.now
  })
  return clock
}

/**
 * A client that has `eval` alone, and gives the script a clock of the test's, since Redis's own cannot be set. Each
 * call comes a microsecond after the last, as it would.
 */
export function withClock(redis, clock) {
  let [millisecond, calls] = [0, 0]
  return {
    isCluster: redis.isCluster,
    eval(script, ...rest) {
      calls = millisecond === clock.now ? calls + 1 : 0
      millisecond = clock.now
      const time = [Math.floor(clock.now / 1000), (clock.now % 1000) * 1000 + calls]
      return redis.eval(script.replace("call('TIME')", '{ ARGV[4], ARGV[5] }'), ...rest, ...time)
    },
  }
}

export function statusOf(url, headers) {
  return new Promise((resolve, reject) => {
    get(url, { headers }, (response) => resolve(response.resume().statusCode)).on('error', reject)
  })
}

export function tally(values) {
  const counts = {}
  for (const value of values) counts[value] = (counts[value] ?? 0) + 1
  return counts
}

/** The named headers of a response, with `undefined` for one that is missing. */
export const headersOf = ({ headers }, ...names) => names.map((name) => headers[name])
