export const MAX_ENDPOINT_LENGTH = 2048

const KNOWN_SERVICES = {
  fcm: ['fcm.googleapis.com', 'android.googleapis.com', 'jmt17.google.com'],
  mozilla: ['updates.push.services.mozilla.com'],
  apple: ['*.push.apple.com'],
  wns: ['*.notify.windows.com'],
}

/** Where to POST. `service` is `fcm`, `mozilla`, `apple`, `wns`, or the entry of `allowedHosts` that matched. */
export interface Target {
  service: string
  origin: string
  path: string
}

export interface HostRule {
  /** Starts with a dot when it stands for every subdomain. */
  hostname: string
  /** Empty for 443. */
  port: string
  service: string
}

export type EndpointGuard = (endpoint: unknown) => Target | undefined

const HOST_AND_PORT = String.raw`(?:[\w-]+(?:\.[\w-]+)*|\[[\da-f:]+\])(?::\d{1,5})?`
const HOST_RULE = new RegExp(String.raw`^(\*\.)?(${HOST_AND_PORT})$`, 'i')
// Narrower than a URL on purpose: no credentials, escapes in the host, fragment, or anything but printable ASCII.
const ENDPOINT = new RegExp(`^(https://${HOST_AND_PORT})(/[!"$-~]*)$`, 'i')

/** Reads `host`, `*.host`, or either with `:port`. */
export function parseHostRule(text: string): HostRule | undefined {
  const [, wildcard = '', host] = HOST_RULE.exec(text) ?? []
  const url = host === undefined ? null : URL.parse(`https://${host}`)
  if (!url) return undefined
  // With its port, so that a host named `apple` is not taken for that service.
  const service = `${wildcard}${url.hostname}:${url.port || 443}`
  return { hostname: wildcard.slice(1) + url.hostname, port: url.port, service }
}

const KNOWN_RULES = Object.entries(KNOWN_SERVICES).flatMap(([service, hosts]) =>
  hosts.map((host): HostRule => ({ hostname: host.replace('*', ''), port: '', service })),
)

export function isKnownService(service: string): boolean {
  return Object.hasOwn(KNOWN_SERVICES, service)
}

function matches({ hostname, port }: HostRule, url: URL): boolean {
  return url.port === port && (hostname.startsWith('.') ? url.hostname.endsWith(hostname) : url.hostname === hostname)
}

/** Clients choose the endpoint and the server POSTs to it, so it must be a push service's. Judged on its text alone. */
export function createEndpointGuard(extraRules: readonly HostRule[] = []): EndpointGuard {
  const rules = [...KNOWN_RULES, ...extraRules]
  return (endpoint) => {
    if (typeof endpoint !== 'string' || endpoint.length > MAX_ENDPOINT_LENGTH) return undefined
    // The path comes from the text, because a URL parser would rewrite it.
    const [, origin, path] = ENDPOINT.exec(endpoint) ?? []
    const url = origin === undefined ? null : URL.parse(origin)
    const rule = url && rules.find((candidate) => matches(candidate, url))
    return rule && path ? { service: rule.service, origin: url.origin, path } : undefined
  }
}
