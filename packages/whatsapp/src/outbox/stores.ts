import type { Log } from '@pair/core/logging'
import type { Database } from '@pair/core/sql'
import { WhatsAppErrorCode } from '../client/error-codes.js'
import { Campaigns } from './campaigns.js'
import { ChangeReporter } from './change-reporter.js'
import { MessageStore } from './message-store.js'
import { OptOuts } from './opt-outs.js'
import { Pauses } from './pauses.js'
import { pauseFor, type StoredMessage } from './states.js'
import type { OutboxError, WhatsAppOutboxOptions } from './types.js'

/** Everything that the outbox keeps in the database. */
export class Stores {
  readonly reporter: ChangeReporter | undefined
  readonly messages: MessageStore
  readonly campaigns: Campaigns
  readonly optOuts: OptOuts
  readonly pauses: Pauses

  constructor(database: Database, keepMs: number, onChange: WhatsAppOutboxOptions['onChange'], log: Log) {
    this.reporter = onChange && new ChangeReporter(database, onChange, log)
    this.messages = new MessageStore(database, keepMs, this.reporter)
    this.campaigns = new Campaigns(database, this.messages, keepMs, log)
    this.optOuts = new OptOuts(database)
    this.pauses = new Pauses(database, log)
  }

  /** Keeps what one message's error says of its recipient or its campaign. `seconds` is when Meta reported it. */
  async learn(message: StoredMessage, error: OutboxError, seconds?: unknown): Promise<void> {
    if (error.code === WhatsAppErrorCode.OPTED_OUT)
      await this.optOuts.set(message.sender, [message.recipient], true, seconds)
    if (pauseFor(error, message) === 'campaign') await this.campaigns.pause(message, error)
  }
}
