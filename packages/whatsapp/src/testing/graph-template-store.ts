import { WhatsAppErrorCode } from '../client/error-codes.js'
import type { Template, TemplateDefinition, TemplateStatus } from '../client/template-types.js'
import type { TemplateEvent } from '../events/changes.js'
import { type JsonObject, objectOf } from '../json.js'
import { badParameter, refusal } from './graph-errors.js'
import { checkSubmission, checkTemplateSend, checkTemplateShape } from './graph-template-rules.js'
import { newObjectId } from './ids.js'

const EDITABLE = ['APPROVED', 'REJECTED', 'PAUSED']
const STATUS_CANNOT_CHANGE = 2388039
const UNSENDABLE = new Map<string, number>([
  ['PAUSED', WhatsAppErrorCode.TEMPLATE_PAUSED],
  ['DISABLED', WhatsAppErrorCode.TEMPLATE_DISABLED],
])

/** Meta takes these words in either case, and lists them in capitals. */
function capitalized<T extends JsonObject>(object: T): T {
  const words = ['type', 'format', 'category', 'parameter_format'].filter((name) => typeof object[name] === 'string')
  return { ...object, ...Object.fromEntries(words.map((name) => [name, String(object[name]).toUpperCase()])) }
}

function templateOf(definition: TemplateDefinition, id: string, status: TemplateStatus): Template {
  const template = { parameter_format: 'POSITIONAL' as const, ...capitalized(structuredClone(definition)), id, status }
  template.components = (template.components ?? []).map((component) => ({
    ...capitalized(component),
    ...(component.buttons && { buttons: component.buttons.map(capitalized) }),
  }))
  checkTemplateShape(template)
  return template
}

/** The templates of one business account. */
export class TemplateStore {
  all: Template[] = []
  /** Until the account is given a template, it sends any. */
  checksSends = false

  /** For a template that a test hands in as already reviewed. It needs no examples. */
  add(definition: TemplateDefinition, status: TemplateStatus): Template {
    const template = templateOf(definition, newObjectId(), status)
    if (this.#find(template.name, template.language)) throw badParameter('name', 'is already in use in this language')
    this.all.push(template)
    this.checksSends = true
    return template
  }

  submit(definition: TemplateDefinition): Template {
    checkSubmission(templateOf(definition, '', 'PENDING'))
    return this.add(definition, 'PENDING')
  }

  /** An edited template is reviewed again. */
  edit(
    template: Template,
    { components = template.components, category = template.category }: Partial<Template>,
  ): void {
    if (!EDITABLE.includes(template.status)) {
      throw badParameter('The template', `cannot be edited while it is ${template.status}`, STATUS_CANNOT_CHANGE)
    }
    const edited = templateOf({ ...template, components, category }, template.id, 'PENDING')
    checkSubmission(edited)
    Object.assign(template, edited)
  }

  review(template: Template, event: TemplateEvent): void {
    if (event === 'DELETED') this.all = this.all.filter((other) => other !== template)
    else if (event === 'REINSTATED') template.status = 'APPROVED'
    else if (event !== 'FLAGGED' && event !== 'LOCKED') template.status = event
  }

  /** Throws Meta's refusal of a template's send. */
  checkSend(body: JsonObject): void {
    if (!this.checksSends) return
    const sent = objectOf(body.template)
    const language = objectOf(sent.language).code
    const template = this.#find(sent.name, language)
    if (template?.status !== 'APPROVED') {
      const code = UNSENDABLE.get(template?.status ?? '') ?? WhatsAppErrorCode.TEMPLATE_NOT_FOUND
      throw refusal(
        code,
        `The template ${sent.name} in ${language} ${template ? `is ${template.status}` : 'does not exist'}`,
      )
    }
    checkTemplateSend(template, body)
  }

  #find(name: unknown, language: unknown): Template | undefined {
    return this.all.find((template) => template.name === name && template.language === language)
  }
}
