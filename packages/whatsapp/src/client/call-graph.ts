import { type JsonObject, parseObject } from '../json.js'
import { Exchange, readAnswer } from './exchange.js'
import { answerFailure, unexpectedAnswer } from './failures.js'
import type { ClientConfig } from './options.js'
import { withRetries } from './retry.js'

export interface GraphCall {
  method: 'GET' | 'POST' | 'DELETE'
  /** Below the version. */
  path: string
  body?: JsonObject | FormData
  /** Whether to try again when it is unknown if Meta acted. */
  repeatable: boolean
  signal: AbortSignal | undefined
  timeoutMs?: number
}

/** Calls the Graph API, with retries, and returns the answer's JSON. */
export function callGraph(config: ClientConfig, call: GraphCall): Promise<JsonObject> {
  const { accessToken } = config
  const { method, repeatable, signal, timeoutMs = config.timeoutMs } = call
  const url = new URL(call.path, config.root)
  const body = call.body instanceof FormData ? call.body : call.body && JSON.stringify(call.body)
  const headers = {
    authorization: `Bearer ${accessToken}`,
    ...(typeof body === 'string' && { 'content-type': 'application/json' }),
  }

  return withRetries(config, signal, async () => {
    const exchange = new Exchange({ timeoutMs, repeatable, signal })
    const { response, text } = await exchange.within(async () => {
      const response = await exchange.fetch(url, { method, headers, body })
      return { response, text: await readAnswer(response) }
    })
    const answer = parseObject(text)
    if (!response.ok || answer?.error) throw answerFailure(response, text, { repeatable, accessToken })
    if (!answer) throw unexpectedAnswer('JSON object')
    return answer
  })
}
