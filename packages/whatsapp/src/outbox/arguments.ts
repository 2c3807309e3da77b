// Reads the arguments of the outbox's calls. A bad one is a `WhatsAppError` of the kind `invalid`, as in the client.
import { Field } from '../client/field.js'
import { parseGraphId } from '../client/options.js'
import { addressOf } from '../client/recipient.js'
import type { WhatsAppMessageEvent } from '../events/event-types.js'
import { objectOf } from '../json.js'
import { recipientKey } from './opt-outs.js'
import { keysOf } from './record.js'
import type { Trx } from './sql.js'
import type { Campaign } from './types.js'

/** The business number of a call. `onlyNumber` is that of the outbox's client, unless that is a function. */
export function readFrom(options: Field, onlyNumber: string | undefined): { optional?: string; required(): string } {
  const from = options.at('from')
  // A tenant's number that is `undefined` must not come to mean every tenant.
  const isNamed = from.optional || (onlyNumber === undefined && 'from' in objectOf(options.value))
  const number = isNamed
    ? (parseGraphId(from.value) ?? from.fail("must be digits: the business number's id"))
    : onlyNumber
  if (onlyNumber !== undefined && number !== onlyNumber) {
    from.fail("is not the number of the outbox's client; for several numbers, pass a function as client")
  }
  return { optional: number, required: () => number ?? from.fail("is required when the outbox's client is a function") }
}

export function readTime(options: Field): number | undefined {
  const at = options.at('at').optional
  if (!at) return undefined
  return at.value instanceof Date && !Number.isNaN(at.value.getTime())
    ? at.value.getTime()
    : at.fail('must be a valid Date')
}

export function readTrx(options: Field): Trx | undefined {
  const trx = options.at('trx').optional
  if (trx && typeof objectOf(trx.value).withoutPlugins !== 'function') trx.fail('must be a Kysely transaction')
  return trx?.value as Trx | undefined
}

export function readCampaign(campaign: Campaign): Field {
  const given = new Field(campaign, 'campaign')
  given.only(['id', 'template', 'recipients', 'from', 'at'])
  given.at('id').text()
  const { recipients } = campaign
  const isIterable = Symbol.iterator in Object(recipients) || Symbol.asyncIterator in Object(recipients)
  if (!isIterable || typeof recipients === 'string') given.at('recipients').fail('must be a list or another iterable')
  return given
}

/** Whose opt-out a call is about, from which business number, and when they said so. */
export function readPerson(
  who: string | WhatsAppMessageEvent,
  options: object,
  onlyNumber: string | undefined,
): { sender: string; keys: string[]; seconds?: unknown } {
  const given = new Field(options, 'options')
  given.only(['from'])
  if (typeof who !== 'object') {
    return { sender: readFrom(given, onlyNumber).required(), keys: [recipientKey(addressOf(who, 'who'))] }
  }
  const keys = who?.event === 'message' ? keysOf(who.from, who.from_user_id) : []
  if (keys.length === 0) new Field(who, 'who').fail('must be a recipient, or a message event that names its sender')
  const own = given.at('from').optional ? undefined : parseGraphId(who.metadata?.phone_number_id)
  return { sender: own ?? readFrom(given, onlyNumber).required(), keys, seconds: who.timestamp }
}
