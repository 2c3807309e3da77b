import { PairLimit, type SendLimits } from '../client/pacer.js'

/** A campaign's sends are spread over the second, so that there is soon room for a single message. */
const CAMPAIGN_WINDOW_MS = 100
const CAMPAIGN_SHARE = 1 / 8

/** Drops the times that have passed from an ascending list, and counts the rest. */
function countFuture(times: number[]): number {
  const now = performance.now()
  while ((times[0] ?? Number.POSITIVE_INFINITY) <= now) times.shift()
  return times.length
}

/**
 * Says how many of a number's messages may leave now, and to whom none may. It counts as a paced client does, but is
 * asked before a message is taken, so that one which is marked as `sending` never waits.
 */
export class SendBudget {
  limits: SendLimits
  /** Until this time, a process that took the number over would lack some of these counts. */
  restedAt = 0
  lastAnswerAt = Number.NEGATIVE_INFINITY
  underWay = 0
  readonly #pairs = new PairLimit()
  readonly #slotsFreeAt: number[] = []
  readonly #campaignSlotsFreeAt: number[] = []
  readonly #blockedUntil = new Map<string, number>()

  constructor(limits: SendLimits) {
    this.limits = limits
  }

  room(): number {
    return this.limits.perSecond - this.underWay - countFuture(this.#slotsFreeAt)
  }

  campaignRoom(): number {
    return Math.min(
      this.room(),
      Math.ceil(this.limits.perSecond * CAMPAIGN_SHARE) - countFuture(this.#campaignSlotsFreeAt),
    )
  }

  blockedRecipients(): string[] {
    const now = performance.now()
    for (const [recipient, until] of this.#blockedUntil) if (until <= now) this.#blockedUntil.delete(recipient)
    return [...this.#blockedUntil.keys()]
  }

  start(isCampaign: boolean): void {
    this.underWay++
    if (isCampaign) this.#campaignSlotsFreeAt.push(performance.now() + CAMPAIGN_WINDOW_MS)
  }

  /** Counts an answered send. The recipient gets nothing for `waitMs`, or for as long as the pair limit says. */
  end(recipient: string, waitMs: number): void {
    const now = performance.now()
    this.underWay--
    this.lastAnswerAt = now
    this.#slotsFreeAt.push(now + 1000)
    this.restedAt = Math.max(this.restedAt, now + 1000, now + waitMs, this.#pairs.count(recipient, this.limits))
    this.#blockedUntil.set(recipient, Math.max(now + waitMs, this.#pairs.readyAt(recipient, this.limits)))
  }
}
