import { errorResponse } from '@pair/api/openapi'
import type { FastifyInstance, FastifyRequest } from 'fastify'
import type { TemplateChoice } from '../api-types.js'
import type { Inbox } from '../inbox/inbox.js'
import type { Replies, Reply } from '../whatsapp/replies.js'
import type { Templates } from '../whatsapp/templates.js'
import { type ById, exactly, find, idParams, NO_CONVERSATION } from './common.js'

const string = { type: 'string' }
const template = exactly({ name: string, language: string, text: string, variables: { type: 'array', items: string } })
const templateChoice = {
  ...exactly({
    name: { type: 'string', pattern: '^\\w{1,512}$' },
    language: { type: 'string', maxLength: 20 },
    values: { type: 'object', additionalProperties: { type: 'string', maxLength: 1024 } },
  }),
  required: ['name', 'language'],
  examples: [{ name: 'follow_up', language: 'en_US', values: { name: 'Ada' } }],
}
const noTemplates = {
  501: errorResponse('WHATSAPP_CLOUD_ACCOUNT_ID is not set'),
  502: errorResponse('WhatsApp did not list the templates'),
}

export function addReplyRoutes(api: FastifyInstance, inbox: Inbox, replies: Replies, templates: Templates): void {
  const tags = ['Conversations']
  const response = {
    201: { description: 'The reply is stored. It is `pending` until WhatsApp has taken it', $ref: 'Message#' },
    ...NO_CONVERSATION,
  }
  const common = { tags, params: idParams, response }

  async function replyOf({ params, pair }: FastifyRequest<ById>): Promise<Reply> {
    const { contact, name } = await find(inbox.conversations, params.id)
    return { contact, contactName: name, idempotencyKey: pair.idempotencyKey() }
  }

  api.post<ById & { Body: { text: string } }>(
    '/conversations/:id/replies',
    { config: { idempotent: true }, schema: { ...common, summary: 'Send a reply', body: { $ref: 'MessageCreate#' } } },
    async (request, reply) => {
      reply.code(201)
      return replies.sendText(await replyOf(request), request.body.text)
    },
  )

  api.post<ById & { Body: TemplateChoice }>(
    '/conversations/:id/template-replies',
    {
      config: { idempotent: true },
      schema: {
        ...common,
        summary: 'Send a template, which needs no open window',
        body: templateChoice,
        response: { ...response, ...noTemplates },
      },
    },
    async (request, reply) => {
      reply.code(201)
      return replies.sendTemplate(await replyOf(request), await templates.fill(request.body))
    },
  )

  api.get(
    '/templates',
    {
      schema: {
        tags,
        summary: 'List the approved templates',
        response: { 200: { description: 'The templates', type: 'array', items: template }, ...noTemplates },
      },
    },
    () => templates.list(),
  )
}
