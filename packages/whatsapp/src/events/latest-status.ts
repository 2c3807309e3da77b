// `failed` ends a message that was only sent, but cannot undo a delivery.
const PROGRESS = ['sent', 'failed', 'delivered', 'read', 'played']

/**
 * The status that is further along, whichever arrived first. One that is not Meta's, such as an app's own `pending`,
 * comes before all of those.
 */
export function latestStatus<A extends string, B extends string>(a: A, b: B | null | undefined): A | B
export function latestStatus<A extends string, B extends string>(a: A | null | undefined, b: B): A | B
export function latestStatus<A extends string, B extends string>(
  a: A | null | undefined,
  b: B | null | undefined,
): A | B | null
export function latestStatus(a: string | null | undefined, b: string | null | undefined): string | null {
  if (!a || !b) return a || b || null
  return PROGRESS.indexOf(b) > PROGRESS.indexOf(a) ? b : a
}
