export {
  ApiError,
  type ApiErrorCode,
  type ApiErrorOptions,
  type ErrorEnvelope,
  errorResponse,
  isApiError,
  tooManyRequests,
} from './api-error.js'
export * from './coded-errors.js'
export { envelopeErrorHandler, renderThrownErrors, sendError } from './envelope.js'
export { fieldErrors, fieldProblems, MAX_FIELD_ERRORS } from './field-errors.js'
export { type ErrorFormatter, hasErrorFormatter, setErrorFormatter } from './format.js'
export { hasInvalidJson, invalidJsonError, markInvalidJson } from './invalid-json.js'
