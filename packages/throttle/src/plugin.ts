import type { FastifyInstance, FastifyRequest } from 'fastify'
import { enforce } from './enforce.js'
import { type PairThrottleOptions, Registration } from './registration.js'

function isPreflight({ method, headers }: FastifyRequest): boolean {
  return method === 'OPTIONS' && headers.origin !== undefined && headers['access-control-request-method'] !== undefined
}

export async function pairThrottle(app: FastifyInstance, options: PairThrottleOptions): Promise<void> {
  const registration = new Registration(app, options)

  // Only so that a bad `config.throttle` stops the boot.
  const routeChecks: (() => unknown)[] = []
  app.addHook('onRoute', function noteRouteLimit({ method, url, config }) {
    if (config?.throttle !== undefined)
      routeChecks.push(() => registration.routeLimits(this, method, url, config.throttle))
  })
  app.addHook('onReady', async () => {
    for (const check of routeChecks.splice(0)) check()
  })

  // An instance hook also reaches unknown paths and earlier routes. It takes a callback because, after an async hook
  // has sent a reply, Fastify goes on to the handler when an onSend hook is slow.
  app.addHook('onRequest', function throttle(request, reply, done) {
    const limits = registration.limitsFor(request)
    if (limits.length === 0 || isPreflight(request)) return done()
    enforce(registration, limits, request, reply).then((mayGoOn) => mayGoOn && done(), done)
  })
}
