import { WhatsAppErrorCode } from '../client/error-codes.js'
import type { Template, TemplateComponent } from '../client/template-types.js'
import { type JsonObject, listOf, objectOf } from '../json.js'
import { INVALID_PARAMETER, refusal } from './graph-errors.js'

const MISSING_PARAMETER = 131008
const WRONG_PARAMETER_FORMAT = 132012
const BAD_PARAMETER_TEXT = 132018

function variablesOf(text = ''): string[] {
  return [...new Set(Array.from(text.matchAll(/\{\{(\w+)\}\}/g), ([, name = '']) => name))]
}

function checkText(part: string, variables: string[], parameters: JsonObject[]): void {
  if (parameters.length !== variables.length) {
    const details = `The ${part} has ${variables.length} variables, and was given ${parameters.length} values`
    throw refusal(WhatsAppErrorCode.TEMPLATE_PARAMETER_MISMATCH, details)
  }
  const isGiven = (name: string): boolean =>
    /^\d+$/.test(name) || parameters.some((given) => given.parameter_name === name)
  const missing = variables.find((name) => !isGiven(name))
  if (missing) throw refusal(INVALID_PARAMETER, `The ${part} has no value named ${missing}`)
  if (parameters.some(({ text }) => /[\n\t]| {5}/.test(String(text)))) {
    throw refusal(
      BAD_PARAMETER_TEXT,
      `A value of the ${part} has a line break, a tab or more than four spaces in a row`,
    )
  }
}

/** Throws Meta's refusal if a send's values do not fit the template's variables. */
export function checkTemplateValues(template: Template, sent: JsonObject): void {
  const partOf = (type: string): TemplateComponent | undefined => template.components.find((part) => part.type === type)
  const given = (type: string, index?: number): JsonObject[] =>
    listOf(sent.components)
      .map(objectOf)
      .filter(
        (part) => String(part.type).toLowerCase() === type && (index === undefined || Number(part.index) === index),
      )
      .flatMap((part) => listOf(part.parameters).map(objectOf))

  const { format = 'TEXT', text } = partOf('HEADER') ?? { type: 'HEADER' }
  if (format === 'TEXT') checkText('header', variablesOf(text), given('header'))
  else if (String(given('header')[0]?.type).toUpperCase() !== format) {
    throw refusal(WRONG_PARAMETER_FORMAT, `The header needs a value of the type ${format.toLowerCase()}`)
  }

  // Meta writes an authentication template's text itself, with the code as its one variable.
  checkText('body', template.category === 'AUTHENTICATION' ? ['1'] : variablesOf(partOf('BODY')?.text), given('body'))

  for (const [index, { type, url }] of (partOf('BUTTONS')?.buttons ?? []).entries()) {
    const needsValue = type === 'OTP' || type === 'COPY_CODE' || variablesOf(url).length > 0
    if (needsValue && given('button', index).length === 0) {
      throw refusal(MISSING_PARAMETER, `The button at index ${index} needs a value`)
    }
  }
}
