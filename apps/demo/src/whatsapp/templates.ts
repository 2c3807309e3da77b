import { ApiError } from '@pair/request'
import { type Template, type TemplateContent, type WhatsAppClient, WhatsAppError } from '@pair/whatsapp'
import type { TextTemplate } from '../api-types.js'

const VARIABLE = /\{\{\s*(\w+)\s*\}\}/g

export interface TemplateChoice {
  name: string
  language: string
  values?: Record<string, string>
}

export interface FilledTemplate {
  /** What the customer will read. */
  text: string
  content: TemplateContent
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

export async function listTemplates(client: WhatsAppClient, name?: string): Promise<TextTemplate[]> {
  if (!client.accountId) {
    throw new ApiError('NO_TEMPLATES', {}, { statusCode: 501, message: 'Templates need WHATSAPP_CLOUD_ACCOUNT_ID' })
  }
  const templates: Template[] = []
  try {
    for await (const template of client.templates.list({ status: 'APPROVED', name })) templates.push(template)
  } catch (cause) {
    if (!(cause instanceof WhatsAppError)) throw cause
    const message = `The templates cannot be listed: ${cause.message}`
    throw new ApiError('NO_TEMPLATES', {}, { statusCode: 502, message, cause })
  }
  return templates.filter(needsOnlyBodyValues).map(toTextTemplate)
}

export async function fillTemplate(client: WhatsAppClient, choice: TemplateChoice): Promise<FilledTemplate> {
  const { name, language } = choice
  const template = (await listTemplates(client, name)).find((each) => each.name === name && each.language === language)
  if (!template) throw new ApiError('INVALID_FIELDS', { errors: { name: `No ${language} template has this name` } })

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
