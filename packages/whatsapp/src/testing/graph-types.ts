import type { PaceOptions } from '../client/pacer.js'
import type { TemplateDefinition, TemplateStatus } from '../client/template-types.js'
import type { TemplateEvent } from '../events/changes.js'
import type { WebhookPayload } from '../events/event-types.js'

export interface RecordedSend {
  messageId: string
  /** As a webhook would name them: a number's digits, a business-scoped user id or a group's id. */
  recipient: string
  /** The request's JSON. */
  body: Record<string, unknown>
  /** Meta's code, if the send was accepted and then reported as `failed`. */
  failedWith?: number
}

export interface RecordedRefusal {
  code: number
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

/** Names a business number. The payload builders take these two as they are. */
export interface NumberIds {
  phoneNumberId: string
  accountId: string
}

export interface GraphNumberOptions {
  /** The token for the number's account. Default: a random one for each account. */
  accessToken?: string | undefined
  phoneNumberId?: string | undefined
  /** Default: the first number's. */
  accountId?: string | undefined
  /**
   * Templates of the account, approved unless they have a `status`. With this option, or once one has been created,
   * template sends are checked against them. Until then any template is accepted.
   */
  templates?: readonly (TemplateDefinition & { status?: TemplateStatus })[] | undefined
}

export interface GraphApiOptions extends GraphNumberOptions {
  /** On 127.0.0.1. Default: a free one. */
  port?: number | undefined
  /** Told of each send that would be delivered, once its request is over. What it throws becomes a process warning. */
  onSend?: ((send: RecordedSend, from: NumberIds) => unknown) | undefined
  /** Where this gives `false`, anything but a template fails with 131047. Default: always open. */
  isWindowOpen?: ((recipient: string, from: NumberIds) => boolean) | undefined
  /**
   * Meta reports a closed window in either way. `refuse`, the default, answers the send with the error. `fail-later`
   * accepts the send, and then gives `onWebhook` a `failed` status.
   */
  closedWindow?: 'refuse' | 'fail-later' | undefined
  /** Gets the bodies that the Graph API itself would post to your webhook. Pass them to `signedRequest`. */
  onWebhook?: ((payload: WebhookPayload) => unknown) | undefined
  /** Refuses sends over a number's throughput (130429) or pair limit (131056). `true` sets Meta's figures. */
  limits?: boolean | PaceOptions | undefined
  /** How many sends, read receipts and media files are kept; the oldest goes first. Default: 1,000 of each. */
  maxRecords?: number | undefined
}

/** One business number of the Graph API. */
export interface GraphNumber {
  /** For `createWhatsAppClient`. */
  readonly clientOptions: { baseUrl: string; accessToken: string; phoneNumberId: string; accountId: string }
  readonly sends: readonly RecordedSend[]
  readonly reads: readonly RecordedRead[]
  /** The sends that broke a rule or a limit. Those with a wrong token, or that `failNext` failed, are not among them. */
  readonly refusals: readonly RecordedRefusal[]
  /** From now on the account's token is refused with 190. Gives a new one. */
  expireToken(): string
  /** Applies `event` to one of the account's templates, and gives the body with which Meta would report it. */
  reviewTemplate(templateId: string, event: TemplateEvent, reason?: string): WebhookPayload
}

/** The Graph API, and its first number. */
export interface GraphApi extends GraphNumber {
  /** Adds a number, with records and limits of its own. */
  addNumber(options?: GraphNumberOptions): GraphNumber
  /** Makes the next request fail, or the next `times` requests. Calls queue up. */
  failNext(failure: GraphFailure, times?: number): void
  /** Stores a file as if a user had sent it, and returns its media id. */
  addMedia(bytes: Uint8Array, mimeType: string): string
  close(): Promise<void>
}
