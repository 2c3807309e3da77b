import { InvalidArgumentError } from '@pair/core/errors'
import { type AnyIterable, batches, isIterable } from '../batches.js'
import { OWNER } from '../errors.js'
import type { PushNotification } from '../notification.js'
import { toUserId, type UserId } from '../subscription/user-id.js'
import type { MessageOptions } from './message.js'
import { toPayload } from './payload.js'

/** One notification for all, or a function that gives each user's. It gets the id as the list has it. */
export type NotificationFor<Id extends UserId = UserId> =
  PushNotification | ((userId: Id) => PushNotification | Promise<PushNotification>)

/** The payload of each user, by id. */
export type Batch = Map<string, Buffer>

/** Checks at once what can be checked, and gives a function that reads the users in batches. */
export function readAudience<Id extends UserId>(
  userIds: AnyIterable<Id>,
  notification: NotificationFor<Id>,
  options: MessageOptions,
): (size: number) => AsyncGenerator<Batch> {
  if (!isIterable(userIds))
    throw new InvalidArgumentError(`${OWNER}: userIds must be an array, or another iterable of user ids`)
  // Any other iterable may not fit in memory.
  const distinct = Array.isArray(userIds) || userIds instanceof Set ? withoutRepeats<Id>(userIds) : userIds
  const payloadOf = payloadSource(notification, options)

  return async function* read(size) {
    for await (const ids of batches(distinct, size)) {
      yield new Map(await Promise.all(ids.map(async (id) => [toUserId(id), await payloadOf(id)] as const)))
    }
  }
}

function withoutRepeats<Id extends UserId>(userIds: Iterable<Id>): Iterable<Id> {
  return new Map(Array.from(userIds, (id) => [toUserId(id), id])).values()
}

function payloadSource<Id extends UserId>(
  notification: NotificationFor<Id>,
  options: MessageOptions,
): (id: Id) => Buffer | Promise<Buffer> {
  if (typeof notification === 'function') return async (id) => toPayload(await notification(id), options)
  const payload = toPayload(notification, options)
  return () => payload
}
