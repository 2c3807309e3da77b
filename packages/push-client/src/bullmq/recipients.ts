import type { Message } from '../sender/message.js'
import type { PushStore, StoredSubscription } from '../store/push-store.js'
import { pages } from '../store/push-store.js'
import type { DeliveryJob } from './jobs.js'

export interface Recipient {
  subscription: StoredSubscription
  message: Message
}

const READ_LIMIT = 1000

async function allRecipientsOf(job: DeliveryJob, store: PushStore): Promise<Recipient[]> {
  const { ttl, urgency, topic, receipt, expiresAt } = job
  const toMessage = (payload: string): Message => ({
    payload: Buffer.from(payload),
    ttl,
    urgency,
    topic,
    receipt,
    expiresAt,
  })

  if (job.kind === 'batch') {
    const messages = new Map<string | null, Message>()
    for (const [payload, userIds] of job.groups) {
      const message = toMessage(payload)
      for (const userId of userIds) messages.set(userId, message)
    }
    const userIds = job.groups.flatMap(([, ids]) => ids)
    return (await store.listByUsers(userIds)).flatMap((subscription) => {
      const message = messages.get(subscription.userId)
      return message ? [{ subscription, message }] : []
    })
  }

  const subscriptions = job.kind === 'user' ? await store.listByUser(job.userId) : []
  if (job.kind === 'page') {
    const query = { after: job.after, upTo: job.upTo, limit: READ_LIMIT }
    for await (const page of pages(store, query)) subscriptions.push(...page)
  }
  const message = toMessage(job.payload)
  return subscriptions.map((subscription) => ({ subscription, message }))
}

/** Read on every run, so that nobody who has unsubscribed or signed out since gets the message. */
export async function recipientsOf(job: DeliveryJob, store: PushStore): Promise<Recipient[]> {
  const all = await allRecipientsOf(job, store)
  const remaining = job.remaining && new Set(job.remaining)
  return remaining ? all.filter(({ subscription }) => remaining.has(subscription.id)) : all
}

/** The users whom the job names, and who have no subscription. */
export function usersWithoutDevices(job: DeliveryJob, recipients: Recipient[]): string[] {
  if (job.kind === 'page') return []
  const reachable = new Set(recipients.map(({ subscription }) => subscription.userId))
  const named = job.kind === 'user' ? [job.userId] : job.groups.flatMap(([, userIds]) => userIds)
  return named.filter((userId) => !reachable.has(userId))
}
