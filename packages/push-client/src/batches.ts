import { unlessAborted } from '@pair/core/retries'

export type AnyIterable<T> = Iterable<T> | AsyncIterable<T>

/** Text is iterable too, but by its letters. */
export function isIterable(value: unknown): value is AnyIterable<unknown> {
  return typeof value === 'object' && value !== null && (Symbol.iterator in value || Symbol.asyncIterator in value)
}

export async function* batches<T>(items: AnyIterable<T>, size: number): AsyncGenerator<T[]> {
  let batch: T[] = []
  for await (const item of items) {
    if (batch.push(item) < size) continue
    yield batch
    batch = []
  }
  if (batch.length > 0) yield batch
}

/** Throws the signal's reason at once, also while the app's iterable is waiting for its next item. */
export async function* untilAborted<T>(source: AsyncGenerator<T>, signal: AbortSignal): AsyncGenerator<T> {
  try {
    while (true) {
      signal.throwIfAborted()
      const next = await unlessAborted(source.next(), signal)
      if (next.done) return
      yield next.value
    }
  } finally {
    // Lets a cursor close. Not awaited, since it queues behind a `next` that may never end.
    source.return(undefined).catch(() => {})
  }
}
