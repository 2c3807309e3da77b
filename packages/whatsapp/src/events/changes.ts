import type { TemplateCategory } from '../client/template-types.js'
import { isObject } from '../json.js'
import type { Contact, WhatsAppEvent, WhatsAppRawEvent } from './event-types.js'

export type QualityScore = 'GREEN' | 'YELLOW' | 'RED' | 'UNKNOWN' | (string & {})

/** Names the template that a change is about. */
export interface TemplateChange {
  message_template_id: string
  message_template_name: string
  message_template_language: string
}

/**
 * What has happened to a template, which is not always a new status. A `REINSTATED` template is approved again. One
 * that is `FLAGGED` (at risk) or `LOCKED` (against edits) keeps its status, and can still be sent.
 */
export type TemplateEvent =
  | 'APPROVED'
  | 'PENDING'
  | 'REJECTED'
  | 'PAUSED'
  | 'DISABLED'
  | 'REINSTATED'
  | 'FLAGGED'
  | 'LOCKED'
  | 'ARCHIVED'
  | 'DELETED'
  | (string & {})

/** Meta has reviewed, paused or disabled a template. */
export interface TemplateStatusChange extends TemplateChange {
  event: TemplateEvent
  /** Why it was rejected, such as `INVALID_FORMAT`; else `NONE` or `null`. */
  reason?: string | null
  message_template_category?: TemplateCategory
  rejection_info?: { reason?: string; recommendation?: string }
}

export interface TemplateQualityChange extends TemplateChange {
  previous_quality_score: QualityScore
  new_quality_score: QualityScore
}

export interface UserPreference {
  /** Missing when the customer keeps their number hidden. */
  wa_id?: string
  user_id?: string
  category: 'marketing_messages' | (string & {})
  value: 'stop' | 'resume' | (string & {})
  detail?: string
  /** Unix seconds. */
  timestamp: number
}

/** Customers have stopped or resumed marketing messages. */
export interface UserPreferencesChange {
  contacts?: Contact[]
  user_preferences: UserPreference[]
}

/** The quality or the messaging limit of a business number has changed. */
export interface NumberQualityChange {
  display_phone_number: string
  event: 'FLAGGED' | 'UNFLAGGED' | 'UPGRADE' | 'DOWNGRADE' | 'ONBOARDING' | 'THROUGHPUT_UPGRADE' | (string & {})
  /** Such as `TIER_10K`. */
  current_limit?: string
  old_limit?: string
  max_daily_conversations_per_business?: string
}

/** The type of `value` for each webhook field that has one. */
export interface ChangeValues {
  message_template_status_update: TemplateStatusChange
  message_template_quality_update: TemplateQualityChange
  user_preferences: UserPreferencesChange
  phone_number_quality_update: NumberQualityChange
}

/** A raw event of one webhook field. */
export interface WhatsAppChangeEvent<Field extends keyof ChangeValues> extends WhatsAppRawEvent {
  change_field: Field
  value: ChangeValues[Field]
}

/**
 * Whether `event` is a change of the webhook field `field`. If so, its `value` has that field's type.
 *
 * @example
 * if (isChange(event, 'message_template_status_update')) console.log(event.value.message_template_name, event.value.event)
 */
export function isChange<Field extends keyof ChangeValues>(
  event: WhatsAppEvent,
  field: Field,
): event is WhatsAppChangeEvent<Field> {
  if (event.event !== 'raw' || event.change_field !== field || !isObject(event.value)) return false
  return field !== 'user_preferences' || Array.isArray(event.value.user_preferences)
}
