export { createWhatsAppOutbox } from './outbox.js'
export { migrations } from './tables.js'
export type {
  Campaign,
  CampaignRecipient,
  CampaignStatus,
  ListMessagesOptions,
  OutboxCounts,
  OutboxError,
  OutboxMessage,
  OutboxSendOptions,
  OutboxState,
  PausedNumber,
  WhatsAppOutbox,
  WhatsAppOutboxOptions,
} from './types.js'
