import { InvalidArgumentError, MissingOptionError } from '@pair/core/errors'
import { Settings } from '@pair/core/options'
import Fastify from 'fastify'
import { readSendLimits, type SendLimits } from '../client/pacer.js'
import { isObject } from '../json.js'
import { changePayload } from './change-payloads.js'
import { Accounts, type BusinessNumber } from './graph-accounts.js'
import { addPlannedFailures, refusal, sendGraphError, unknownObject } from './graph-errors.js'
import { addMediaRoutes, MediaStore } from './graph-media.js'
import { addMessagesRoute } from './graph-messages.js'
import { addTemplateRoutes } from './graph-templates.js'
import type { GraphApi, GraphApiOptions, GraphNumber, GraphNumberOptions } from './graph-types.js'

const NUMBER_OPTIONS = ['accessToken', 'phoneNumberId', 'accountId', 'templates'] as const
const OPTIONS = [
  ...NUMBER_OPTIONS,
  'port',
  'onSend',
  'onWebhook',
  'isWindowOpen',
  'closedWindow',
  'limits',
  'maxRecords',
] as const

function readLimits(settings: Settings<GraphApiOptions>): SendLimits | undefined {
  const parse = (value: unknown) => (typeof value === 'boolean' || isObject(value) ? value : undefined)
  const limits = settings.read('limits', 'true, false or an object such as { perSecond: 80 }', parse)
  return limits ? readSendLimits('startGraphApi: limits', limits === true ? {} : limits) : undefined
}

function addNumber(accounts: Accounts, settings: Settings<GraphNumberOptions>): BusinessNumber {
  const templates = settings.read('templates', 'a list', (value) => (Array.isArray(value) ? value : undefined))
  const number = accounts.addNumber(settings)
  if (templates) number.account.templates.checksSends = true
  for (const template of templates ?? []) number.account.templates.add(template, template?.status ?? 'APPROVED')
  return number
}

function describeNumber(number: BusinessNumber, accounts: Accounts, baseUrl: string): GraphNumber {
  const { id, account, accessToken, sends, reads, refusals } = number
  return {
    clientOptions: { baseUrl, accessToken, phoneNumberId: id, accountId: account.id },
    sends,
    reads,
    refusals,
    expireToken: () => accounts.replaceToken(account),
    reviewTemplate(templateId, event, reason = 'NONE') {
      const template = account.templates.all.find((each) => each.id === templateId)
      if (!template)
        throw new InvalidArgumentError(`reviewTemplate: the account has no template with the id ${templateId}`)
      account.templates.review(template, event)
      const value = {
        event,
        reason,
        message_template_id: template.id,
        message_template_name: template.name,
        message_template_language: template.language,
        message_template_category: template.category,
      }
      return changePayload({ field: 'message_template_status_update', value, accountId: account.id })
    },
  }
}

/**
 * Starts a stand-in for Meta's Graph API on loopback, which keeps everything in memory.
 *
 * @example
 * const graph = await startGraphApi()
 * await createWhatsAppClient(graph.clientOptions).sendText('+1 202 555 0142', 'Hello')
 * assert.equal(graph.sends[0].recipient, '12025550142')
 */
export async function startGraphApi(options: GraphApiOptions = {}): Promise<GraphApi> {
  const settings = new Settings('startGraphApi', options, OPTIONS)
  settings.checkFastifyOptions('pass clientOptions to the client')
  const maxRecords = settings.integer('maxRecords', { min: 1 }) ?? 1000
  const port = settings.integer('port', { max: 65_535 }) ?? 0
  const closedWindow = settings.choice('closedWindow', ['refuse', 'fail-later']) ?? 'refuse'
  const onWebhook = settings.function('onWebhook')
  if (closedWindow === 'fail-later' && !onWebhook) {
    throw new MissingOptionError("startGraphApi: closedWindow: 'fail-later' needs onWebhook, to report the failure")
  }
  const accounts = new Accounts(readLimits(settings))
  const first = addNumber(accounts, settings)
  const media = new MediaStore(maxRecords)

  const app = Fastify({ forceCloseConnections: true, ajv: { customOptions: { coerceTypes: false } } })
  app.setErrorHandler((error: Error, _request, reply) => sendGraphError(reply, error))
  app.setNotFoundHandler((_request, reply) => sendGraphError(reply, unknownObject()))
  app.addHook('onRequest', async function requireToken(request) {
    if (!accounts.knowsToken(request)) throw refusal(190, 'The token is missing or wrong', 401)
  })
  const failNext = addPlannedFailures(app)
  addMediaRoutes(app, accounts, media)
  addTemplateRoutes(app, accounts)
  addMessagesRoute(app, {
    accounts,
    maxRecords,
    media,
    closedWindow,
    onWebhook,
    onSend: settings.function('onSend'),
    isWindowOpen: settings.function('isWindowOpen'),
  })

  const baseUrl = await app.listen({ host: '127.0.0.1', port })
  return {
    ...describeNumber(first, accounts, baseUrl),
    addNumber: (more = {}) =>
      describeNumber(addNumber(accounts, new Settings('addNumber', more, NUMBER_OPTIONS)), accounts, baseUrl),
    failNext,
    addMedia: (bytes, mimeType) => media.add(bytes, mimeType),
    close: () => app.close(),
  }
}
