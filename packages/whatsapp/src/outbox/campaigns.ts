import { setImmediate as nextTurn } from 'node:timers/promises'
import { InvalidArgumentError, InvalidStateError } from '@pair/core/errors'
import type { Log } from '@pair/core/logging'
import type { Database, Row } from '@pair/core/sql'
import { WhatsAppError } from '../client/error.js'
import { Field } from '../client/field.js'
import { toMessage } from '../client/send-methods.js'
import { toMetaTemplate } from '../client/template-values.js'
import { type JsonObject, objectOf } from '../json.js'
import { type MessageStore, type NewMessage, PAGE_SIZE } from './message-store.js'
import { recipientKey } from './opt-outs.js'
import { notBeforeNow, selectLocked, unlessIdExists } from './sql.js'
import { afterCancel, STATES, type StoredMessage } from './states.js'
import { CAMPAIGNS, fromBytes, hashOf, MESSAGES, toBytes } from './tables.js'
import type { Campaign, CampaignRecipient, CampaignStatus, OutboxError } from './types.js'

export interface DueCampaign {
  lane: string
  isCancelled: boolean
  isPaused: boolean
}

/** How often a paused campaign tries its template again. */
const TRIAL_EVERY_MS = 60_000
const MAX_NAMED_PROBLEMS = 10

export function laneOf(sender: string, campaignId: string): string {
  return hashOf('campaign', sender, campaignId)
}

function messageFor({ template }: Campaign, recipient: CampaignRecipient): JsonObject {
  new Field(recipient, 'recipient').only(['to', 'header', 'body', 'buttons', 'components'])
  const { to, ...values } = recipient
  const own = Object.entries(values).filter(([, value]) => value !== undefined)
  return toMessage({ to, type: 'template', template: toMetaTemplate({ ...template, ...Object.fromEntries(own) }) })
}

/** The good recipients' messages, in pages. It throws for the bad ones at the end, so that they hold nobody up. */
async function* pagesOf(campaign: Campaign, sender: string): AsyncGenerator<NewMessage[]> {
  const lane = laneOf(sender, campaign.id)
  const problems: string[] = []
  let [page, index, bad] = [[] as NewMessage[], 0, 0]
  for await (const each of campaign.recipients) {
    try {
      const message = messageFor(campaign, each)
      const recipient = recipientKey(message)
      const content = { version: 1, message, campaign: campaign.id } as const
      page.push({ id: hashOf(lane, recipient), sender, lane, recipient, content })
    } catch (error) {
      if (!(error instanceof WhatsAppError)) throw error
      if (++bad <= MAX_NAMED_PROBLEMS) problems.push(`recipients[${index}]: ${error.message}`)
    }
    index++
    if (page.length < PAGE_SIZE) continue
    yield page
    page = []
  }
  yield page
  if (bad === 0) return
  const summary = `${bad} of ${index} recipients were left out, and the others are being sent to`
  const advice = 'Correct them, and start the same id again'
  throw new WhatsAppError([summary, advice, problems.join('; ')].join('. '), { kind: 'invalid', field: 'recipients' })
}

export class Campaigns {
  readonly #database: Database
  readonly #messages: MessageStore
  readonly #keepMs: number
  readonly #log: Log
  readonly #table: string
  readonly #now: string

  constructor(database: Database, messages: MessageStore, keepMs: number, log: Log) {
    this.#database = database
    this.#messages = messages
    this.#keepMs = keepMs
    this.#log = log
    this.#table = database.table(CAMPAIGNS.name)
    this.#now = database.dialect.nowMs
  }

