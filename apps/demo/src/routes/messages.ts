import { ApiError } from '@pair/request'
import type { WhatsAppClient } from '@pair/whatsapp'
import type { FastifyInstance } from 'fastify'
import type { MessageStore } from '../inbox/message-store.js'
import { sendReply } from '../inbox/send-reply.js'
import { errors, idParams, rowId } from './schemas.js'

const PAGE_SIZE = 200

export function addMessageRoutes(api: FastifyInstance, messages: MessageStore, client: WhatsAppClient): void {
  const tags = ['Messages']
  const message = { $ref: 'Message#' }

  api.get<{ Querystring: { before?: number } }>(
    '/messages',
    {
      // Every open page polls this, and all staff share one user.
      config: { throttle: false },
      schema: {
        tags,
        summary: `List the newest ${PAGE_SIZE} messages and replies, oldest first`,
        querystring: {
          type: 'object',
          properties: { before: { ...rowId, description: 'Only those with a lower id' } },
        },
        response: { 200: { type: 'array', items: message }, ...errors },
      },
    },
    ({ query }) => messages.list(PAGE_SIZE, query.before),
  )

  api.post<{ Params: { id: number }; Body: { text: string } }>(
    '/messages/:id/replies',
    {
      config: { idempotent: true },
      schema: {
        tags,
        summary: "Write to a message's sender",
        params: idParams,
        body: { $ref: 'MessageCreate#' },
        response: { 201: message, 502: { $ref: 'Error#' }, ...errors },
      },
    },
    async ({ params, body }, reply) => {
      const original = await messages.find(params.id)
      if (!original) throw new ApiError('NOT_FOUND')
      const id = await sendReply(messages, client, original, body.text)
      reply.code(201)
      return messages.find(id)
    },
  )
}
