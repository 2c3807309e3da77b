import { createMediaMethods, type MediaMethods } from './media.js'
import { readClientConfig, type WhatsAppClientOptions } from './options.js'
import type { SendMethods } from './send-types.js'
import { createSendMethods } from './sends.js'

export interface WhatsAppClient extends SendMethods, MediaMethods {}

/** A client for one business phone number. It opens no connection until it is used, and needs no closing. */
export function createWhatsAppClient(options: WhatsAppClientOptions = {}): WhatsAppClient {
  const config = readClientConfig(options)
  return { ...createSendMethods(config), ...createMediaMethods(config) }
}
