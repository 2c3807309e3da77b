import rateLimit, { normalizeIP, type RateLimitPluginOptions } from '@fastify/rate-limit'
import { addressOfLimitKey, clientIpOf, readClientIpSettings } from '@pair/core/client-ip'
import { InvalidOptionError, MissingOptionError } from '@pair/core/errors'
import { toLog } from '@pair/core/logging'
import type { FastifyInstance, FastifyRequest, RouteOptions } from 'fastify'
import type { StoreErrorPolicy } from '../options.js'
import { cached, prepareStore, readStoreSettings } from '../stores/open-store.js'
import { YEAR_MS } from '../stores/store.js'
import { checkLimitOptions, checkPluginOptions, OWNER, type PairRateLimitOptions } from './options.js'
import { type Penalties, StoreAdapter } from './store-adapter.js'

/** One limit's options, as the library has merged them. It hands the store the very object that it then works from. */
interface MergedOptions extends Penalties, Pick<RateLimitPluginOptions, 'cache' | 'keyGenerator' | 'skipOnError'> {
  max: unknown
  timeWindow: unknown
  ipv6Subnet: number
  routeInfo?: Partial<RouteOptions>
}

const madeByServer = new WeakMap<object, Map<string, number>>()

/** Counts one more limit of this `id` on the server, and gives its place in line, from 1. */
function nextOrder({ server }: FastifyInstance, id: string): number {
  const made = cached(madeByServer, server, () => new Map<string, number>())
  made.set(id, (made.get(id) ?? 0) + 1)
  return made.get(id) as number
}

function policyOf(skipOnError: boolean | undefined): StoreErrorPolicy | undefined {
  if (typeof skipOnError !== 'boolean') return undefined
  return skipOnError ? 'allow' : 'deny'
}

function checkTimeWindow({ timeWindow, routeInfo }: MergedOptions): void {
  if (typeof timeWindow === 'function' || (Number(timeWindow) >= 1 && Number(timeWindow) <= YEAR_MS)) return
  const place = routeInfo?.url === undefined ? '' : ` of ${routeInfo.method} ${routeInfo.url}`
  throw new InvalidOptionError(`${OWNER}: timeWindow${place} must be a time from 1 ms to a year, such as '1 minute'`)
}

export async function pairRateLimit(app: FastifyInstance, options: PairRateLimitOptions): Promise<void> {
  const settings = checkPluginOptions(options)
  settings.checkFastifyOptions('register it inside a plugin that has that prefix', app.log)
  const clientIp = readClientIpSettings(settings, app)
  const shared = readStoreSettings(settings, toLog(app.log))
  const { skipOnError, nameSpace = '' } = options
  if (settings.isGiven('onStoreError') && skipOnError && shared.onStoreError === 'deny') {
    throw new InvalidOptionError(`${OWNER}: skipOnError and onStoreError: 'deny' contradict each other; remove one`)
  }
  if (shared.driver && options.global !== false && !nameSpace && nextOrder(app, 'global') > 1) {
    throw new MissingOptionError(`${OWNER}: nameSpace is required, or this registration would share another's counts`)
  }
  const onStoreError = settings.isGiven('onStoreError') ? shared.onStoreError : (policyOf(skipOnError) ?? 'local')

  /** In the library's own form, since `allowList` and the app's functions are given it. */
  function addressKey(ipv6Subnet: number | undefined): (request: FastifyRequest) => string {
    return (request) =>
      normalizeIP(addressOfLimitKey((clientIp ?? clientIpOf(request.server)).limitKey(request, 128)), ipv6Subnet)
  }
  const defaultKey = addressKey(options.ipv6Subnet ?? undefined)

  let booted = false
  /** Every process must arrive at the same id, so a limiter's place in line only counts during the boot. */
  function idOf({ routeInfo, max, timeWindow }: MergedOptions): string {
    if (routeInfo === undefined) return 'global'
    if (routeInfo.url !== undefined) return `route:${routeInfo.method}:${routeInfo.url}`
    const numbers = [max, timeWindow].map((value) => (typeof value === 'number' ? value : 'varies')).join('/')
    const id = `limiter:${numbers}`
    return booted || !shared.driver ? id : `${id}#${nextOrder(app, `${nameSpace}:${id}`)}`
  }

  class ExactStore extends StoreAdapter {
    constructor(merged: MergedOptions) {
      checkTimeWindow(merged)
      const policy = policyOf(merged.routeInfo && merged.skipOnError) ?? onStoreError
      const maxKeys = merged.cache ?? options.cache ?? shared.maxKeys
      super(`rate-limit:${nameSpace}:${idOf(merged)}`, merged, { ...shared, onStoreError: policy, maxKeys })
      // The store sees to outages. Left on, this would also swallow the error of a `max` that gives no number.
      merged.skipOnError = undefined
      // The library applies a limit's `ipv6Subnet` to its own default key alone.
      if (merged.routeInfo && merged.keyGenerator === defaultKey) merged.keyGenerator = addressKey(merged.ipv6Subnet)
    }

    child(merged: MergedOptions): ExactStore {
      return new ExactStore(merged)
    }
  }

  app.addHook('onReady', async function finishRateLimitBoot() {
    booted = true
    await prepareStore(shared)
  })
  app.addHook('onRoute', function checkRateLimitOptions({ method, url, config }) {
    checkLimitOptions(`config.rateLimit of ${method} ${url}`, config?.rateLimit, options)
  })

  const decorates = !app.hasDecorator('rateLimit')
  await app.register(rateLimit, {
    ...options,
    keyGenerator: options.keyGenerator ?? defaultKey,
    // Its declarations give a store's constructor an empty options type.
    store: ExactStore as never,
  })
  if (!decorates) return
  for (const name of ['rateLimit', 'createRateLimit'] as const) {
    const create: (limit?: object) => unknown = app[name]
    Reflect.set(app, name, (limit?: object) => {
      checkLimitOptions(`${name}()`, limit, options)
      return create(limit)
    })
  }
}
