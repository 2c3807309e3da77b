import type { Dispatcher } from 'undici'

export interface ConnectionOptions {
  concurrency: number
  timeoutMs: number
  ca: string | undefined
  proxy: string | undefined
}

export interface Reply {
  statusCode: number
  retryAfter: string | undefined
  /** As much of it as arrived, up to the cap. */
  body: string
}

export interface NoReply {
  reason: 'timeout' | 'network'
  errorCode?: string | undefined
  /** The request had begun to leave. */
  mayHaveSucceeded?: boolean
}

const MAX_REPLY_BYTES = 16 * 1024

/** The connections to one push service. Through a proxy they are tunnels, so the proxy sees only the host. */
export async function openConnections({ concurrency, timeoutMs, ca, proxy }: ConnectionOptions): Promise<Dispatcher> {
  // Importing undici sets the dispatcher behind `fetch` if there is none yet. This makes Node set its own first.
  new Response()
  const { Agent, Pool, ProxyAgent } = await import('undici')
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
    clientFactory: (origin, options) => new Pool(origin, { ...options, headersTimeout: timeoutMs }),
  })
}

/**
 * Never rejects, and always ends within `timeoutMs`, from the look-up to the body's last byte. Once a status has
 * arrived it is the answer, whatever becomes of the body. Redirects are not followed.
 */
export function post(
  dispatcher: Dispatcher,
  request: Dispatcher.DispatchOptions,
  timeoutMs: number,
): Promise<Reply | NoReply> {
  return new Promise((resolve) => {
    let controller: Dispatcher.DispatchController | undefined
    let reply: Reply | undefined
    let gaveUp = false
    const timer = setTimeout(giveUp, timeoutMs)

    function finish(failure: NoReply): void {
      clearTimeout(timer)
      resolve(reply ?? { ...failure, mayHaveSucceeded: controller !== undefined })
    }

    function giveUp(): void {
      gaveUp = true
      finish({ reason: 'timeout' })
      controller?.abort(new Error('Gave up on the push service'))
    }

    // `dispatch` spares the stream that `request` would make for each reply.
    dispatcher.dispatch(request, {
      onRequestStart(started) {
        controller = started
        if (gaveUp) giveUp()
      },
      onResponseStart(_controller, statusCode, headers) {
        if (statusCode >= 200) reply = { statusCode, retryAfter: headers['retry-after']?.toString(), body: '' }
      },
      onResponseData(_controller, chunk) {
        if (!reply) return
        reply.body += chunk.toString('latin1', 0, MAX_REPLY_BYTES)
        if (reply.body.length >= MAX_REPLY_BYTES) giveUp()
      },
      onResponseEnd: () => finish({ reason: 'network' }),
      onResponseError(_controller, { code }: NodeJS.ErrnoException) {
        finish({ reason: code === 'UND_ERR_CONNECT_TIMEOUT' ? 'timeout' : 'network', errorCode: code })
      },
    })
  })
}
