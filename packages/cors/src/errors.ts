import { type CodedErrorClass, defineError } from '@pair/core/errors'

/** Two policies cover the same routes. */
export const ConflictError: CodedErrorClass = defineError('PAIR_ERR_CORS_CONFLICT')
