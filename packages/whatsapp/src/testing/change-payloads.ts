import { Field } from '../client/field.js'
import type { ChangeValues, UserPreference } from '../events/changes.js'
import type { WebhookPayload } from '../events/event-types.js'
import { ACCOUNT_ID, BUSINESS_NUMBER } from './ids.js'
import { contactOf, envelope, type PayloadOptions, payloadOf, timestampOf } from './payloads.js'

export interface ChangeOptions<Name extends string = string> {
  /** The webhook field, such as `message_template_status_update`. */
  field: Name
  /** For template reviews, template quality and number quality, what you leave out is filled in. */
  value?: (Name extends keyof ChangeValues ? Partial<ChangeValues[Name]> : Record<string, unknown>) | undefined
  accountId?: string | undefined
}

export interface PreferenceOptions extends PayloadOptions {
  /** A phone number as people type it, or a business-scoped user id. */
  from: string
  value: UserPreference['value']
}

const TEMPLATE = {
  message_template_id: '555000000000201',
  message_template_name: 'hello_world',
  message_template_language: 'en_US',
}
const SAMPLES: Omit<ChangeValues, 'user_preferences'> = {
  message_template_status_update: { ...TEMPLATE, event: 'APPROVED', reason: 'NONE' },
  message_template_quality_update: { ...TEMPLATE, previous_quality_score: 'GREEN', new_quality_score: 'YELLOW' },
  phone_number_quality_update: { display_phone_number: BUSINESS_NUMBER, event: 'FLAGGED', current_limit: 'TIER_250' },
}

/**
 * A body with any other change, which arrives as a raw event.
 *
 * @example
 * changePayload({ field: 'message_template_quality_update', value: { new_quality_score: 'RED' } })
 */
export function changePayload<Name extends string>(options: ChangeOptions<Name>): WebhookPayload {
  const given = new Field(options, 'options')
  given.only(['field', 'value', 'accountId'])
  const field = given.at('field').text()
  const sample = new Field(SAMPLES).at(field).value
  return envelope(
    options.accountId ?? ACCOUNT_ID,
    field,
    Object.assign({}, sample, given.at('value').optional?.object().value),
  )
}

/** A body in which a customer stops or resumes marketing messages. */
export function preferencePayload(options: PreferenceOptions): WebhookPayload {
  new Field(options, 'options').only(['from', 'value', 'timestamp', 'accountId', 'phoneNumberId'])
  const contact = contactOf(options.from, 'from')
  const value = new Field(options.value, 'value').text()
  const detail = `User requested to ${value} marketing messages`
  const preference = {
    ...contact,
    detail,
    category: 'marketing_messages',
    value,
    timestamp: Number(timestampOf(options)),
  }
  return payloadOf(options, { contacts: [contact], user_preferences: [preference] }, 'user_preferences')
}
