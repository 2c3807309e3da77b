import type { FailedList, FailureFields } from '@pair/core/jobs'

export interface NewEntry {
  /** A hash. An entry is dropped if one with this key has been added before. */
  key: string | null
  /** The one or two hashes that its conversation goes by. */
  conversationIds: string[]
  text: string
}

/**
 * The events themselves, in order for each conversation. An event stays until it is dealt with. Who works on a
 * conversation, and when, is left to BullMQ.
 */
export interface EventStore {
  readonly failed: FailedList
  /** Atomic. Gives each entry's conversation if that holds events, new or not, and otherwise `null`. */
  append(entries: readonly NewEntry[]): Promise<(string | null)[]>
  first(conversation: string): Promise<string | null>
  /**
   * Removes `text` if it is still first: a worker that has lost its lock must not remove the event after its own.
   * With a `failure`, it moves to the failed list. Resolves to whether any events are left.
   */
  removeFirst(conversation: string, text: string, failure: FailureFields | undefined): Promise<boolean>
  countWaiting(): Promise<{ waiting: number; oldestWaitingSeconds: number }>
}
