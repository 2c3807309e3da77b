import { errorResponse } from '@pair/api/openapi'
import type { FastifyInstance } from 'fastify'
import type { Inbox } from '../inbox/inbox.js'
import type { Replies } from '../whatsapp/replies.js'
import { type ById, find, idParams, listOf, rowId } from './common.js'

const PAGE_SIZE = 200

export function addMessageRoutes(api: FastifyInstance, { messages }: Inbox, replies: Replies): void {
  const tags = ['Messages']
  const message = { description: 'The reply', $ref: 'Message#' }
  const noMessage = { 404: errorResponse('There is no such message') }

  api.get<{ Querystring: { before?: number } }>(
    '/messages',
    {
      config: { throttle: false },
      schema: {
        tags,
        summary: `List the newest ${PAGE_SIZE} messages of all conversations, oldest first`,
        querystring: {
          type: 'object',
          properties: { before: { ...rowId, description: 'Only those with a lower id' } },
        },
        response: { 200: { description: 'The messages', ...listOf('Message') } },
      },
    },
    async ({ query }) => (await messages.list(PAGE_SIZE, { before: query.before })).reverse(),
  )

  api.post<ById & { Body: { text: string } }>(
    '/messages/:id/replies',
    {
      config: { idempotent: true },
      schema: {
        tags,
        summary: "Write to a message's sender",
        params: idParams,
        body: { $ref: 'MessageCreate#' },
        response: { 201: message, ...noMessage },
      },
    },
    async ({ params, body, pair }, reply) => {
      const { contact, contactName } = await find(messages, params.id)
      reply.code(201)
      return replies.sendText({ contact, contactName, idempotencyKey: pair.idempotencyKey() }, body.text)
    },
  )

  api.post<ById>(
    '/messages/:id/retries',
    {
      config: { idempotent: true },
      schema: {
        tags,
        summary: 'Send a failed or unconfirmed reply again',
        params: idParams,
        response: { 200: message, ...noMessage, 409: errorResponse('It is not a failed or unconfirmed text') },
      },
    },
    async ({ params }) => replies.retry(await find(messages, params.id)),
  )
}
