import { InvalidOptionError } from '@pair/core/errors'
import { createMediaMethods, type MediaMethods } from './media.js'
import { createMessageMethods, type MessageMethods } from './messages.js'
import { readClientConfig, type WhatsAppClientOptions } from './options.js'
import type { SendLimits } from './pacer.js'
import { createRequestMethod, type RequestMethod } from './request.js'
import type { TemplateMethods } from './template-types.js'
import { createTemplateMethods } from './templates.js'

/** Sends messages, handles media, manages templates, and makes any other Graph API call. */
export interface WhatsAppClient extends MessageMethods, MediaMethods, RequestMethod {
  readonly templates: TemplateMethods
  /** For the paths of `request`. */
  readonly phoneNumberId: string
  readonly accountId: string | undefined
  /** The limits that it keeps, if it is paced. An outbox keeps the same. */
  readonly pace: Readonly<SendLimits> | undefined
}

/**
 * A client for one business phone number. It opens no connection until it is used, and needs no closing.
 *
 * @example
 * const whatsapp = createWhatsAppClient({ accessToken, phoneNumberId, pace: { perSecond: 80 } })
 * const { messageId } = await whatsapp.sendText('+1 202 555 0142', 'Hello')
 */
export function createWhatsAppClient(...given: [options?: WhatsAppClientOptions]): WhatsAppClient {
  // The options of a tenant who was not found must not select the environment's number.
  if (given.length > 0 && !given[0]) {
    throw new InvalidOptionError('createWhatsAppClient: the options are undefined; pass none to use the environment')
  }
  const config = readClientConfig(given[0] ?? {})
  return {
    ...createMessageMethods(config),
    ...createMediaMethods(config),
    ...createRequestMethod(config),
    templates: createTemplateMethods(config),
    phoneNumberId: config.phoneNumberId,
    accountId: config.accountId,
    pace: config.pace,
  }
}
