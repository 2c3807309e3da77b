import { backoffMs, withRetries } from '@pair/core/retries'
import { type JsonObject, parseObject } from '../json.js'
import { WhatsAppError } from './error.js'
import { WhatsAppErrorCode } from './error-codes.js'
import { Exchange, readAnswer } from './exchange.js'
import { answerFailure, unexpectedAnswer } from './failures.js'
import type { ClientConfig } from './options.js'
import type { Paced } from './pacer.js'

export type GraphMethod = 'GET' | 'POST' | 'PUT' | 'DELETE'

export interface GraphCall {
  body?: JsonObject | FormData | undefined
  /** Whether to try again when it is unknown if Meta acted. Default: `true`, except for `POST`. */
  repeatable?: boolean | undefined
  signal?: AbortSignal | undefined
  /** Decides when each attempt may start. */
  paced?: Paced | undefined
}

const MAX_RETRY_DELAY_MS = 60_000

/** For `withRetries`: the wait before each retry, or `undefined` when there should be none. */
export function retryDelays(config: ClientConfig): (error: unknown, retry: number) => number | undefined {
  return (error, retry) => {
    if (!(error instanceof WhatsAppError) || !error.retryable || retry >= config.maxRetries) return undefined
    const askedMs = (error.retryAfterSeconds ?? 0) * 1000
    if (askedMs > MAX_RETRY_DELAY_MS) return undefined
    // Meta prescribes 1, 4, 16… seconds after too many messages to one person.
    const factor = error.code === WhatsAppErrorCode.PAIR_LIMIT ? 4 : 2
    return Math.max(askedMs, backoffMs(retry, { firstMs: config.retryDelayMs, maxMs: MAX_RETRY_DELAY_MS, factor }))
  }
}

/** Calls the Graph API, with retries, and returns the answer's JSON. `path` is below the version. */
export function callGraph(
  config: ClientConfig,
  method: GraphMethod,
  path: string,
  call: GraphCall,
): Promise<JsonObject> {
  const { accessToken, timeoutMs } = config
  const { repeatable = method !== 'POST', signal, paced } = call
  const url = new URL(path, config.root)
  if (url.search === '') url.search = '' // Drops a bare `?`.
  const body = call.body instanceof FormData ? call.body : call.body && JSON.stringify(call.body)
  const headers = {
    authorization: `Bearer ${accessToken}`,
    ...(typeof body === 'string' && { 'content-type': 'application/json' }),
  }

  async function attempt(): Promise<JsonObject> {
    const exchange = new Exchange({ timeoutMs, repeatable, signal })
    const { response, text } = await exchange.within(async () => {
      const response = await exchange.fetch(url, { method, headers, body })
      return { response, text: await readAnswer(response) }
    })
    const answer = parseObject(text)
    if (!response.ok || answer?.error) throw answerFailure(response, text, { repeatable, accessToken })
    if (!answer) throw unexpectedAnswer('JSON object')
    return answer
  }

  return withRetries(paced ? () => paced(attempt) : attempt, retryDelays(config), signal)
}

/** For a call whose whole answer is `{ success: true }`. */
export function expectSuccess(answer: JsonObject): void {
  if (answer.success !== true) throw unexpectedAnswer('confirmation')
}
