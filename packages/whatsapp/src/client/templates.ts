import { objectOf, textOf } from '../json.js'
import { callGraph, expectSuccess } from './call-graph.js'
import { invalid } from './error.js'
import { unexpectedAnswer } from './failures.js'
import { Field } from './field.js'
import { type ClientConfig, parseGraphId } from './options.js'
import type { Template, TemplateDefinition, TemplateMethods } from './template-types.js'

const PAGE_SIZE = 100
const FILTERS = ['name', 'language', 'status', 'category']

/** Throws for a template that Meta would not take for review. What it may say is left to Meta. */
function checkTemplateDefinition(template: Field): void {
  const name = template.at('name')
  if (!/^[a-z\d_]+$/.test(name.text(512))) name.fail('must have only lower-case letters, digits and underscores')
  template.at('language').text()
  template.at('category').text()
  for (const component of template.at('components').optional?.list() ?? []) component.at('type').text()
}

/** Meta takes a template for positional unless it is told otherwise. */
function withParameterFormat(template: TemplateDefinition): TemplateDefinition {
  const isNamed = template.components?.some(({ text }) => /\{\{\s*[a-z_]\w*\s*\}\}/i.test(text ?? ''))
  return isNamed ? { ...template, parameter_format: template.parameter_format ?? 'NAMED' } : template
}

export function createTemplateMethods(config: ClientConfig): TemplateMethods {
  function pathWith(query: Record<string, string> = {}): string {
    if (config.accountId === undefined) {
      throw invalid('accountId', 'is needed for templates; pass it to the client, or set WHATSAPP_CLOUD_ACCOUNT_ID')
    }
    return `${config.accountId}/message_templates?${new URLSearchParams(query)}`
  }

  return {
    async *list(options = {}) {
      const given = new Field(options, 'options')
      given.only([...FILTERS, 'signal'])
      const query: Record<string, string> = { limit: String(PAGE_SIZE) }
      for (const name of FILTERS) {
        const value = given.at(name).optional?.text().trim()
        if (value) query[name] = name === 'status' || name === 'category' ? value.toUpperCase() : value
      }
      const cursors = new Set<string>()
      for (;;) {
        const page = await callGraph(config, 'GET', pathWith(query), options)
        if (!Array.isArray(page.data)) throw unexpectedAnswer('list of templates')
        yield* page.data as Template[]
        const paging = objectOf(page.paging)
        if (!paging.next) return
        // By the cursor, and not at the address in `next`: the token goes only to `baseUrl`.
        const after = textOf(objectOf(paging.cursors).after)
        if (after === null || cursors.has(after)) throw unexpectedAnswer('new cursor for its next page')
        cursors.add(after)
        query.after = after
      }
    },

    async create(template, options = {}) {
      new Field(options, 'options').only(['signal'])
      checkTemplateDefinition(new Field(template, 'template'))
      const answer = await callGraph(config, 'POST', pathWith(), { ...options, body: withParameterFormat(template) })
      const id = textOf(answer.id)
      if (!id) throw unexpectedAnswer('template id')
      return { id, status: textOf(answer.status) ?? 'PENDING', category: textOf(answer.category) ?? template.category }
    },

    async delete(name, options = {}) {
      new Field(options, 'options').only(['id', 'signal'])
      const query: Record<string, string> = { name: new Field(name, 'name').text() }
      if ('id' in options) {
        // Without it every language would go.
        query.hsm_id =
          parseGraphId(options.id) ?? new Field(options.id, 'options.id').fail('must be a string of digits')
      }
      expectSuccess(await callGraph(config, 'DELETE', pathWith(query), options))
    },
  }
}
