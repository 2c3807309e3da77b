import { textOf } from '../json.js'
import { invalid } from './error.js'

const USER_ID = /^([a-z]{2})\.(ent\.)?([a-z\d]{1,128})$/i
// Spaces, dashes, and the invisible direction marks that come along when a number is copied from a phone.
const PUNCTUATION = /[\s\p{Pd}\p{Cf}()./]/gu
const INTERNATIONAL = /^(\+|00)?([1-9]\d{6,14})$/
const LONGEST = 256

/** A business-scoped user id, in Meta's spelling. */
export function parseUserId(text: string): string | undefined {
  const [, country, parent = '', id] = USER_ID.exec(text) ?? []
  return country && `${country}.${parent}`.toUpperCase() + id
}

/** The digits of a number that has its country code. */
export function parsePhoneNumber(text: string): string | undefined {
  // In "+44 (0)20…", the 0 is only for callers within the country.
  const typed = text.normalize('NFKC').replace(/(?<=\d[\s-]*)\(0\)/, '')
  const [, prefix, digits] = INTERNATIONAL.exec(typed.replace(PUNCTUATION, '')) ?? []
  // "(202) 555-0142" starts with an area code; taken as a country code, it would reach a stranger.
  return prefix === undefined && /^\D*\(/.test(typed) ? undefined : digits
}

/** The field of a send that addresses `to`. */
export function addressOf(to: unknown, field = 'to'): { to: string } | { recipient: string } {
  const text = textOf(to)?.trim() ?? ''
  if (text.length <= LONGEST) {
    const recipient = parseUserId(text)
    if (recipient) return { recipient }
    const digits = parsePhoneNumber(text)
    // Without the plus, Meta may put the business's own country code in front.
    if (digits) return { to: `+${digits}` }
  }
  throw invalid(field, 'must be a phone number with its country code, or a business-scoped user id')
}
