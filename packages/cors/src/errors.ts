// The codes are those of the other @pair packages, none of which this one depends on.

export function invalidOption(message: string): TypeError {
  return Object.assign(new TypeError(message), { code: 'PAIR_ERR_INVALID_OPTION' })
}

export function unknownOption(message: string): TypeError {
  return Object.assign(new TypeError(message), { code: 'PAIR_ERR_UNKNOWN_OPTION' })
}

/** Two policies cover the same routes. */
export function conflict(message: string): Error {
  return Object.assign(new Error(message), { code: 'PAIR_ERR_CORS_CONFLICT' })
}
