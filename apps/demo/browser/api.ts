/** Fired on `window` when the server no longer knows this browser. */
export const SIGNED_OUT = 'signed-out'

interface Envelope {
  error: string
  errors?: Record<string, string>
  retryAfter?: number
}

function explain({ error, errors, retryAfter }: Envelope): string {
  if (retryAfter) return `Too many attempts. Try again in ${retryAfter} seconds.`
  return errors ? Object.values(errors).join('. ') : error
}

/** Calls the demo's API. Rejects with a message that is fit to show. */
export async function api<Result = undefined>(
  method: string,
  path: string,
  body?: object,
  idempotencyKey?: string,
): Promise<Result> {
  const headers = new Headers()
  if (body) headers.set('content-type', 'application/json')
  if (idempotencyKey) headers.set('idempotency-key', idempotencyKey)
  const response = await fetch(`/api${path}`, { method, headers, body: body && JSON.stringify(body) }).catch(() => {
    throw new Error('The server cannot be reached.')
  })
  const result = await response.json().catch(() => undefined)
  if (response.ok) return result
  if (response.status === 401 && path !== '/session') window.dispatchEvent(new Event(SIGNED_OUT))
  throw new Error(result ? explain(result) : `The server answered ${response.status}.`)
}
