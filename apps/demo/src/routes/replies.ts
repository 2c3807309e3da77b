import type { WhatsAppClient } from '@pair/whatsapp'
import type { FastifyInstance, FastifyRequest } from 'fastify'
import { find } from '../inbox/find.js'
import type { Inbox } from '../inbox/inbox.js'
import type { Replies, Reply } from '../whatsapp/replies.js'
import { fillTemplate, listTemplates, type TemplateChoice } from '../whatsapp/templates.js'
import { type ById, exactly, idParams } from './schemas.js'

const string = { type: 'string' }
const template = exactly({ name: string, language: string, text: string, variables: { type: 'array', items: string } })
const templateChoice = {
  ...exactly({
    name: { type: 'string', pattern: '^\\w{1,512}$' },
    language: { type: 'string', maxLength: 20 },
    values: { type: 'object', additionalProperties: { type: 'string', maxLength: 1024 } },
  }),
  required: ['name', 'language'],
}

export function addReplyRoutes(api: FastifyInstance, inbox: Inbox, replies: Replies, whatsapp: WhatsAppClient): void {
  const tags = ['Conversations']
  const common = { tags, params: idParams, response: { 201: { $ref: 'Message#' } } }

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
      schema: { ...common, summary: 'Send a template, which needs no open window', body: templateChoice },
    },
    async (request, reply) => {
      reply.code(201)
      return replies.sendTemplate(await replyOf(request), await fillTemplate(whatsapp, request.body))
    },
  )

  api.get(
    '/templates',
    { schema: { tags, summary: 'List the approved templates', response: { 200: { type: 'array', items: template } } } },
    () => listTemplates(whatsapp),
  )
}
