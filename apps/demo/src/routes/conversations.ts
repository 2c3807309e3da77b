import type { FastifyInstance } from 'fastify'
import { FILTERS, type Filter, type Marks } from '../inbox/conversation-store.js'
import { find } from '../inbox/find.js'
import type { Inbox } from '../inbox/inbox.js'
import { type PageQuery, pageQuery, pageSchema, readPage } from './paging.js'
import { type ById, idParams } from './schemas.js'

export function addConversationRoutes(api: FastifyInstance, { conversations, messages }: Inbox): void {
  const tags = ['Conversations']
  const conversation = { $ref: 'Conversation#' }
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
            search: { type: 'string', maxLength: 100, description: 'Part of a name, a number or any message' },
            filter: { type: 'string', enum: Object.keys(FILTERS) },
            ...pageQuery,
          },
        },
        response: { 200: pageSchema('Conversation') },
      },
    },
    ({ query: { search, filter, cursor, perPage } }) =>
      readPage(
        perPage,
        (limit) => conversations.list(limit, { search, filter, before: cursor }),
        ({ lastMessageId }) => lastMessageId,
      ),
  )

  api.get<ById>(
    '/conversations/:id',
    { config, schema: { tags, summary: 'Get a conversation', params: idParams, response: { 200: conversation } } },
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
        response: { 200: conversation },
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
        response: { 200: pageSchema('Message') },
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
