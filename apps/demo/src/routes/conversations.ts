import type { FastifyInstance } from 'fastify'
import type { ConversationPage } from '../api-types.js'
import { FILTERS, type Filter, type Marks } from '../inbox/conversation-store.js'
import type { Inbox } from '../inbox/inbox.js'
import { wordsOf } from '../inbox/search.js'
import {
  type ById,
  exactly,
  find,
  idParams,
  NO_CONVERSATION,
  type PageQuery,
  pageQuery,
  pageSchema,
  readPage,
  rowId,
} from './common.js'

const string = { type: 'string' }
const matches = {
  description: 'For a search: the message that matched, by conversation id. A match of the name or number has no entry',
  type: 'object',
  additionalProperties: exactly({ messageId: rowId, before: string, found: string, after: string }),
  examples: [{ 3: { messageId: 41, before: 'The blue ', found: 'jacket', after: ' is too small' } }],
}

export function addConversationRoutes(api: FastifyInstance, { conversations, messages }: Inbox): void {
  const tags = ['Conversations']
  const conversation = { description: 'The conversation', $ref: 'Conversation#' }
  // All staff share one user, and so one limit. Reading must not use up what they need to answer.
  const config = { throttle: false } as const

  api.get<{ Querystring: PageQuery & { search?: string; filter?: Filter } }>(
    '/conversations',
    {
      config,
      schema: {
        tags,
        summary: 'List conversations, the most recently active first',
        querystring: {
          type: 'object',
          properties: {
            search: {
              type: 'string',
              maxLength: 100,
              description:
                'Words in the name, the number or one message, in any order. Accents and letter case do not count',
            },
            filter: { type: 'string', enum: Object.keys(FILTERS) },
            ...pageQuery,
          },
        },
        response: { 200: pageSchema('Conversation', { matches }) },
      },
    },
    async (request): Promise<ConversationPage> => {
      const { search = '', filter, cursor, perPage } = request.query
      const query = { filter, before: cursor }
      if (wordsOf(search).length === 0) {
        return readPage(
          perPage,
          (limit) => conversations.list(limit, query),
          ({ lastMessageId }) => lastMessageId,
        )
      }
      const { data, meta } = await readPage(
        perPage,
        (limit) => conversations.search(limit, search, query, request.signal),
        ({ conversation }) => conversation.lastMessageId,
      )
      const matches = data.flatMap(({ conversation, match }) => (match ? [[conversation.id, match]] : []))
      return { data: data.map(({ conversation }) => conversation), meta, matches: Object.fromEntries(matches) }
    },
  )

  api.get<ById>(
    '/conversations/:id',
    {
      config,
      schema: {
        tags,
        summary: 'Get a conversation',
        params: idParams,
        response: { 200: conversation, ...NO_CONVERSATION },
      },
    },
    ({ params }) => find(conversations, params.id),
  )

  api.patch<ById & { Body: Marks }>(
    '/conversations/:id',
    {
      config,
      schema: {
        tags,
        summary: 'Mark messages as read, or as needing no answer',
        description: 'Both marks only move forward.',
        params: idParams,
        body: { $ref: 'ConversationUpdate#' },
        response: { 200: conversation, ...NO_CONVERSATION },
      },
    },
    async ({ params, body }) => conversations.mark((await find(conversations, params.id)).contact, body),
  )

  api.get<ById & { Querystring: PageQuery }>(
    '/conversations/:id/messages',
    {
      config,
      schema: {
        tags,
        summary: "List a conversation's messages, the newest first",
        params: idParams,
        querystring: { type: 'object', properties: pageQuery },
        response: { 200: pageSchema('Message'), ...NO_CONVERSATION },
      },
    },
    async ({ params, query: { cursor, perPage } }) => {
      const { contact } = await find(conversations, params.id)
      return readPage(
        perPage,
        (limit) => messages.list(limit, { contact, before: cursor }),
        ({ id }) => id,
      )
    },
  )
}
