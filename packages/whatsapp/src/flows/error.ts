/**
 * Throw it from `onRequest` when the flow token is no longer valid. WhatsApp then shows the message to the customer,
 * and disables the button that opens the Flow.
 *
 * @example
 * throw new FlowTokenError('This order has already been placed')
 */
export class FlowTokenError extends Error {
  override readonly name = 'FlowTokenError'
}
