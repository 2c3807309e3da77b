import type { Logger } from '@pair/core/logging'
import type { KyselyInstance } from '@pair/core/options'
import type { WhatsAppClient } from '../client/client.js'
import type { SendMethods, TemplateContent } from '../client/send-types.js'
import type { WhatsAppEvent, WhatsAppMessageEvent } from '../events/event-types.js'

export type OutboxState =
  'queued' | 'sending' | 'sent' | 'delivered' | 'read' | 'failed' | 'unknown' | 'cancelled' | 'skipped'

export interface OutboxError {
  /** Meta's code, or one of ours, such as `PAIR_ERR_WHATSAPP_TIMEOUT`. */
  code: number | string
  message: string
}

export interface OutboxMessage {
  id: string
  state: OutboxState
  /** Meta's id, once it has accepted the message. */
  messageId: string | null
  /** Why it is `failed` or `unknown`, or why it is still `queued`. */
  error: OutboxError | null
  /** The id of the business number. */
  from: string
  /** As webhooks write it in `conversation`. */
  to: string
  key: string | null
  callbackData: string | null
  /** The id of its campaign. */
  campaign: string | null
}

export interface WhatsAppOutboxOptions {
  /** A Kysely instance on MySQL, MariaDB, PostgreSQL or SQLite. The tables are made at the start. */
  db: KyselyInstance
  /** A client, or for several numbers a function that gives each one's. It is asked again after an error. */
  client: WhatsAppClient | ((phoneNumberId: string) => WhatsAppClient | undefined | Promise<WhatsAppClient | undefined>)
  /** Told of each new state but `sending`, at least once, by the process that made the change. */
  onChange?: ((message: OutboxMessage) => unknown) | undefined
  /** This process stores messages, and leaves the sending to others. */
  storeOnly?: boolean | undefined
  /** How long a finished message, and so its `key`, is kept. Default: 30. */
  keepDays?: number | undefined
  /** How long a number waits for another process after its sender died. Default: 15. */
  leaseSeconds?: number | undefined
  /** Default: process warnings. */
  logger?: Logger | undefined
}

interface FromOption {
  /** The id of the business number. Needed when `client` is a function. */
  from?: string | undefined
}

export interface OutboxSendOptions extends FromOption {
  /** A second send with this key, from the same number, stores nothing and gives the first one's id. */
  key?: string | undefined
  /** Not before this time. */
  at?: Date | undefined
  /** A transaction on the outbox's database. The message is stored with its other writes, or not at all. */
  trx?: KyselyInstance | undefined
}

export interface CampaignRecipient extends Pick<TemplateContent, 'header' | 'body' | 'buttons' | 'components'> {
  to: string
}

export interface Campaign extends FromOption, Pick<OutboxSendOptions, 'at'> {
  /** Each person gets one message for this id, however often it is started. */
  id: string
  /** Values given here apply to each recipient who has none of their own. */
  template: TemplateContent
  recipients: Iterable<CampaignRecipient> | AsyncIterable<CampaignRecipient>
}

export interface CampaignStatus extends Record<OutboxState, number> {
  total: number
  /** Meta's refusal of the template, while that holds the campaign up. */
  paused: OutboxError | null
}

export interface ListMessagesOptions extends FromOption {
  state: OutboxState
  /** The id of a campaign. */
  campaign?: string | undefined
}

export interface OutboxCounts {
  /** Messages that are due, and `queued` or `sending`. */
  waiting: number
  failed: number
  unknown: number
  oldestWaitingSeconds: number
}

export interface PausedNumber {
  from: string
  error: OutboxError
}

/** Each send checks its message, stores it, and gives its id. It leaves afterwards. */
export interface WhatsAppOutbox extends SendMethods<{ id: string }, OutboxSendOptions> {
  get(id: string): Promise<OutboxMessage | null>
  /** The oldest first. Without `from`, those of every number. */
  list(options: ListMessagesOptions): AsyncIterable<OutboxMessage>
  /** Whether the message was `queued`, and is now `cancelled`. */
  cancel(id: string): Promise<boolean>
  /** Whether the message was `failed` or `unknown`, and is now `queued`. An `unknown` one may then arrive twice. */
  retry(id: string): Promise<boolean>
  /** Give it every webhook event. It applies statuses, opt-outs and template reviews, and ignores the rest. */
  record(event: WhatsAppEvent): Promise<void>

  /** Resolves once every recipient is stored. */
  startCampaign(campaign: Campaign): Promise<void>
  /** Without `from`, it counts every number that has a campaign of this id. `null` if none has. */
  campaignStatus(id: string, options?: FromOption): Promise<CampaignStatus | null>
  /** Cancels the messages that have not left. `false` if there is no such campaign. */
  cancelCampaign(id: string, options?: FromOption): Promise<boolean>

  /** Campaigns of this number skip the recipient, or the sender of the message. */
  optOut(who: string | WhatsAppMessageEvent, options?: FromOption): Promise<void>
  optIn(who: string | WhatsAppMessageEvent, options?: FromOption): Promise<void>
  isOptedOut(who: string | WhatsAppMessageEvent, options?: FromOption): Promise<boolean>

  counts(): Promise<OutboxCounts>
  /** The numbers whose sends an error holds up. */
  pausedNumbers(): Promise<PausedNumber[]>
  /** Stops sending, and waits for the sends under way. The database stays open. */
  close(): Promise<void>
}
