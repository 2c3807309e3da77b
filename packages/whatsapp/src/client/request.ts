import { callGraph, type GraphMethod } from './call-graph.js'
import { invalid } from './error.js'
import { Field } from './field.js'
import type { ClientConfig } from './options.js'
import type { CallOptions } from './send-types.js'

export interface RequestOptions extends CallOptions {
  /** An object or a list is written as JSON, as the Graph API wants it. `undefined` is left out. */
  query?: Record<string, unknown> | undefined
  /** An object is sent as JSON. */
  body?: Record<string, unknown> | FormData | undefined
  /** Whether the call may be made again when it is unknown if Meta acted on it. Default: `true`, except for `POST`. */
  repeatable?: boolean | undefined
}

export interface RequestMethod {
  /**
   * Makes any other Graph API call, with the client's token, timeout, retries and errors. `path` is what follows the
   * version. The answer's JSON object is not checked against `Answer`.
   *
   * @example
   * await whatsapp.request('GET', whatsapp.phoneNumberId, { query: { fields: 'quality_rating' } })
   */
  request<Answer = Record<string, unknown>>(
    method: GraphMethod,
    path: string,
    options?: RequestOptions,
  ): Promise<Answer>
}

const METHODS: readonly GraphMethod[] = ['GET', 'POST', 'PUT', 'DELETE']
// A scheme, a host, a `..` however it is spelt, or what a URL parser drops or turns into a slash.
const NOT_A_PATH = /^(?:[a-z][a-z\d+.-]*:|\/\/)|[\\\s\p{Cc}]|(?:^|\/)(?:\.|%2e){2}(?:\/|$)/iu

/** A path and query below the version, whatever `path` and `query` hold: the token must go nowhere else. */
function pathOf(path: string, query: Field | undefined): string {
  const [pathname = '', ...search] = path.split('?')
  if (NOT_A_PATH.test(pathname) || path.includes('#')) {
    throw invalid('path', 'must be a path below the API version, such as 1234/phone_numbers')
  }
  if (/^\/?v\d+\.\d+(?:\/|$)/i.test(pathname)) throw invalid('path', 'must not start with a version; set apiVersion')
  const parameters = new URLSearchParams(search.join('?'))
  for (const [name, value] of Object.entries(query?.object().value ?? {})) {
    if (value !== undefined) parameters.set(name, typeof value === 'object' ? JSON.stringify(value) : String(value))
  }
  return `./${pathname.replace(/^\//, '')}?${parameters}`
}

export function createRequestMethod(config: ClientConfig): RequestMethod {
  return {
    async request<Answer>(typedMethod: GraphMethod, path: string, options: RequestOptions = {}) {
      const given = new Field(options, 'options')
      given.only(['query', 'body', 'repeatable', 'signal'])
      const method = METHODS.find((known) => known === String(typedMethod).toUpperCase())
      if (!method) throw invalid('method', `must be one of ${METHODS.join(', ')}`)
      const body = given.at('body').optional?.object()
      if (method === 'GET') body?.fail('is not allowed with GET; use options.query')
      if (typeof (options.repeatable ?? false) !== 'boolean')
        throw invalid('options.repeatable', 'must be true or false')
      const fullPath = pathOf(new Field(path, 'path').text().trim(), given.at('query').optional)
      return (await callGraph(config, method, fullPath, options)) as Answer
    },
  }
}
