/** Fired on `window` when the server no longer knows this browser. */
export const SIGNED_OUT = 'signed-out'

const READ_TIMEOUT_MS = 15_000
export const WRITE_TIMEOUT_MS = 45_000

interface Envelope {
  code?: string
  error?: string
  errors?: Record<string, string>
  retryAfter?: number
}

/** Its message is fit to show. */
export class RequestError extends Error {
  /** `undefined` when no answer came. */
  readonly status: number | undefined
  readonly code: string | undefined
  readonly retryAfter: number | undefined

  constructor(status?: number, { code, error, errors, retryAfter }: Envelope = {}) {
    super(errors ? Object.values(errors).join('. ') : (error ?? `The server answered ${status}.`))
    if (status === undefined) this.message = 'The server cannot be reached.'
    if (retryAfter) this.message = `Too many requests. Please wait ${retryAfter} seconds.`
    this.status = status
    this.code = code
    this.retryAfter = retryAfter
  }
}

export function newIdempotencyKey(): string {
  // `randomUUID` exists only on https and localhost.
  return crypto.getRandomValues(new Uint32Array(4)).join('-')
}

/** Calls the demo's API, and rejects with a `RequestError`. */
export async function api<Result = undefined>(
  method: string,
  path: string,
  body?: object,
  headers: Record<string, string> = {},
  signal?: AbortSignal,
): Promise<Result> {
  const timeout = AbortSignal.timeout(method === 'GET' ? READ_TIMEOUT_MS : WRITE_TIMEOUT_MS)
  let response: Response
  let result: unknown
  try {
    response = await fetch(`/api${path}`, {
      method,
      headers: { ...(body && { 'content-type': 'application/json' }), ...headers },
      body: body && JSON.stringify(body),
      signal: signal ? AbortSignal.any([signal, timeout]) : timeout,
    })
    if (response.headers.get('content-type')?.includes('json') && response.status !== 204)
      result = await response.json()
  } catch {
    throw new RequestError()
  }
  if (response.ok) return result as Result
  if (response.status === 401 && path !== '/session') window.dispatchEvent(new Event(SIGNED_OUT))
  throw new RequestError(response.status, result as Envelope | undefined)
}
