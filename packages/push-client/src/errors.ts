import { type CodedErrorClass, defineError } from '@pair/core/errors'

/** Starts every error message, and names the plugin. */
export const OWNER = '@pair/push-client'

export const ForeignTableError: CodedErrorClass = defineError('PAIR_ERR_PUSH_FOREIGN_TABLE')
export const NotificationTooLargeError: CodedErrorClass = defineError('PAIR_ERR_PUSH_TOO_LARGE', RangeError)
