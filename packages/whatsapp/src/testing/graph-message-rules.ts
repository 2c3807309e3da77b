// Meta's rules for the body of a send, written from its reference. They share no code with the client's own checks, so
// that a test through the kit can catch the client's mistakes.
import type { FastifyRequest } from 'fastify'
import { isObject, type JsonObject, listOf, objectOf } from '../json.js'
import { badParameter } from './graph-errors.js'

const string = (maxLength = 1e6) => ({ type: 'string', maxLength })
const text = (maxLength?: number) => ({ ...string(maxLength), pattern: '\\S' })
const list = (items: object, maxItems: number) => ({ type: 'array', items, minItems: 1, maxItems })
const oneOf = (...values: unknown[]) => ({ enum: values })
const degrees = (max: number) => ({ type: 'number', minimum: -max, maximum: max })

function object(required: JsonObject, optional: JsonObject = {}): object {
  return { type: 'object', required: Object.keys(required), properties: { ...required, ...optional } }
}

function media(optional: JsonObject): object {
  const link = { type: 'string', pattern: '^[Hh][Tt][Tt][Pp][Ss]?://\\S' }
  return object({}, { link, caption: false, filename: false, ...optional })
}

const CONTENTS: Record<string, object> = {
  text: object({ body: text(4096) }, { preview_url: { type: 'boolean' } }),
  image: media({ caption: string(1024) }),
  video: media({ caption: string(1024) }),
  document: media({ caption: string(1024), filename: string() }),
  audio: media({ voice: { type: 'boolean' } }),
  sticker: media({}),
  location: object({ latitude: degrees(90), longitude: degrees(180) }),
  contacts: list(object({ name: object({ formatted_name: text() }) }), 257),
  reaction: object({ message_id: text(), emoji: string() }),
  template: object(
    { name: text(512), language: object({ code: text() }) },
    { components: { type: 'array', items: object({ type: text() }) } },
  ),
  interactive: object({ type: text() }),
}
export const MEDIA_TYPES = ['image', 'video', 'document', 'audio', 'sticker']

function interactive(maxBody: number, action: object, headers = ['text', 'image', 'video', 'document']): object {
  const header = object({ type: oneOf(...headers) }, { text: text(60) })
  return object({ body: object({ text: text(maxBody) }), action }, { header, footer: object({ text: string(60) }) })
}

const button = object({ type: oneOf('reply'), reply: object({ id: text(256), title: text(20) }) })
const row = object({ id: text(200), title: text(24) }, { description: string(72) })
const sections = list(object({ rows: list(row, 10) }, { title: string(24) }), 10)
const link = object({ display_text: text(20), url: text() })
const flow = object(
  { flow_message_version: oneOf('3', 3), flow_cta: text() },
  { flow_action: oneOf('navigate', 'data_exchange'), mode: oneOf('draft', 'published') },
)

const INTERACTIVES: Record<string, object> = {
  button: interactive(1024, object({ buttons: list(button, 3) })),
  list: interactive(4096, object({ button: text(20), sections }), ['text']),
  cta_url: interactive(1024, object({ name: oneOf('cta_url'), parameters: link })),
  flow: interactive(1024, object({ name: oneOf('flow'), parameters: flow })),
  location_request_message: interactive(1024, object({ name: oneOf('send_location') })),
}

const PRODUCT = { messaging_product: oneOf('whatsapp') }
const RECEIPT = object(
  { ...PRODUCT, status: oneOf('read'), message_id: text() },
  { typing_indicator: object({ type: oneOf('text') }) },
)
const SEND = object(PRODUCT, {
  recipient_type: oneOf('individual', 'group'),
  to: text(256),
  recipient: text(256),
  type: oneOf(...Object.keys(CONTENTS)),
  biz_opaque_callback_data: string(512),
  context: object({ message_id: text() }),
})

/** Throws for the first thing in `value` that breaks `schema`. `path` is where the value is in the body. */
function check(request: FastifyRequest, schema: object, value: unknown, path = ''): void {
  const validate = request.compileValidationSchema(schema as JsonObject)
  if (validate(value)) return
  const { instancePath = '', params = {}, message = '' } = validate.errors?.[0] ?? {}
  const steps = `${path}${instancePath}${params.missingProperty ? `/${params.missingProperty}` : ''}`
  const field = steps.replace(/\/(\d+)/g, '[$1]').replaceAll('/', '.')
  const problem = params.missingProperty ? 'is required' : message.replace('boolean schema is false', 'is not allowed')
  throw badParameter(field.replace(/^\./, ''), problem)
}

function checkDistinct(values: [field: string, value: unknown][]): void {
  const repeat = values.find(([, value], index) => values.findIndex(([, other]) => other === value) < index)
  if (repeat) throw badParameter(repeat[0], 'must be unique')
}

function checkInteractive(request: FastifyRequest, content: JsonObject): void {
  const type = String(content.type)
  const schema = Object.hasOwn(INTERACTIVES, type) && INTERACTIVES[type]
  if (schema) check(request, schema, content, 'interactive')
  const action = objectOf(content.action)
  const path = 'interactive.action'

  const replies = listOf(action.buttons).map((each) => objectOf(objectOf(each).reply))
  for (const name of type === 'button' ? ['id', 'title'] : []) {
    checkDistinct(replies.map((reply, index) => [`${path}.buttons[${index}].reply.${name}`, reply[name]]))
  }
  const parts = type === 'list' ? listOf(action.sections).map(objectOf) : []
  const rows = parts.flatMap((section, at) =>
    listOf(section.rows).map((each, index): [string, unknown] => [
      `${path}.sections[${at}].rows[${index}].id`,
      objectOf(each).id,
    ]),
  )
  if (rows.length > 10) throw badParameter(`${path}.sections`, 'must NOT have more than 10 rows in all')
  checkDistinct(rows)
  const untitled = parts.length > 1 ? parts.findIndex(({ title }) => !title) : -1
  if (untitled >= 0) throw badParameter(`${path}.sections[${untitled}].title`, 'is required when there are several')
  const { flow_id, flow_name } = objectOf(action.parameters)
  if (type === 'flow' && !flow_id === !flow_name) throw badParameter(`${path}.parameters`, 'needs flow_id or flow_name')
}

/** Meta takes `null` for a field that is left out, and a coordinate as text. */
function normalize(name: string, value: unknown): unknown {
  const isCoordinate = /^(?:lat|long)itude$/.test(name) && typeof value === 'string' && value.trim() !== ''
  return isCoordinate ? Number(value) : (value ?? undefined)
}

export function checkReceipt(request: FastifyRequest): void {
  check(request, RECEIPT, request.body)
}

export function checkSendBody(request: FastifyRequest): void {
  const body: JsonObject = JSON.parse(JSON.stringify(objectOf(request.body), normalize))
  check(request, SEND, body)
  const type = String(body.type ?? 'text')
  const content = body[type]
  check(request, CONTENTS[type] ?? {}, content, type)
  if (type === 'reaction' && body.context) throw badParameter('context', 'is not allowed on a reaction')
  if (!isObject(content)) return
  if (MEDIA_TYPES.includes(type) && !content.id === !content.link) throw badParameter(type, 'needs an id or a link')
  if (type !== 'interactive') return
  checkInteractive(request, content)
  if (body.recipient_type === 'group') throw badParameter('type', 'must not be interactive in a group')
}
