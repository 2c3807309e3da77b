// Meta's rules for a new template and for the values of a send, written from its reference and its error codes.
import type { Template, TemplateButton, TemplateComponent } from '../client/template-types.js'
import { type JsonObject, listOf, objectOf } from '../json.js'
import { badParameter, INVALID_PARAMETER, refusal } from './graph-errors.js'

const MISSING_PARAMETER = 131008
const PHONE_NUMBER_NEEDED = 131062
const PARAMETER_COUNT = 132000
const TEXT_TOO_LONG = 132005
const WRONG_PARAMETER_FORMAT = 132012
const BAD_PARAMETER_TEXT = 132018
// A template is refused with code 100, and one of these as its subcode.
const OVER_CHARACTER_LIMIT = 2388040
const MISSING_EXAMPLE = 2388043
const DANGLING_VARIABLE = 2388299

const CATEGORIES = ['MARKETING', 'UTILITY', 'AUTHENTICATION']
const MAX_CHARACTERS: Record<string, number> = { HEADER: 60, BODY: 1024, FOOTER: 60 }
const MAX_BUTTON_CHARACTERS = 25
const VARIABLE = /\{\{(\w+)\}\}/g

function variablesOf(text = ''): string[] {
  return [...new Set(Array.from(text.matchAll(VARIABLE), ([, name = '']) => name))]
}

function isPositional(variable: string): boolean {
  return /^\d+$/.test(variable)
}

/** What any template has, also one that a test hands in as approved. */
export function checkTemplateShape({ name, language, category, components }: Template): void {
  if (typeof name !== 'string' || !/^[a-z\d_]{1,512}$/.test(name)) {
    throw badParameter('name', 'must have only lower-case letters, digits and underscores')
  }
  if (!language) throw badParameter('language', 'is required')
  if (!CATEGORIES.includes(category)) throw badParameter('category', `must be one of ${CATEGORIES.join(', ')}`)
  if (!components.some(({ type }) => type === 'BODY')) throw badParameter('components', 'must have a BODY')
}

function hasExamples({ type, example = {} }: TemplateComponent, variables: string[], isNamed: boolean): boolean {
  const field = `${type.toLowerCase()}_text`
  if (!isNamed) return listOf(example[field]).flat().length === variables.length
  const named = listOf(example[`${field}_named_params`]).map(objectOf)
  return variables.every((name) => named.some((each) => each.param_name === name && each.example))
}

/** What Meta checks when a template is submitted or edited. */
export function checkSubmission({ components, parameter_format: format }: Template): void {
  const isNamed = format === 'NAMED'
  for (const component of components) {
    const { type, text = '', buttons = [], example } = component
    const variables = variablesOf(text)
    const isTooLong =
      [...text].length > (MAX_CHARACTERS[type] ?? Number.POSITIVE_INFINITY) ||
      buttons.some((button) => [...(button.text ?? '')].length > MAX_BUTTON_CHARACTERS)
    if (isTooLong) throw badParameter(type, 'has more characters than Meta allows', OVER_CHARACTER_LIMIT)
    if (variables.some((name) => isPositional(name) === isNamed)) {
      throw badParameter(type, `has a variable that does not fit the parameter_format ${format}`)
    }
    if (type === 'BODY' && /^\{\{\w+\}\}|\{\{\w+\}\}$/.test(text.trim())) {
      throw badParameter(type, 'must not start or end with a variable', DANGLING_VARIABLE)
    }
    const lacksExample =
      (variables.length > 0 && !hasExamples(component, variables, isNamed)) ||
      (['IMAGE', 'VIDEO', 'DOCUMENT'].includes(component.format ?? '') && !example?.header_handle) ||
      buttons.some((button) => variablesOf(button.url).length > 0 && !button.example)
    if (lacksExample) throw badParameter(type, 'needs an example for each variable', MISSING_EXAMPLE)
  }
}

function checkText(type: string, text: string, parameters: JsonObject[]): void {
  const part = type.toLowerCase()
  const variables = variablesOf(text)
  if (parameters.length !== variables.length) {
    throw refusal(
      PARAMETER_COUNT,
      `The ${part} has ${variables.length} variables, and was given ${parameters.length} values`,
    )
  }
  const parameterFor = (name: string): JsonObject | undefined =>
    isPositional(name) ? parameters[Number(name) - 1] : parameters.find((given) => given.parameter_name === name)
  const missing = variables.find((name) => !parameterFor(name))
  if (missing) throw refusal(INVALID_PARAMETER, `The ${part} has no value named ${missing}`)
  if (parameters.some((given) => /[\n\t]| {5}/.test(String(given.text)))) {
    throw refusal(
      BAD_PARAMETER_TEXT,
      `A value of the ${part} has a line break, a tab or more than four spaces in a row`,
    )
  }
  const { length } = [...text.replace(VARIABLE, (_, name) => String(parameterFor(name)?.text ?? ''))]
  if (length > (MAX_CHARACTERS[type] ?? length)) {
    throw refusal(TEXT_TOO_LONG, `With its values, the ${part} has ${length} characters`)
  }
}

function checkButtons(buttons: TemplateButton[], given: (index: number) => JsonObject[]): void {
  // A template has at most ten.
  for (let index = 0; index < 10; index++) {
    const { type = '', url } = buttons[index] ?? {}
    const needsValue = type === 'OTP' || type === 'COPY_CODE' || variablesOf(url).length > 0
    const takesNone = !needsValue && ['', 'URL', 'PHONE_NUMBER'].includes(type)
    const [value] = given(index)
    if (needsValue && !value) throw refusal(MISSING_PARAMETER, `The button at index ${index} needs a value`)
    if (value && (takesNone || (type === 'QUICK_REPLY' && value.type !== 'payload'))) {
      throw refusal(INVALID_PARAMETER, `The button at index ${index} takes no such value`)
    }
  }
}

/** Throws Meta's refusal if a send does not fit its template. */
export function checkTemplateSend(template: Template, body: JsonObject): void {
  const isAuthentication = template.category === 'AUTHENTICATION'
  if (isAuthentication && body.recipient_type === 'group') {
    throw refusal(INVALID_PARAMETER, 'An authentication template cannot be sent to a group')
  }
  if (isAuthentication && !body.to)
    throw refusal(PHONE_NUMBER_NEEDED, 'An authentication template needs a phone number')

  const partOf = (type: string): TemplateComponent | undefined => template.components.find((part) => part.type === type)
  const given = (type: string, index?: number): JsonObject[] =>
    listOf(objectOf(body.template).components)
      .map(objectOf)
      .filter(
        (part) => String(part.type).toLowerCase() === type && (index === undefined || Number(part.index) === index),
      )
      .flatMap((part) => listOf(part.parameters).map(objectOf))

  const { format = 'TEXT', text = '' } = partOf('HEADER') ?? { type: 'HEADER' }
  if (format === 'TEXT') checkText('HEADER', text, given('header'))
  else if (String(given('header')[0]?.type).toUpperCase() !== format) {
    throw refusal(WRONG_PARAMETER_FORMAT, `The header needs a value of the type ${format.toLowerCase()}`)
  }
  // Meta writes an authentication template's text itself, with the code as its one variable.
  checkText('BODY', isAuthentication ? '{{1}}' : (partOf('BODY')?.text ?? ''), given('body'))
  checkButtons(partOf('BUTTONS')?.buttons ?? [], (index) => given('button', index))
}
