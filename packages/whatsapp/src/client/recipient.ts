import { invalid } from './error.js'

const USER_ID = /^([a-z]{2})\.(ent\.)?([a-z\d]{1,128})$/i
// With the invisible direction marks that come along when a number is copied from a phone.
const SPACES = /[\s\p{Cf}]/gu
const PUNCTUATION = /[\p{Pd}()./]/gu
const INTERNATIONAL = /^(\+|00)?([1-9]\d{6,14})$/
const LONGEST = 256

/** A business-scoped user id, in Meta's spelling. */
export function parseUserId(text: string): string | undefined {
  const [, country, parent = '', id] = USER_ID.exec(text.replace(SPACES, '')) ?? []
  return country && `${country}.${parent}`.toUpperCase() + id
}

/** The digits of a number that has its country code. */
export function parsePhoneNumber(text: string): string | undefined {
  const typed = text.normalize('NFKC').replace(SPACES, '')
  // In "+44 (0)20…", the 0 is only for callers within the country.
  const [, prefix, digits] = INTERNATIONAL.exec(typed.replace('(0)', '').replace(PUNCTUATION, '')) ?? []
  // "(202) 555-0142" starts with an area code; taken as a country code, it would reach a stranger.
  return prefix === undefined && typed.startsWith('(') ? undefined : digits
}

/** The field of a send that addresses `to`. */
export function addressOf(to: unknown, field = 'to'): { to: string } | { recipient: string } {
  const text = typeof to === 'string' || Number.isSafeInteger(to) ? String(to) : ''
  if (text.length <= LONGEST) {
    const recipient = parseUserId(text)
    if (recipient) return { recipient }
    const digits = parsePhoneNumber(text)
    // Without the plus, Meta may put the business's own country code in front.
    if (digits) return { to: `+${digits}` }
  }
  throw invalid(field, 'must be a phone number with its country code, or a business-scoped user id')
}
