import { invalid } from './error.js'

const USER_ID = /^([a-z]{2})\.(ent\.)?([a-z\d]{1,128})$/i
// With the invisible direction marks that come along when a number is copied from a phone.
const SPACES = /[\s\p{Cf}]/gu
const PUNCTUATION = /[\p{Pd}()./]/gu
const INTERNATIONAL = /^(\+|00)?([1-9]\d{6,14})$/
const MAX_LENGTH = 256
// Meta calls a group's id opaque. Those that it shows are "capi_group:…" in base64; any other needs the mark.
const GROUP_ID = /^Y2FwaV9n[\w+/=-]*$/
const GROUP_MARK = 'group:'

/** How to write a group's id so that it is never taken for a person. */
export function groupAddress(id: string): string {
  return GROUP_ID.test(id) ? id : GROUP_MARK + id
}

/** The id of the group that `to` names, if it names one. */
export function parseGroup(to: unknown): string | undefined {
  const text = typeof to === 'string' && to.length <= MAX_LENGTH ? to.trim() : ''
  if (GROUP_ID.test(text)) return text
  return text.startsWith(GROUP_MARK) ? text.slice(GROUP_MARK.length) || undefined : undefined
}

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
  if (text.length <= MAX_LENGTH) {
    const recipient = parseUserId(text)
    if (recipient) return { recipient }
    const digits = parsePhoneNumber(text)
    // Without the plus, Meta may put the business's own country code in front.
    if (digits) return { to: `+${digits}` }
  }
  throw invalid(field, 'must be a phone number with its country code, or a business-scoped user id')
}
