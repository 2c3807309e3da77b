import { abortedInFlight, networkFailure, timeoutFailure } from './failures.js'

// Meta's media hosts have refused Node's own.
const USER_AGENT = 'pair-whatsapp/1'
const MAX_ANSWER_BYTES = 8 * 1024 * 1024

export interface ExchangeOptions {
  timeoutMs: number
  repeatable: boolean
  signal: AbortSignal | undefined
}

/** One HTTP request. It follows no redirect, and its failures are `WhatsAppError`s, or the reason of the signal. */
export class Exchange {
  readonly #controller = new AbortController()
  readonly #options: ExchangeOptions

  constructor(options: ExchangeOptions) {
    this.#options = options
  }

  /** Call it inside `within`. */
  fetch(url: URL, init: RequestInit & { headers: Record<string, string> }): Promise<Response> {
    const headers = { ...init.headers, 'user-agent': USER_AGENT }
    return fetch(url, { ...init, headers, redirect: 'manual', signal: this.#controller.signal })
  }

  /** Runs a step that waits for the network, under the timeout. The time between steps is not counted. */
  async within<T>(step: () => Promise<T>): Promise<T> {
    const { timeoutMs, repeatable, signal } = this.#options
    signal?.throwIfAborted()
    const abort = (): void => this.abort()
    let timedOut = false
    const timer = setTimeout(() => {
      timedOut = true
      abort()
    }, timeoutMs).unref()
    signal?.addEventListener('abort', abort)
    try {
      return await step()
    } catch (error) {
      if (signal?.aborted) throw repeatable ? signal.reason : abortedInFlight(signal.reason)
      throw timedOut ? timeoutFailure(timeoutMs, repeatable) : networkFailure(error, repeatable)
    } finally {
      clearTimeout(timer)
      signal?.removeEventListener('abort', abort)
    }
  }

  /** Frees the connection of an answer that will not be read to its end. */
  abort(): void {
    this.#controller.abort()
  }
}

/** An answer that should be a little JSON. One that goes on and on counts as empty. */
export async function readAnswer({ body }: Response): Promise<string> {
  const chunks: Uint8Array[] = []
  let length = 0
  for await (const chunk of body ?? []) {
    length += chunk.length
    if (length > MAX_ANSWER_BYTES) return ''
    chunks.push(chunk)
  }
  return Buffer.concat(chunks).toString()
}
