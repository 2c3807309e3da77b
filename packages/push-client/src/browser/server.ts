import { type Memo, writeMemo } from './memo.js'

export interface RequestOptions {
  /** Rejects when the server answers anything but 2xx. Default: `false`. */
  strict?: boolean | undefined
  headers?: HeadersInit | undefined
  /** As for `fetch`. Default: `'same-origin'`. */
  credentials?: RequestCredentials | undefined
}

export async function post(url: string, body: object, options: RequestOptions): Promise<Response> {
  const headers = new Headers(options.headers)
  headers.set('content-type', 'application/json')
  const credentials = options.credentials ?? 'same-origin'
  const response = await fetch(url, { method: 'POST', headers, credentials, body: JSON.stringify(body) })
  if (response.ok || !options.strict) return response
  throw Object.assign(new Error(`PairPush: the server answered ${response.status}`), { response })
}

export function identify(subscription: PushSubscription): Memo['known'] {
  return { endpoint: subscription.endpoint, auth: subscription.toJSON().keys?.auth ?? '' }
}

/** Tells the server about a subscription, and which one it replaces. That is remembered until the server has it. */
export async function announce(
  registration: ServiceWorkerRegistration,
  subscription: PushSubscription,
  memo: Memo,
  options: RequestOptions,
): Promise<Response> {
  const current = identify(subscription)
  const { known } = memo
  const replaces = known?.endpoint === current?.endpoint && known?.auth === current?.auth ? undefined : known
  const response = await post(memo.subscribeUrl, { subscription, replaces }, options)
  if (response.ok) await writeMemo(registration, { ...memo, known: current })
  return response
}
