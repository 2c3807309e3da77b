import { isObject, type JsonObject, listOf, objectOf } from '../json.js'
import { Field } from './field.js'
import { checkLocation, checkMedia, checkTemplateText } from './message-limits.js'
import type { TemplateContent } from './send-types.js'

const HEADER_MEDIA = ['image', 'video', 'document']
const MAX_BUTTONS = 10

function textOf(field: Field): string {
  checkTemplateText(field)
  if (typeof field.value !== 'number') return field.text()
  return Number.isFinite(field.value) ? String(field.value) : field.fail('must be a finite number')
}

function parameterOf(field: Field): JsonObject {
  if (!isObject(field.value)) return { type: 'text', text: textOf(field) }
  field.at('type').text()
  return field.value
}

function parametersOf(values: Field): JsonObject[] {
  if (Array.isArray(values.value)) return values.list().map(parameterOf)
  if (!isObject(values.value)) values.fail('must be a list of values, or an object of values by name')
  const names = Object.keys(values.value)
  if (!names.some((name) => /^\d+$/.test(name))) {
    return names.map((name) => ({ ...parameterOf(values.at(name)), parameter_name: name }))
  }
  // `{ 1: …, 2: … }`, as the variables are written.
  return names.map((_, index) => parameterOf(values.at(String(index + 1))))
}

function headerParameters(header: Field): JsonObject[] {
  if (typeof header.value !== 'object') return [parameterOf(header)]
  const { type, ...content } = objectOf(header.value)
  // A text header has one variable, which may well be named "type".
  if (type === undefined || Object.keys(content).length === 0) return parametersOf(header)
  if (type === 'location') checkLocation(header)
  else if (HEADER_MEDIA.includes(String(type))) checkMedia(header, String(type))
  else header.at('type').fail(`must be one of ${HEADER_MEDIA.join(', ')}, location`)
  return [{ type, [String(type)]: content }]
}

function buttonParameter(button: Field): [subType: string, parameter: JsonObject] {
  if (!isObject(button.value)) return ['url', parameterOf(button)]
  if ('payload' in button.value) {
    button.only(['payload'])
    return ['quick_reply', { type: 'payload', payload: button.at('payload').text() }]
  }
  if ('couponCode' in button.value) {
    button.only(['couponCode'])
    return ['copy_code', { type: 'coupon_code', coupon_code: button.at('couponCode').text() }]
  }
  if (!('flowToken' in button.value)) button.fail('must be text, { payload }, { couponCode } or { flowToken }')
  button.only(['flowToken', 'flowData'])
  const action = {
    flow_token: button.at('flowToken').text(),
    flow_action_data: button.at('flowData').optional?.object().value,
  }
  return ['flow', { type: 'action', action }]
}

function buttonComponents(buttons: Field): JsonObject[] {
  return buttons.list(MAX_BUTTONS).flatMap((button, index) => {
    if (!button.optional) return []
    const [subType, parameter] = buttonParameter(button)
    return { type: 'button', sub_type: subType, index: String(index), parameters: [parameter] }
  })
}

function component(type: string, parameters: JsonObject[]): JsonObject[] {
  return parameters.length === 0 ? [] : [{ type, parameters }]
}

/** The `template` of a send, with `header`, `body` and `buttons` turned into Meta's components. */
export function toMetaTemplate(template: TemplateContent): JsonObject {
  const field = new Field(template, 'template').object()
  const { header: _header, body: _body, buttons: _buttons, language, ...others } = template
  const [header, body, buttons] = ['header', 'body', 'buttons'].map((name) => field.at(name).optional)
  const made = [
    ...(header ? component('header', headerParameters(header)) : []),
    ...(body ? component('body', parametersOf(body)) : []),
    ...(buttons ? buttonComponents(buttons) : []),
  ]
  const given = listOf(template.components)
  const twice = made.find(({ type }) => given.some((other) => String(objectOf(other).type).toLowerCase() === type))
  if (twice) field.at('components').fail(`must not have a ${twice.type} when that is also given as plain values`)
  return {
    ...others,
    language: typeof language === 'string' ? { code: language } : language,
    ...(made.length > 0 && { components: [...made, ...given] }),
  }
}
