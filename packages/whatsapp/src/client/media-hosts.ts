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
