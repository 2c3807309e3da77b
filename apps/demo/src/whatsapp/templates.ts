import { ApiError } from '@pair/request'
import { type Template, type TemplateContent, type WhatsAppClient, WhatsAppError } from '@pair/whatsapp'
import type { TemplateChoice, TextTemplate } from '../api-types.js'

const LIST_FRESH_MS = 10 * 60_000
const VARIABLE = /\{\{\s*(\w+)\s*\}\}/g

export interface FilledTemplate {
  /** What the customer will read. */
  text: string
  content: TemplateContent
}

export interface Templates {
  list(): Promise<TextTemplate[]>
  fill(choice: TemplateChoice): Promise<FilledTemplate>
}

/** The page has no field for a header's file, a link's end or a code. */
function needsOnlyBodyValues({ components }: Template): boolean {
  return components.every(({ type, format = 'TEXT', text = '', buttons = [] }) => {
    const hasPlainButtons = buttons.every(
      (button) => ['QUICK_REPLY', 'PHONE_NUMBER', 'URL'].includes(button.type) && !button.url?.includes('{{'),
    )
    const isPlain = ['HEADER', 'FOOTER', 'BUTTONS'].includes(type) && format === 'TEXT' && !text.includes('{{')
    return type === 'BODY' || (isPlain && hasPlainButtons)
  })
}

function toTextTemplate({ name, language, components }: Template): TextTemplate {
  const text = components.flatMap((component) => component.text ?? []).join('\n\n')
  const variables = new Set([...text.matchAll(VARIABLE)].map(([, variable]) => String(variable)))
  return { name, language, text, variables: [...variables] }
}

async function listTemplates(client: WhatsAppClient): Promise<TextTemplate[]> {
  if (!client.accountId) {
    throw new ApiError('NO_TEMPLATES', {}, { statusCode: 501, message: 'Templates need WHATSAPP_CLOUD_ACCOUNT_ID' })
  }
  const templates: Template[] = []
  try {
    for await (const template of client.templates.list({ status: 'APPROVED' })) templates.push(template)
  } catch (cause) {
    if (!(cause instanceof WhatsAppError)) throw cause
    const message = `The templates cannot be listed: ${cause.message}`
    throw new ApiError('NO_TEMPLATES', {}, { statusCode: 502, message, cause })
  }
  return templates.filter(needsOnlyBodyValues).map(toTextTemplate)
}

function fillTemplate(template: TextTemplate, choice: TemplateChoice): FilledTemplate {
  const { name, language } = template
  const given = new Map(Object.entries(choice.values ?? {}))
  const missing = template.variables.find((variable) => !given.get(variable)?.trim())
  if (missing) throw new ApiError('INVALID_FIELDS', { errors: { values: `The template needs a value for ${missing}` } })

  const values = Object.fromEntries(
    template.variables.map((variable) => [variable, String(given.get(variable)).trim()]),
  )
  // An object lists whole-number keys in rising order, which is the order that {{1}}, {{2}} and so on need.
  const body = template.variables.every((variable) => /^\d+$/.test(variable)) ? Object.values(values) : values
  return {
    text: template.text.replace(VARIABLE, (_, variable) => String(values[variable])),
    content: { name, language, ...(template.variables.length > 0 && { body }) },
  }
}

export function createTemplates(client: WhatsAppClient): Templates {
  let last = { templates: [] as TextTemplate[], at: 0 }

  async function list(): Promise<TextTemplate[]> {
    last = { templates: await listTemplates(client), at: Date.now() }
    return last.templates
  }

  async function fill(choice: TemplateChoice): Promise<FilledTemplate> {
    const isChosen = ({ name, language }: TextTemplate): boolean => name === choice.name && language === choice.language
    // The page has just listed them, so storing its reply need not wait for WhatsApp.
    const recent = Date.now() - last.at < LIST_FRESH_MS ? last.templates : []
    const template = recent.find(isChosen) ?? (await list()).find(isChosen)
    if (template) return fillTemplate(template, choice)
    throw new ApiError('INVALID_FIELDS', { errors: { name: `No ${choice.language} template has this name` } })
  }

  return { list, fill }
}
