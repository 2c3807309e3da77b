import { WhatsAppErrorCode } from '../client/error-codes.js'
import { Field } from '../client/field.js'
import type { Template, TemplateDefinition, TemplateStatus } from '../client/template-types.js'
import { checkTemplateDefinition } from '../client/templates.js'
import { type JsonObject, objectOf } from '../json.js'
import { refusal } from './graph-errors.js'
import { checkTemplateValues } from './graph-template-values.js'
import { newObjectId } from './ids.js'

const CATEGORIES = ['MARKETING', 'UTILITY', 'AUTHENTICATION']
const UNSENDABLE = new Map<string, number>([
  ['PAUSED', WhatsAppErrorCode.TEMPLATE_PAUSED],
  ['DISABLED', WhatsAppErrorCode.TEMPLATE_DISABLED],
])

/** Meta takes these words in either case, and lists them in capitals. */
function capitalized<T extends JsonObject>(object: T): T {
  const words = ['type', 'format', 'category', 'parameter_format'].filter((name) => typeof object[name] === 'string')
  return { ...object, ...Object.fromEntries(words.map((name) => [name, String(object[name]).toUpperCase()])) }
}

/** The templates of one business account. */
export class TemplateStore {
  all: Template[] = []
  /** Until the account is given a template, it sends any. */
  checksSends = false

  add(definition: TemplateDefinition, status: TemplateStatus): Template {
    const field = new Field(definition, 'template')
    checkTemplateDefinition(field)
    const template = {
      parameter_format: 'POSITIONAL' as const,
      ...capitalized(structuredClone(definition)),
      id: newObjectId(),
      status,
    }
    template.components = (template.components ?? []).map((component) => ({
      ...capitalized(component),
      ...(component.buttons && { buttons: component.buttons.map(capitalized) }),
    }))
    if (!CATEGORIES.includes(template.category)) field.at('category').fail(`must be one of ${CATEGORIES.join(', ')}`)
    if (!template.components.some(({ type }) => type === 'BODY')) field.at('components').fail('must have a BODY')
    if (this.#find(template.name, template.language)) field.at('name').fail('is already in use in this language')
    this.all.push(template)
    this.checksSends = true
    return template
  }

  /** Throws Meta's refusal of the `template` of a send. */
  checkSend(sent: JsonObject): void {
    if (!this.checksSends) return
    const language = objectOf(sent.language).code
    const template = this.#find(sent.name, language)
    if (template?.status !== 'APPROVED') {
      const code = UNSENDABLE.get(template?.status ?? '') ?? WhatsAppErrorCode.TEMPLATE_NOT_FOUND
      throw refusal(
        code,
        `The template ${sent.name} in ${language} ${template ? `is ${template.status}` : 'does not exist'}`,
      )
    }
    checkTemplateValues(template, sent)
  }

  #find(name: unknown, language: unknown): Template | undefined {
    return this.all.find((template) => template.name === name && template.language === language)
  }
}
