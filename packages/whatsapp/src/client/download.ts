import { Readable } from 'node:stream'
import { WhatsAppError } from './error.js'
import { Exchange, readAnswer } from './exchange.js'
import { answerFailure } from './failures.js'
import type { ClientConfig } from './options.js'

const MAX_REDIRECTS = 3
const REDIRECTS = [301, 302, 303, 307, 308]
const META_MEDIA_DOMAINS = ['.fbsbx.com', '.fbcdn.net']

/** Whether a media URL is at the API's own origin, or at one of Meta's media hosts over plain HTTPS. */
export function isTrustedMediaUrl(url: URL, api: URL): boolean {
  if (url.username || url.password) return false
  if (url.protocol === api.protocol && url.host === api.host) return true
  const isMetas = META_MEDIA_DOMAINS.some((domain) => url.hostname.endsWith(domain))
  return isMetas && url.protocol === 'https:' && url.port === ''
}

/** The token goes to the URL that Meta named. Once a redirect has left that origin, it stays behind. */
export function mayCarryToken(visited: readonly URL[]): boolean {
  return visited.every(({ origin }) => origin === visited[0]?.origin)
}

// Its errors name the host alone: the rest of a media URL gives access to the file.
function trustedUrl(location: string, previous: URL | undefined, api: URL): URL {
  const url = URL.canParse(location, previous?.href) ? new URL(location, previous) : undefined
  if (url && isTrustedMediaUrl(url, api)) return url
  const where = url ? `${url.protocol}//${url.host}` : 'something that is no URL'
  throw new WhatsAppError(`The media is at ${where}, which is neither baseUrl nor one of Meta's media hosts`, {
    kind: 'unexpected',
  })
}

/** Reads from the network only when it is read itself, so a slow consumer neither fills memory nor times out. */
function streamOf(body: ReadableStream<Uint8Array>, exchange: Exchange, signal: AbortSignal | undefined): Readable {
  const reader = body.getReader()
  return new Readable({
    signal,
    read() {
      exchange
        .within(() => reader.read())
        .then(
          ({ value }) => this.push(value ?? null),
          (error) => this.destroy(error),
        )
    },
    destroy(error, done) {
      exchange.abort()
      done(error)
    },
  })
}

/** One attempt to open a media URL. */
export async function openDownload(
  config: ClientConfig,
  mediaUrl: string,
  signal: AbortSignal | undefined,
): Promise<Readable> {
  const { accessToken, timeoutMs } = config
  const visited: URL[] = []
  let location = mediaUrl
  while (visited.length <= MAX_REDIRECTS) {
    const url = trustedUrl(location, visited.at(-1), config.root)
    visited.push(url)
    const headers = {
      'accept-encoding': 'identity',
      ...(mayCarryToken(visited) && { authorization: `Bearer ${accessToken}` }),
    }
    const exchange = new Exchange({ timeoutMs, repeatable: true, signal })
    const response = await exchange.within(() => exchange.fetch(url, { headers }))
    if (response.status === 200 && response.body) return streamOf(response.body, exchange, signal)

    const text = await exchange.within(() => readAnswer(response))
    const next = REDIRECTS.includes(response.status) && response.headers.get('location')
    if (!next) throw answerFailure(response, text, { repeatable: true, accessToken })
    location = next
  }
  throw new WhatsAppError(`The media URL redirects more than ${MAX_REDIRECTS} times`, { kind: 'unexpected' })
}
