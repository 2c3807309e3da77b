export interface RecordedSend {
  messageId: string
  /** As a webhook would name them: a number's digits, a business-scoped user id or a group's id. */
  recipient: string
  /** The request's JSON. */
  body: Record<string, unknown>
}

export interface RecordedRead {
  messageId: string
  typing: boolean
}

/**
 * Meta's error with that `code`; a bare HTTP status, as from a proxy; or an answer that never comes, to a request that
 * is still carried out: the connection then stays silent (`timeout`) or breaks (`disconnect`).
 */
export type GraphFailure =
  { code: number; details?: string; httpStatus?: number } | { httpStatus: number } | 'timeout' | 'disconnect'

export interface GraphApiOptions {
  /** The only token that is accepted. Default: a random one. */
  accessToken?: string | undefined
  phoneNumberId?: string | undefined
  /** On 127.0.0.1. Default: a free one. */
  port?: number | undefined
  /** Told of each accepted send once its request is over. What it throws becomes a process warning. */
  onSend?: ((send: RecordedSend) => unknown) | undefined
  /** Where this gives `false`, anything but a template is refused with 131047. Default: always open. */
  isWindowOpen?: ((recipient: string) => boolean) | undefined
  /** How many sends, read receipts and media files are kept; the oldest goes first. Default: 1,000 of each. */
  maxRecords?: number | undefined
}

export interface GraphApi {
  /** For `createWhatsAppClient`. */
  readonly clientOptions: { baseUrl: string; accessToken: string; phoneNumberId: string }
  readonly sends: readonly RecordedSend[]
  readonly reads: readonly RecordedRead[]
  /** Makes the next request fail, or the next `times` requests. Calls queue up. */
  failNext(failure: GraphFailure, times?: number): void
  /** Stores a file as if a user had sent it, and returns its media id. */
  addMedia(bytes: Uint8Array, mimeType: string): string
  close(): Promise<void>
}
