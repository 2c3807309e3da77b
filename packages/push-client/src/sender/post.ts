import type { Dispatcher } from 'undici'

export interface Reply {
  statusCode: number
  retryAfter: string | undefined
  /** As much of it as arrived, up to the cap. */
  body: string
}

export interface NoReply {
  reason: 'timeout' | 'network'
  errorCode?: string | undefined
}

const MAX_REPLY_BYTES = 16 * 1024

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
      resolve(reply ?? failure)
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
