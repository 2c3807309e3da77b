import { randomBytes } from 'node:crypto'
import type { Claim } from '@pair/core/claims'
import { InvalidArgumentError } from '@pair/core/errors'
import { InFlight, sleep, withDeadline } from '@pair/core/retries'
import type { WhatsAppClient } from '../client/client.js'
import { readSendLimits } from '../client/pacer.js'
import { countMessage } from '../telemetry.js'
import { Alarm } from './alarm.js'
import { afterOutcome, attemptSend, errorOf, type Outcome } from './attempt.js'
import type { DueCampaign } from './campaigns.js'
import { type Candidate, PAGE_SIZE } from './message-store.js'
import type { Pause } from './pauses.js'
import { SendBudget } from './send-budget.js'
import { type Change, requeued, type StoredMessage } from './states.js'
import type { Stores } from './stores.js'

export interface SenderContext {
  stores: Stores
  clientOf(number: string): WhatsAppClient | undefined | Promise<WhatsAppClient | undefined>
  /** The database has failed. */
  onError(error: unknown): void
}

/** An attempt that has ended, and that the database does not know of yet. */
interface Result extends Outcome {
  candidate: Candidate
  attempt: string
  /** Absent if no request was made. */
  sent?: { message: StoredMessage; pause: Pause | undefined; campaign: DueCampaign | undefined }
}

const META_LIMITS = readSendLimits('pace', {})
const TICK_MS = 8
const IDLE_MS = 1000
const AFTER_ERROR_MS = 500
const CLIENT_TIMEOUT_MS = 10_000
const CLIENT_MAX_AGE_MS = 60_000
/** So many timeouts or temporary errors in a row pause the number, or an outage would use up a whole campaign. */
const MAX_OUTAGES = 5
const CUT_OFF = { code: 'PAIR_ERR_WHATSAPP_INTERRUPTED', message: 'The process that was sending it has stopped' }

/**
 * Sends one business number's messages while this process holds its lease. Each round writes the results that have
 * come in, takes as many messages as may leave now, marks them as `sending`, and only then sends them.
 */
export class NumberSender {
  readonly #number: string
  readonly #lease: Claim
  readonly #context: SenderContext
  readonly #stores: Stores
  readonly #budget = new SendBudget(META_LIMITS)
  readonly #alarm = new Alarm()
  readonly #sends = new InFlight()
  /** Recipients who have a send under way, or a result that is not written yet. */
  readonly #busy = new Set<string>()
  readonly #results: Result[] = []
  readonly #mayBeDue = { single: true, campaign: true }
  #client: { value: WhatsAppClient; askedAt: number } | undefined
  #round = 0
  #outages = 0
  #hasRecovered = false
  #isStopping = false
  #isAbandoned = false

  constructor(number: string, lease: Claim, context: SenderContext) {
    this.#number = number
    this.#lease = lease
    this.#context = context
    this.#stores = context.stores
  }

