// Turns plain values into Meta's interactive messages, whose limits are checked afterwards.
import type { JsonObject } from '../json.js'
import { Field } from './field.js'
import type { ButtonsContent, FlowContent, ListContent } from './send-types.js'

function headerOf(header: Field): JsonObject {
  if (typeof header.value === 'string') return { type: 'text', text: header.value }
  const type = header.at('type').text()
  const { type: _type, ...media } = header.value as JsonObject
  return { type, [type]: media }
}

/** `names` are the fields that this type has of its own. */
function frameOf(type: string, content: Field, names: string[]): JsonObject {
  content.only(['body', 'header', 'footer', ...names])
  const [header, footer] = [content.at('header').optional, content.at('footer').optional]
  return {
    type,
    header: header && headerOf(header),
    body: { text: content.at('body').text() },
    footer: footer && { text: footer.text() },
  }
}

function choiceOf(choice: Field, names: string[]): unknown {
  if (typeof choice.value === 'string') return { id: choice.value, title: choice.value }
  choice.only(names)
  return choice.value
}

export function toMetaButtons(content: ButtonsContent): JsonObject {
  const given = new Field(content, 'content')
  const frame = frameOf('button', given, ['buttons'])
  const replyOf = (button: Field): JsonObject => ({ type: 'reply', reply: choiceOf(button, ['id', 'title']) })
  return { ...frame, action: { buttons: given.at('buttons').list().map(replyOf) } }
}

function sectionOf(section: Field): JsonObject {
  const rows = section.at('rows').list()
  return { title: section.at('title').value, rows: rows.map((row) => choiceOf(row, ['id', 'title', 'description'])) }
}

export function toMetaList(content: ListContent): JsonObject {
  const given = new Field(content, 'content')
  const frame = frameOf('list', given, ['button', 'rows', 'sections'])
  if (content.rows && content.sections) given.fail('must have either rows or sections')
  const sections = given.at('sections').optional?.list() ?? [given]
  return { ...frame, action: { button: content.button, sections: sections.map(sectionOf) } }
}

export function toMetaFlow(content: FlowContent): JsonObject {
  const given = new Field(content, 'content')
  const frame = frameOf('flow', given, [
    'button',
    'flowId',
    'flowName',
    'flowToken',
    'action',
    'screen',
    'data',
    'draft',
  ])
  const { screen, data } = content
  const parameters = {
    flow_message_version: '3',
    flow_cta: given.at('button').text(),
    flow_id: content.flowId,
    flow_name: content.flowName,
    flow_token: given.at('flowToken').text(),
    flow_action: content.action ?? 'navigate',
    flow_action_payload: screen || data ? { screen, data } : undefined,
    mode: content.draft ? 'draft' : undefined,
  }
  return { ...frame, action: { name: 'flow', parameters } }
}