  async start(campaign: Campaign, sender: string, at: number | undefined): Promise<void> {
    const lane = laneOf(sender, campaign.id)
    const { name, language } = toMetaTemplate(campaign.template)
    const code = new Field(language, 'template.language').at('code').text()
    const template = hashOf(new Field(name, 'template.name').text(), code)
    const select = `select template, cancelled, starts_at, ${this.#now} - starts_at as age_ms from ${this.#table} where id = ?`

    for await (const page of pagesOf(campaign, sender)) {
      const isCancelled = await this.#database.transaction(async (trx) => {
        await this.#database.query(
          `insert into ${this.#table} (id, name, sender, template, starts_at)
           values (?, ?, ?, ?, ${notBeforeNow(this.#database, at)}) ${unlessIdExists(this.#database)}`,
          [lane, hashOf(campaign.id), sender, template],
          trx,
        )
        // The lock keeps `cancel` and `finish` from missing this page.
        const [row = {}] = await selectLocked(this.#database, select, [lane], trx)
        if (Number(row.cancelled)) return true
        this.#checkIsOpen(row, template)
        if (page.length > 0) await this.#messages.insert(page, Number(row.starts_at), trx)
        await this.#database.query(
          `update ${this.#table} set due_at = coalesce(due_at, starts_at) where id = ?`,
          [lane],
          trx,
        )
        return false
      })
      if (isCancelled) throw new InvalidStateError('startCampaign: this campaign has been cancelled; use a new id')
      // SQLite's driver is synchronous, and would keep everything else waiting until the end.
      await nextTurn()
    }
  }

  async status(id: string, sender: string | undefined): Promise<CampaignStatus | null> {
    const campaigns = await this.#named(id, sender)
    if (campaigns.length === 0) return null
    const status = {
      ...Object.fromEntries(STATES.map((state) => [state, 0])),
      total: 0,
      paused: null,
    } as CampaignStatus
    for (const campaign of campaigns) {
      status.paused ??= fromBytes(campaign.error)
      for (const [state, count] of await this.#messages.countByState(String(campaign.id))) {
        status[state] += count
        status.total += count
      }
    }
    return status
  }

  async lanes(id: string, sender: string | undefined): Promise<string[]> {
    return (await this.#named(id, sender)).map((campaign) => String(campaign.id))
  }

  async cancel(id: string, sender: string | undefined): Promise<boolean> {
    const [lane, another] = await this.lanes(id, sender)
    if (another) throw new InvalidArgumentError('cancelCampaign: several numbers have a campaign of this id; pass from')
    if (!lane) return false
    // From here on nothing more is sent. If this process dies, the number's sender cancels the rest.
    await this.#database.query(
      `update ${this.#table} set cancelled = 1, error = null, due_at = ${this.#now} where id = ?`,
      [lane],
    )
    while (true) {
      const page = await this.#messages.queued(lane, PAGE_SIZE, [], true)
      if (page.length === 0) return true
      await (await this.#messages.change(page, afterCancel)).reported
      await nextTurn()
    }
  }

  async due(sender: string): Promise<DueCampaign[]> {
    const select = `select id, cancelled, error from ${this.#table} where due_at <= ${this.#now} and sender = ? order by id`
    return (await this.#database.query(select, [sender])).rows.map(({ id, cancelled, error }) => ({
      lane: String(id),
      isCancelled: Boolean(Number(cancelled)),
      isPaused: error !== null,
    }))
  }

  /** Takes the campaign off the list of those with work, unless it still has some. */
  finish(lane: string): Promise<void> {
    const queued = `select 1 from ${this.#database.table(MESSAGES.name)} where lane = ? and state = 'queued' limit 1`
    return this.#database.transaction(async (trx) => {
      await selectLocked(this.#database, `select id from ${this.#table} where id = ?`, [lane], trx)
      if ((await this.#database.query(queued, [lane], trx)).rows.length > 0) return
      await this.#database.query(`update ${this.#table} set due_at = null, error = null where id = ?`, [lane], trx)
    })
  }

  async pause({ lane, sender, content }: StoredMessage, error: OutboxError): Promise<void> {
    const update = `update ${this.#table} set error = ?, due_at = ${this.#now} + ${TRIAL_EVERY_MS} where id = ? and cancelled = 0`
    const { numAffectedRows: isNew } = await this.#database.query(`${update} and error is null`, [toBytes(error), lane])
    const fields = { phoneNumberId: sender, campaign: content.campaign, code: error.code }
    if (isNew) this.#log.error(fields, `The WhatsApp outbox has paused a campaign after the error ${error.code}`)
    else await this.#database.query(update, [toBytes(error), lane])
  }

  async resume(lane: string): Promise<void> {
    await this.#database.query(`update ${this.#table} set error = null where id = ?`, [lane])
  }

  /** The campaigns that wait for this template try it now. Another account's namesake only tries in vain. */
  async tryAgain(template: JsonObject): Promise<void> {
    const { message_template_name: name, message_template_language: language } = objectOf(template)
    await this.#database.query(
      `update ${this.#table} set due_at = ${this.#now} where due_at > ${this.#now} and error is not null and template = ?`,
      // Webhooks also write a language as en-US.
      [hashOf(String(name), String(language).replace('-', '_'))],
    )
  }

  async #named(id: string, sender: string | undefined): Promise<Row[]> {
    const select = `select id, sender, error from ${this.#table} where name = ?`
    const { rows } = await this.#database.query(select, [hashOf(id)])
    return rows.filter((row) => sender === undefined || row.sender === sender)
  }

  #checkIsOpen(campaign: Row, template: string): void {
    if (campaign.template !== template) {
      throw new InvalidStateError('startCampaign: this id has been started with another template; use a new id')
    }
    if (Number(campaign.age_ms) >= this.#keepMs) {
      throw new InvalidStateError('startCampaign: this id is older than keepDays, so its record is gone; use a new id')
    }
  }
}
