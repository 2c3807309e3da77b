import type { Dispatcher } from 'undici'
// Not from 'undici': importing that replaces the dispatcher behind the host's own `fetch`.
import connect from 'undici/lib/api/api-connect.js'
import Agent from 'undici/lib/dispatcher/agent.js'
import Pool from 'undici/lib/dispatcher/pool.js'
import ProxyAgent from 'undici/lib/dispatcher/proxy-agent.js'

export interface ConnectionOptions {
  concurrency: number
  timeoutMs: number
  ca: string | undefined
  proxy: string | undefined
}

/** The connections to one push service. Through a proxy they are tunnels, so the proxy sees only the host. */
export function openConnections({ concurrency, timeoutMs, ca, proxy }: ConnectionOptions): Dispatcher {
  // `post` has one deadline for all of a request.
  const pool = { connections: concurrency, headersTimeout: 0, bodyTimeout: 0 }
  const tls = { ca, timeout: timeoutMs }
  if (proxy === undefined) return new Agent({ ...pool, connect: tls })
  return new ProxyAgent({
    ...pool,
    uri: proxy,
    requestTls: tls,
    proxyTls: { timeout: timeoutMs },
    // A tunnel that the proxy never answers would otherwise keep its place in the pool for five minutes.
    // Only undici's main entry gives pools their `connect`.
    clientFactory: (origin, options) =>
      Object.assign(new Pool(origin, { ...options, headersTimeout: timeoutMs }), { connect }),
  })
}
