import type { FastifyInstance } from 'fastify'
import type { Template, TemplateDefinition } from '../client/template-types.js'
import { objectOf } from '../json.js'
import type { Accounts, ObjectRequest } from './graph-accounts.js'
import { INVALID_PARAMETER, refusal } from './graph-errors.js'
import { VERSION } from './ids.js'

const PATH = `${VERSION}/:id/message_templates`
// Like Meta, it may give fewer than `limit` asks for.
const PAGE_SIZE = 25

export function addTemplateRoutes(app: FastifyInstance, accounts: Accounts): void {
  app.get(PATH, async (request: ObjectRequest) => {
    const { name = '', limit, after, ...filters } = request.query
    const fits = (template: Template): boolean =>
      template.name.includes(name) &&
      ['language', 'status', 'category'].every((field) => !filters[field] || template[field] === filters[field])
    const matches = accounts
      .accountOf(request)
      .templates.all.filter((template) => fits(template) && template.id > (after ?? ''))
    const data = matches.slice(0, Math.min(Number(limit) || PAGE_SIZE, PAGE_SIZE))
    const cursors = { before: data[0]?.id, after: data.at(-1)?.id }
    const next = new URL(request.url, app.listeningOrigin)
    next.searchParams.set('after', cursors.after ?? '')
    return { data, paging: { cursors, next: matches.length > data.length ? next.href : undefined } }
  })

  app.post(PATH, async (request: ObjectRequest) => {
    const { id, status, category } = accounts
      .accountOf(request)
      .templates.submit(objectOf(request.body) as TemplateDefinition)
    return { id, status, category }
  })

  app.post(`${VERSION}/:id`, async (request: ObjectRequest) => {
    const { account, template } = accounts.templateOf(request)
    account.templates.edit(template, objectOf(request.body))
    return { success: true }
  })

  app.delete(PATH, async (request: ObjectRequest) => {
    const { templates } = accounts.accountOf(request)
    const { name, hsm_id: id } = request.query
    const kept = templates.all.filter((template) => template.name !== name || (id !== undefined && template.id !== id))
    if (kept.length === templates.all.length) throw refusal(INVALID_PARAMETER, 'There is no such template')
    templates.all = kept
    return { success: true }
  })
}
