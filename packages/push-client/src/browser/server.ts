import { type Memo, writeMemo } from './memo.js'

export interface RequestOptions {
  /** `false` only warns in the console when the server refuses. Default: `true`, but `false` for `unsubscribe`. */
  strict?: boolean | undefined
  headers?: HeadersInit | undefined
  /** As for `fetch`. Default: `'same-origin'`. */
  credentials?: RequestCredentials | undefined
}

/** The answer to a refresh of a device that was removed. */
export const GONE = 410

export function post(url: string, body: object, options: RequestOptions, signal?: AbortSignal): Promise<Response> {
  const headers = new Headers(options.headers)
  headers.set('content-type', 'application/json')
  const credentials = options.credentials ?? 'same-origin'
  return fetch(url, { method: 'POST', headers, credentials, body: JSON.stringify(body), signal })
}

/** Goes by the status alone, because the app may give its errors any body. */
export function reportRefusal(response: Response, { strict = true }: RequestOptions): void {
  if (response.ok) return
  const message = `PairPush: the server answered ${response.status}`
  if (strict) throw Object.assign(new Error(message), { response })
  console.warn(`${message} at ${response.url}`)
}

export function identify(subscription: PushSubscription): Memo['known'] {
  return { endpoint: subscription.endpoint, auth: subscription.toJSON().keys?.auth ?? '' }
}

/**
 * Tells the server about a subscription, and which one it replaces. That is remembered until the server has it. With
 * `refresh`, a device that the server has removed ends here too.
 */
export async function announce(
  registration: ServiceWorkerRegistration,
  subscription: PushSubscription,
  memo: Memo,
  options: RequestOptions,
  refresh?: true,
): Promise<Response> {
  const current = identify(subscription)
  const { known } = memo
  const replaces = known?.endpoint === current?.endpoint && known?.auth === current?.auth ? undefined : known
  const response = await post(memo.subscribeUrl, { subscription, replaces, refresh }, options)
  if (response.ok) await writeMemo(registration, { ...memo, known: current })
  if (refresh && response.status === GONE) {
    await writeMemo(registration, undefined)
    await subscription.unsubscribe()
  }
  return response
}
