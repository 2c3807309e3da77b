import type { CallOptions } from './send-types.js'

export type TemplateStatus = 'APPROVED' | 'PENDING' | 'REJECTED' | 'PAUSED' | 'DISABLED' | (string & {})
export type TemplateCategory = 'MARKETING' | 'UTILITY' | 'AUTHENTICATION' | (string & {})

export interface TemplateButton {
  type: 'QUICK_REPLY' | 'URL' | 'PHONE_NUMBER' | 'COPY_CODE' | 'OTP' | 'FLOW' | (string & {})
  text?: string
  url?: string
  [field: string]: unknown
}

/** A part of a template, as Meta documents it. Its text holds variables, such as `{{1}}` or `{{name}}`. */
export interface TemplateComponent {
  type: 'HEADER' | 'BODY' | 'FOOTER' | 'BUTTONS' | (string & {})
  format?: 'TEXT' | 'IMAGE' | 'VIDEO' | 'DOCUMENT' | 'LOCATION' | (string & {})
  text?: string
  /** Sample values, which Meta wants for every variable. */
  example?: Record<string, unknown>
  buttons?: TemplateButton[]
  [field: string]: unknown
}

/** What `templates.create` submits for review. Meta's other fields are passed on. */
export interface TemplateDefinition {
  /** Lower-case letters, digits and underscores. */
  name: string
  /** Such as `en_US`. */
  language: string
  category: TemplateCategory
  /** Default: `NAMED` if a text has a variable such as `{{name}}`, and else `POSITIONAL`. */
  parameter_format?: 'NAMED' | 'POSITIONAL'
  components: TemplateComponent[]
  [field: string]: unknown
}

/** One language of a template of the business account. */
export interface Template extends TemplateDefinition {
  id: string
  /** Only an `APPROVED` one can be sent. */
  status: TemplateStatus
}

export interface ListTemplatesOptions extends CallOptions {
  /** Meta also lists the templates whose name only contains this. */
  name?: string | undefined
  language?: string | undefined
  status?: TemplateStatus | undefined
  category?: TemplateCategory | undefined
}

export interface DeleteTemplateOptions extends CallOptions {
  /** Deletes only the language that has this id. `undefined` is an error, since every language would go. */
  id?: string
}

/** The templates of the business account. These calls need the client's `accountId`. */
export interface TemplateMethods {
  /**
   * Every template. It fetches the next page when the loop gets there.
   *
   * @example
   * for await (const template of whatsapp.templates.list({ status: 'APPROVED' })) console.log(template.name)
   */
  list(options?: ListTemplatesOptions): AsyncIterable<Template>
  /** Submits a template for review. The result comes later, as a `message_template_status_update` change. */
  create(template: TemplateDefinition, options?: CallOptions): Promise<Pick<Template, 'id' | 'status' | 'category'>>
  /** Deletes every language of the template, unless `id` names one. */
  delete(name: string, options?: DeleteTemplateOptions): Promise<void>
}
