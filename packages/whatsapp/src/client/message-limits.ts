import type { JsonObject } from '../json.js'
import { Field } from './field.js'

export const MEDIA_TYPES = ['image', 'video', 'audio', 'document', 'sticker']
const CAPTIONED = ['image', 'video', 'document']
const MAX_LIST_ROWS = 10

export function checkMedia(media: Field, type: string): void {
  const id = media.at('id').optional
  const link = media.at('link').optional
  if (Boolean(id) === Boolean(link)) media.fail('must have either an id or a link')
  if (link && !/^https?:\/\/\S/i.test(link.text())) link.fail('must be an http(s) URL')
  const caption = media.at('caption').optional
  if (caption && !CAPTIONED.includes(type)) caption.fail(`is only for ${CAPTIONED.join(', ')}`)
  caption?.string(1024)
  if (type !== 'document') media.at('filename').optional?.fail('is only for document')
}

function checkDistinct(fields: Field[], max: number): void {
  const seen = new Set<string>()
  for (const field of fields) {
    const text = field.text(max)
    if (seen.has(text)) field.fail('must differ from the others')
    seen.add(text)
  }
}

function checkButtons(action: Field): void {
  const buttons = action.at('buttons').items(3)
  const replies = (name: string): Field[] => buttons.map((button) => button.at('reply').at(name))
  checkDistinct(replies('id'), 256)
  checkDistinct(replies('title'), 20)
}

function checkList(action: Field): void {
  action.at('button').text(20)
  const sections = action.at('sections').items(10)
  for (const section of sections) section.at('title').optional?.string(24)
  const rows = sections.flatMap((section) => section.at('rows').items(MAX_LIST_ROWS))
  if (rows.length > MAX_LIST_ROWS) action.at('sections').fail(`must have at most ${MAX_LIST_ROWS} rows in all`)
  checkDistinct(
    rows.map((row) => row.at('id')),
    200,
  )
  if (sections.length > 1) for (const section of sections) section.at('title').text()
  for (const row of rows) {
    row.at('title').text(24)
    row.at('description').optional?.string(72)
  }
}

function checkFlow(action: Field): void {
  action.at('name').oneOf(['flow'])
  const parameters = action.at('parameters')
  if (!parameters.at('flow_message_version').optional) parameters.at('flow_message_version').fail('is required')
  parameters.at('flow_cta').text()
  const [id, name] = [parameters.at('flow_id').optional, parameters.at('flow_name').optional]
  if (Boolean(id) === Boolean(name)) parameters.fail('must have either a flow_id or a flow_name')
  const first = parameters.at('flow_action').optional?.oneOf(['navigate', 'data_exchange'])
  if (first === 'data_exchange') parameters.at('flow_action_payload').optional?.fail('is only for navigate')
}

function checkInteractive(interactive: Field): void {
  const type = interactive.at('type').text()
  const header = interactive.at('header').optional
  header?.at('text').optional?.string(60)
  if (type === 'list') header?.at('type').oneOf(['text'])
  interactive.at('footer').optional?.at('text').string(60)
  if (type === 'button') {
    interactive.at('body').at('text').text(1024)
    checkButtons(interactive.at('action'))
  } else if (type === 'list') {
    interactive.at('body').at('text').text(4096)
    checkList(interactive.at('action'))
  } else if (type === 'cta_url') {
    interactive.at('body').at('text').text(1024)
    interactive.at('action').at('name').oneOf(['cta_url'])
    const parameters = interactive.at('action').at('parameters')
    parameters.at('display_text').text(20)
    parameters.at('url').text()
  } else if (type === 'flow') {
    interactive.at('body').at('text').text(1024)
    checkFlow(interactive.at('action'))
  } else if (type === 'location_request_message') {
    interactive.at('body').at('text').text(1024)
    interactive.at('action').at('name').oneOf(['send_location'])
  }
}

/** Meta refuses such a value with 132018. */
export function checkTemplateText(value: Field): void {
  if (typeof value.value === 'string' && /[\r\n\t]| {5}/.test(value.value)) {
    value.fail('must not have a line break, a tab or more than four spaces in a row')
  }
}

function checkTemplate(template: Field): void {
  template.at('name').text()
  template.at('language').at('code').text()
  for (const component of template.at('components').optional?.list() ?? []) {
    for (const parameter of component.at('parameters').optional?.list() ?? []) checkTemplateText(parameter.at('text'))
  }
}

export function checkLocation(location: Field): void {
  location.at('latitude').degrees(90)
  location.at('longitude').degrees(180)
}

function checkContacts(contacts: Field): void {
  for (const contact of contacts.items(257)) contact.at('name').at('formatted_name').text()
}

function checkReaction(reaction: Field): void {
  reaction.at('message_id').text()
  reaction.at('emoji').string()
}

const CHECKS = new Map<string, (content: Field, type: string) => unknown>([
  ['text', (text) => text.at('body').text(4096)],
  ['template', checkTemplate],
  ['interactive', checkInteractive],
  ['location', checkLocation],
  ['contacts', checkContacts],
  ['reaction', checkReaction],
  ...MEDIA_TYPES.map((type) => [type, checkMedia] as const),
])

/** The message's type, for metrics and spans, which need a few values only. */
export function kindOf({ type = 'text' }: JsonObject): string {
  return CHECKS.has(String(type)) ? String(type) : '_OTHER'
}

/** Throws for what Meta documents as wrong in a message's content. A type that is not known here is left to Meta. */
export function checkMessage(body: JsonObject): void {
  const message = new Field(body)
  const type = message.at('type').optional?.text() ?? 'text'
  CHECKS.get(type)?.(message.at(type), type)
  message.at('biz_opaque_callback_data').optional?.string(512)
  const context = message.at('context').optional
  if (type === 'reaction') context?.fail('is not allowed on a reaction')
  context?.at('message_id').text()
}
