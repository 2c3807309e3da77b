import { WhatsAppErrorCode } from '../client/error-codes.js'
import type { SendLimits } from '../client/send-limits.js'
import { refusal } from './graph-errors.js'

/** Meta's two rate limits for one business number. Only accepted sends count. */
export class NumberLimits {
  readonly #limits: SendLimits
  #lastSecond: number[] = []
  readonly #allowances = new Map<string, { messages: number; at: number }>()

  constructor(limits: SendLimits) {
    this.#limits = limits
  }

  /** Counts a send, or throws Meta's refusal. */
  admit(recipient: string): void {
    const { perSecond, pairBurst, pairIntervalSeconds } = this.#limits
    const now = performance.now()
    this.#lastSecond = this.#lastSecond.filter((time) => now - time < 1000)
    if (this.#lastSecond.length >= perSecond) {
      throw refusal(WhatsAppErrorCode.THROUGHPUT_LIMIT, `This number has sent ${perSecond} messages in a second`)
    }
    const before = this.#allowances.get(recipient)
    const regained =
      before && pairIntervalSeconds > 0 ? before.messages + (now - before.at) / (pairIntervalSeconds * 1000) : pairBurst
    if (regained < 1)
      throw refusal(WhatsAppErrorCode.PAIR_LIMIT, 'This number has sent too many messages to this recipient')
    this.#allowances.set(recipient, { messages: Math.min(regained, pairBurst) - 1, at: now })
    this.#lastSecond.push(now)
  }
}
