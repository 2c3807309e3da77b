/**
 * Names for the error codes of Meta's that apps branch on. A code comes as a `WhatsAppError`'s `code`, or later in the
 * `errors` of a `failed` status.
 *
 * @example
 * if (error instanceof WhatsAppError && error.code === WhatsAppErrorCode.WINDOW_CLOSED) await sendReminderTemplate()
 */
export const WhatsAppErrorCode = {
  INVALID_PARAMETER: 100,
  /** The access token is wrong or has expired. */
  INVALID_TOKEN: 190,
  /** The business number has sent too many messages in a second. */
  THROUGHPUT_LIMIT: 130429,
  /** Meta holds back marketing messages from this customer, as part of an experiment. */
  USER_IN_EXPERIMENT: 130472,
  /** The recipient has no WhatsApp, or cannot receive this message. */
  UNDELIVERABLE: 131026,
  /** A test number may only write to the recipients that are listed in the App Dashboard. */
  RECIPIENT_NOT_ALLOWED: 131030,
  ACCOUNT_LOCKED: 131031,
  PAYMENT_PROBLEM: 131042,
  /** The customer has not written for 24 hours. Send a template. */
  WINDOW_CLOSED: 131047,
  /** Too many of the number's messages were blocked or reported. */
  SPAM_LIMIT: 131048,
  /** The customer has had enough marketing messages for now. Wait at least 24 hours. */
  MARKETING_LIMIT: 131049,
  /** The customer has stopped marketing messages from this business. */
  OPTED_OUT: 131050,
  /** Meta cannot use the message's media file. */
  UNUSABLE_MEDIA: 131053,
  /** The business number has sent too many messages to this one recipient. */
  PAIR_LIMIT: 131056,
  /** This message needs a phone number, and was sent to a business-scoped user id. */
  PHONE_NUMBER_NEEDED: 131062,
  /** The values do not match the template's variables. */
  TEMPLATE_PARAMETER_MISMATCH: 132000,
  /** No approved template has this name in this language. */
  TEMPLATE_NOT_FOUND: 132001,
  TEMPLATE_PAUSED: 132015,
  TEMPLATE_DISABLED: 132016,
} as const

/** Rate limits, and failures that Meta calls temporary. It has not acted on the request. */
export const RETRYABLE_CODES: readonly number[] = [
  ...[4, 17, 613, 80007, 80008, WhatsAppErrorCode.THROUGHPUT_LIMIT, WhatsAppErrorCode.PAIR_LIMIT],
  ...[2, 131000, 131016, 131057, 133004, 2494100],
]

/** The token, its permissions, the account's standing or the number's registration: any other send would fail too. */
export const ACCOUNT_CODES: readonly number[] = [
  ...[0, 3, 10, 33, 102, WhatsAppErrorCode.INVALID_TOKEN, 200, 131005],
  ...[368, WhatsAppErrorCode.ACCOUNT_LOCKED, WhatsAppErrorCode.PAYMENT_PROBLEM, WhatsAppErrorCode.SPAM_LIMIT, 131064],
  ...[131037, 131045, 133010],
]

const KNOWN_CODES = new Set<unknown>([
  ...Object.values(WhatsAppErrorCode),
  ...RETRYABLE_CODES,
  ...ACCOUNT_CODES,
  ...[1, 130497, 131008, 131009, 131021, 131051, 131052, 132005, 132007, 132012, 132018],
])

export function isKnownCode(code: unknown): boolean {
  return KNOWN_CODES.has(code)
}
