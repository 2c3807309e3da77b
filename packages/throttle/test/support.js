import { createApp } from '@pair/test-support'
import pairThrottle from '@pair/throttle'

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

export function fakeClock(t, start = 1_800_000_000_000) {
  const clock = { now: start }
  const { now } = Date
  Date.now = () => clock.now
  t.teardown(() => Object.assign(Date, { now }))
  return clock
}

/** The plain model that both stores are held against: every admitted time, for ever. */
export function createModel({ maxAttempts, windowMs }) {
  const hits = []
  const live = (key, now) => hits.filter((hit) => hit.key === key && hit.time > now - windowMs && !hit.gone)
  const usage = (key, now) => {
    const { length, 0: oldest } = live(key, now)
    return { count: length, resetMs: oldest ? oldest.time + windowMs - now : 0 }
  }
  return {
    peek: usage,
    hit(key, now) {
      if (live(key, now).length >= maxAttempts) return { ...usage(key, now), count: maxAttempts + 1 }
      const hit = { key, time: now }
      hits.push(hit)
      return { ...usage(key, now), giveBack: () => Object.assign(hit, { gone: true }) }
    },
    clear(key, now) {
      for (const hit of live(key, now)) hit.gone = true
    },
  }
}
