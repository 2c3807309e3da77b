import { type JsonObject, parseObject } from '../json.js'
import { Exchange, readAnswer } from './exchange.js'
import { answerFailure, unexpectedAnswer } from './failures.js'
import type { ClientConfig } from './options.js'
import type { Paced } from './pacer.js'
import { withRetries } from './retry.js'

export interface GraphCall {
  method: 'GET' | 'POST' | 'PUT' | 'DELETE'
  /** Below the version. */
  path: string
  body?: JsonObject | FormData
  /** Whether to try again when it is unknown if Meta acted. */
  repeatable: boolean
  signal: AbortSignal | undefined
  timeoutMs?: number
  /** Decides when the call, and each of its attempts, may start. */
  schedule?: (call: (paced: Paced) => Promise<JsonObject>) => Promise<JsonObject>
}

/** Calls the Graph API, with retries, and returns the answer's JSON. */
export function callGraph(config: ClientConfig, call: GraphCall): Promise<JsonObject> {
  const { accessToken } = config
  const { method, repeatable, signal, timeoutMs = config.timeoutMs } = call
  const url = new URL(call.path, config.root)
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

  if (!call.schedule) return withRetries(config, signal, attempt)
  return call.schedule((paced) => withRetries(config, signal, () => paced(attempt)))
}
