import { randomUUID } from 'node:crypto'
import { InvalidOptionError } from '@pair/core/errors'
import type { Settings } from '@pair/core/options'
import type { FastifyRequest } from 'fastify'
import { WhatsAppErrorCode } from '../client/error-codes.js'
import { parseGraphId, parseToken } from '../client/options.js'
import type { SendLimits } from '../client/pacer.js'
import type { Template } from '../client/template-types.js'
import { refusal, unknownObject } from './graph-errors.js'
import { TemplateStore } from './graph-template-store.js'
import type { GraphNumberOptions, RecordedRead, RecordedRefusal, RecordedSend } from './graph-types.js'
import { ACCOUNT_ID, PHONE_NUMBER_ID } from './ids.js'

/** Meta's two rate limits for one business number. Only accepted sends count. */
class NumberLimits {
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

export interface Account {
  id: string
  /** The `Authorization` headers that may act for it. */
  authorizations: Set<string>
  templates: TemplateStore
}

export interface BusinessNumber {
  id: string
  account: Account
  accessToken: string
  limits: NumberLimits | undefined
  sends: RecordedSend[]
  reads: RecordedRead[]
  refusals: RecordedRefusal[]
}

/** A request to `/<version>/<id>/…`. */
export type ObjectRequest = FastifyRequest<{ Params: { id: string }; Querystring: Record<string, string | undefined> }>

/** The business accounts and their numbers. A token works only for its own account. */
export class Accounts {
  readonly #accounts = new Map<string, Account>()
  readonly #numbers = new Map<string, BusinessNumber>()
  readonly #limits: SendLimits | undefined

  constructor(limits: SendLimits | undefined) {
    this.#limits = limits
  }

  addNumber(settings: Settings<GraphNumberOptions>): BusinessNumber {
    const [first] = this.#numbers.values()
    const id =
      settings.read('phoneNumberId', 'digits', parseGraphId) ?? String(Number(PHONE_NUMBER_ID) + this.#numbers.size)
    if (this.#numbers.has(id)) throw new InvalidOptionError(`addNumber: phoneNumberId ${id} is already in use`)
    const accountId = settings.read('accountId', 'digits', parseGraphId) ?? first?.account.id ?? ACCOUNT_ID
    const accessToken =
      settings.read('accessToken', 'a token without spaces', parseToken, { secret: true }) ??
      (accountId === first?.account.id ? first.accessToken : randomUUID())
    const account = this.#accounts.get(accountId) ?? {
      id: accountId,
      authorizations: new Set(),
      templates: new TemplateStore(),
    }
    account.authorizations.add(`Bearer ${accessToken}`)
    this.#accounts.set(accountId, account)
    const number = {
      id,
      account,
      accessToken,
      limits: this.#limits && new NumberLimits(this.#limits),
      sends: [],
      reads: [],
      refusals: [],
    }
    this.#numbers.set(id, number)
    return number
  }

  /** Every token of the account expires, and its numbers get a new one. */
  replaceToken(account: Account): string {
    const accessToken = randomUUID()
    account.authorizations = new Set([`Bearer ${accessToken}`])
    for (const number of this.#numbers.values()) if (number.account === account) number.accessToken = accessToken
    return accessToken
  }

  templateOf({ params, headers }: ObjectRequest): { account: Account; template: Template } {
    for (const account of this.#accounts.values()) {
      const template = account.templates.all.find(({ id }) => id === params.id)
      if (template && account.authorizations.has(headers.authorization ?? '')) return { account, template }
    }
    throw unknownObject()
  }

  knowsToken({ headers: { authorization = '' } }: FastifyRequest): boolean {
    return [...this.#accounts.values()].some((account) => account.authorizations.has(authorization))
  }

  numberOf({ params, headers }: ObjectRequest): BusinessNumber {
    const number = this.#numbers.get(params.id)
    if (!number?.account.authorizations.has(headers.authorization ?? '')) throw unknownObject()
    return number
  }

  accountOf({ params, headers }: ObjectRequest): Account {
    const account = this.#accounts.get(params.id)
    if (!account?.authorizations.has(headers.authorization ?? '')) throw unknownObject()
    return account
  }
}
