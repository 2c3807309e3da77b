/** Names the server and the cause, and leaves out the URL's password. */
export function unreachable(setting: string, url: URL, error: unknown): Error {
  const { message, code } = error as NodeJS.ErrnoException
  return new Error(`Cannot use the server at ${url.host} (${setting}): ${message || code}`)
}
