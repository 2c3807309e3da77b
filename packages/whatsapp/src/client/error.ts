/**
 * - `invalid`: the client refused the call before the network; `field` says why.
 * - `refused`: Meta answered with an error, whose number is the `code`.
 * - `timeout`, `network`: no whole answer came.
 * - `unexpected`: an answer came that is not the documented one, such as a proxy's error page or a redirect.
 */
export type WhatsAppErrorKind = 'invalid' | 'refused' | 'timeout' | 'network' | 'unexpected'

export interface WhatsAppErrorOptions {
  kind: WhatsAppErrorKind
  code?: number | null
  subcode?: number | null
  details?: string | null
  traceId?: string | null
  httpStatus?: number | null
  field?: string | null
  retryable?: boolean
  mayHaveSucceeded?: boolean
  retryAfterSeconds?: number | null
  cause?: unknown
}

export class WhatsAppError extends Error {
  override readonly name = 'WhatsAppError'
  readonly kind: WhatsAppErrorKind
  /** The thing to branch on: Meta's code, or else one for the `kind`, such as `PAIR_ERR_WHATSAPP_TIMEOUT`. */
  readonly code: number | string
  readonly subcode: number | null
  /** Meta's explanation. */
  readonly details: string | null
  /** `fbtrace_id`, which Meta's support asks for. */
  readonly traceId: string | null
  /** Not called `statusCode`, or Fastify would answer your own clients with Meta's 401. */
  readonly httpStatus: number | null
  /** What is wrong in an `invalid` call, as a path in Meta's request, such as `text.body`. */
  readonly field: string | null
  /** Whether the same call may work later, and is safe to make again. */
  readonly retryable: boolean
  /** Whether Meta may have acted on the request, so that sending again could deliver twice. */
  readonly mayHaveSucceeded: boolean
  /** From the answer's `Retry-After`. */
  readonly retryAfterSeconds: number | null

  constructor(message: string, options: WhatsAppErrorOptions) {
    super(message, 'cause' in options ? { cause: options.cause } : undefined)
    this.kind = options.kind
    this.code = options.code ?? `PAIR_ERR_WHATSAPP_${options.kind.toUpperCase()}`
    this.subcode = options.subcode ?? null
    this.details = options.details ?? null
    this.traceId = options.traceId ?? null
    this.httpStatus = options.httpStatus ?? null
    this.field = options.field ?? null
    this.retryable = options.retryable ?? false
    this.mayHaveSucceeded = options.mayHaveSucceeded ?? false
    this.retryAfterSeconds = options.retryAfterSeconds ?? null
  }
}

/** `problem` continues the sentence that `field` starts. It never quotes the value, which may be private. */
export function invalid(field: string, problem: string): WhatsAppError {
  return new WhatsAppError(`${field} ${problem}`, { kind: 'invalid', field })
}