  wake(): void {
    Object.assign(this.#mayBeDue, { single: true, campaign: true })
    this.#alarm.ring()
  }

  /** Takes no more messages. Resolves when Meta has answered those under way. */
  stop(): Promise<void> {
    this.#isStopping = true
    this.#alarm.ring()
    return this.#sends.settled()
  }

  /** Gives up on the results that cannot be written. Their messages become `unknown`, and their statuses settle them. */
  abandon(): void {
    this.#isAbandoned = true
  }

  /** Ends when it is stopped, has lost its lease, or has been idle for as long as Meta remembers its sends. */
  async run(): Promise<void> {
    while (!this.#isAbandoned && (this.#busy.size > 0 || (this.#mayTake() && this.#isNeeded()))) {
      try {
        await this.#writeResults()
        if (this.#mayTake()) await this.#sendDue()
      } catch (error) {
        this.#context.onError(error)
        await sleep(AFTER_ERROR_MS)
      }
      // Answers that come close together then share a transaction.
      await sleep(TICK_MS)
      const { single, campaign } = this.#mayBeDue
      await this.#alarm.wait(single || campaign || this.#results.length > 0 || !this.#mayTake() ? TICK_MS : IDLE_MS)
    }
    // The next process starts with a full second's allowance.
    await sleep(Math.max(0, this.#budget.lastAnswerAt + 1000 - performance.now()))
    await this.#lease.release()
  }

  #mayTake(): boolean {
    return !this.#isStopping && this.#lease.isHeld()
  }

  #isNeeded(): boolean {
    return this.#mayBeDue.single || this.#mayBeDue.campaign || performance.now() < this.#budget.restedAt
  }

  /** What is `sending` when the lease is taken may or may not have reached Meta. */
  async #recover(): Promise<void> {
    const { messages } = this.#stores
    for await (const page of messages.find({ state: 'sending', sender: this.#number })) {
      await messages.change(page, ({ state }) =>
        state === 'sending' ? { state: 'unknown', error: CUT_OFF } : undefined,
      )
    }
    this.#hasRecovered = true
  }

  async #sendDue(): Promise<void> {
    if (!this.#hasRecovered) await this.#recover()
    const due = this.#mayBeDue
    if (!(due.single && this.#budget.room() > 0) && !(due.campaign && this.#campaignRoom() > 0)) return
    const wantsCampaign = due.campaign
    Object.assign(due, { single: false, campaign: false })

    const pause = await this.#stores.pauses.find(this.#number)
    if (pause && (!pause.isTrialDue || this.#busy.size > 0)) return
    const client = await this.#findClient(pause)
    if (!client) return

    const room = Math.min(this.#budget.room(), pause ? 1 : PAGE_SIZE)
    const singles = await this.#choose(this.#number, room, [])
    due.single ||= singles.length >= room
    const campaignRoom = Math.min(room - singles.length, this.#campaignRoom())
    due.campaign ||= wantsCampaign && campaignRoom <= 0
    const { campaign, chosen } =
      wantsCampaign && campaignRoom > 0 ? await this.#chooseFromCampaign(campaignRoom, singles) : { chosen: [] }

    for (const message of await this.#take(singles, chosen, campaign)) {
      const inCampaign = message.lane === campaign?.lane
      void this.#sends.track(this.#send(client, { message, pause, campaign: inCampaign ? campaign : undefined }))
    }
  }

  /** A campaign also waits for an `onChange` that is falling behind. */
  #campaignRoom(): number {
    return (this.#stores.reporter?.backlog ?? 0) > PAGE_SIZE ? 0 : this.#budget.campaignRoom()
  }

  /** Pauses the number if the app has no client for it. */
  async #findClient(pause: Pause | undefined): Promise<WhatsAppClient | undefined> {
    if (this.#client && performance.now() - this.#client.askedAt < CLIENT_MAX_AGE_MS) return this.#client.value
    try {
      const asked = Promise.resolve(this.#context.clientOf(this.#number))
      const value = await withDeadline(asked, CLIENT_TIMEOUT_MS, "The outbox's client function")
      if (value?.phoneNumberId !== this.#number) {
        throw new InvalidArgumentError(`The outbox's client function gave no client for ${this.#number}`)
      }
      this.#client = { value, askedAt: performance.now() }
      this.#budget.limits = value.pace ?? META_LIMITS
      return value
    } catch (error) {
      await this.#stores.pauses.pause(this.#number, errorOf(error), pause ? pause.failures + 1 : 0)
      return undefined
    }
  }

  /** The first in a line, one for each recipient who may get a message now. */
  async #choose(lane: string, room: number, taken: Candidate[]): Promise<Candidate[]> {
    const except = new Set([...this.#busy, ...this.#budget.blockedRecipients(), ...taken.map((each) => each.recipient)])
    const chosen: Candidate[] = []
    while (chosen.length < room) {
      const limit = room - chosen.length
      const candidates = await this.#stores.messages.queued(lane, limit, [...except])
      for (const candidate of candidates) {
        if (!except.has(candidate.recipient)) chosen.push(candidate)
        except.add(candidate.recipient)
      }
      if (candidates.length < limit) break
    }
    return chosen
  }

  /** The number's campaigns take turns. */
  async #chooseFromCampaign(
    room: number,
    taken: Candidate[],
  ): Promise<{ campaign?: DueCampaign; chosen: Candidate[] }> {
    const { campaigns } = this.#stores
    const due = await campaigns.due(this.#number)
    const first = ++this.#round % due.length
    for (const campaign of [...due.slice(first), ...due.slice(0, first)]) {
      const chosen = await this.#choose(campaign.lane, room, taken)
      this.#mayBeDue.campaign ||= chosen.length > 0
      if (chosen.length > 0) return { campaign, chosen }
      await campaigns.finish(campaign.lane)
    }
    return { chosen: [] }
  }

  /** Marks the messages as `sending`, and gives those that may now be sent. */
  async #take(singles: Candidate[], chosen: Candidate[], campaign: DueCampaign | undefined): Promise<StoredMessage[]> {
    const recipients = chosen.map(({ recipient }) => recipient)
    const optedOut = new Set(await this.#stores.optOuts.among(this.#number, recipients))
    const attempt = randomBytes(16).toString('base64url')
    function decide({ state, lane, recipient }: StoredMessage): Change | undefined {
      if (state !== 'queued') return undefined
      if (lane === campaign?.lane && campaign.isCancelled) return { state: 'cancelled', error: null }
      if (lane === campaign?.lane && optedOut.has(recipient)) return { state: 'skipped', error: null }
      return { state: 'sending', attempt }
    }

    const candidates = [...singles, ...chosen]
    const { changed } = await this.#stores.messages.change(candidates, decide).catch((error) => {
      // The commit may have gone through all the same.
      this.#giveBack(candidates, attempt)
      throw error
    })
    for (const { state } of changed) if (state === 'skipped') countMessage('template', 'skipped')
    const marked = changed.filter(({ state }) => state === 'sending')
    if (this.#mayTake()) return marked
    this.#giveBack(marked, attempt)
    return []
  }

  #giveBack(candidates: Candidate[], attempt: string): void {
    for (const candidate of candidates) {
      this.#busy.add(candidate.recipient)
      this.#results.push({ candidate, attempt, change: requeued(null) })
    }
  }

  async #send(client: WhatsAppClient, sent: NonNullable<Result['sent']>): Promise<void> {
    const { message } = sent
    this.#busy.add(message.recipient)
    this.#budget.start(sent.campaign !== undefined)
    const outcome = await attemptSend(client, message)
    this.#budget.end(message.recipient, outcome.waitMs ?? 0)
    this.#outages = outcome.trouble === 'outage' ? this.#outages + 1 : 0
    this.#results.push({ ...outcome, candidate: message, attempt: String(message.attempt), sent })
    this.#alarm.ring()
  }

  async #writeResults(): Promise<void> {
    const results = [...this.#results]
    if (results.length === 0) return
    await this.#updatePause(results)
    for (const { sent, change } of results) {
      if (sent && change.error) await this.#stores.learn(sent.message, change.error)
      if (sent?.campaign?.isPaused && change.state === 'sent') await this.#stores.campaigns.resume(sent.campaign.lane)
    }

    const bySeq = new Map(results.map((result) => [result.candidate.seq, result]))
    await this.#stores.messages.change(
      results.map(({ candidate }) => candidate),
      (message) => {
        const result = bySeq.get(message.seq)
        return result && afterOutcome(message, result.attempt, result.change)
      },
    )
    for (const { candidate, sent } of this.#results.splice(0, results.length)) {
      this.#busy.delete(candidate.recipient)
      // The recipient may have another message in line.
      this.#mayBeDue[sent?.campaign ? 'campaign' : 'single'] = true
    }
  }

  async #updatePause(results: Result[]): Promise<void> {
    const { pauses } = this.#stores
    const failed = results.find(
      ({ trouble, sent }) => trouble === 'account' || (trouble && (sent?.pause || this.#outages >= MAX_OUTAGES)),
    )
    if (failed?.change.error) {
      // The app may have a new token by the next trial.
      this.#client = undefined
      await pauses.pause(this.#number, failed.change.error, (failed.sent?.pause?.failures ?? -1) + 1)
    } else if (results.some(({ sent, change }) => sent?.pause && change.state === 'sent')) {
      await pauses.resume(this.#number)
      this.wake()
    }
  }
}
