import { errorResponse } from '@pair/api/openapi'
import { ApiError } from '@pair/request'
import type { FastifyInstance } from 'fastify'
import type { Changes, Faq } from '../api-types.js'
import { changesBetween, latestRevision } from '../database/change-log.js'
import type { Database } from '../database/tables.js'
import type { Inbox } from '../inbox/inbox.js'
import { exactly, listOf, rowId } from './common.js'

const integer = { type: 'integer' }

const schema = {
  tags: ['Conversations'],
  summary: 'Get what has changed since a revision',
  description:
    'Call it without `after` first, then load your lists, then pass each `revision` to the next call. ' +
    'A 204 means that nothing has changed. After a 410, start again.',
  querystring: { type: 'object', properties: { after: { ...rowId, minimum: 0 } } },
  response: {
    200: {
      description: 'The rows that have changed, as they are now',
      ...exactly({
        revision: integer,
        conversations: listOf('Conversation'),
        messages: listOf('Message'),
        faqs: listOf('Faq'),
        deletedFaqIds: { type: 'array', items: integer },
        counts: exactly({ unread: integer, needsAnswer: integer }),
      }),
    },
    204: { description: 'Nothing has changed', type: 'null' },
    410: errorResponse('Those changes are no longer kept'),
  },
}

export async function addChangeRoute(api: FastifyInstance, db: Database, inbox: Inbox): Promise<void> {
  const { conversations, messages } = inbox
  const { columns, fromRow } = await api.schemaGenerator.codec('Faq')

  async function findFaqs(ids: number[]): Promise<Faq[]> {
    if (ids.length === 0) return []
    return (await db.selectFrom('faqs').select(columns).where('id', 'in', ids).execute()).map(fromRow)
  }

  // Every open page asks once a second, so it has no limit.
  api.get<{ Querystring: { after?: number } }>(
    '/changes',
    { config: { throttle: false }, schema },
    async ({ query }, reply) => {
      const revision = await latestRevision(db)
      if (query.after === revision) return reply.code(204).send()

      const changed = await changesBetween(db, query.after ?? revision, revision)
      if (!changed) throw new ApiError('GONE', {}, { statusCode: 410, message: 'Those changes are no longer kept' })
      const faqs = await findFaqs(changed.faq)
      return {
        revision,
        conversations: await conversations.findAll(changed.conversation),
        messages: await messages.findAll(changed.message),
        faqs,
        deletedFaqIds: changed.faq.filter((id) => !faqs.some((faq) => faq.id === id)),
        counts: { unread: await conversations.count('unread'), needsAnswer: await conversations.count('needsAnswer') },
      } satisfies Changes
    },
  )
}
