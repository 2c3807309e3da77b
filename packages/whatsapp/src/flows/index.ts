import type { FastifyPluginAsync } from 'fastify'
import fp from 'fastify-plugin'
import type { WhatsAppFlowOptions } from './options.js'
import { flowPlugin } from './plugin.js'

export type { FlowHandler, FlowRequest, FlowResponse, WhatsAppFlowOptions } from './options.js'
export { FlowTokenError } from './plugin.js'

/**
 * The data endpoint of a WhatsApp Flow. It checks the signature, decrypts the request, answers Meta's pings and error
 * reports, and encrypts what `onRequest` returns.
 *
 * @example
 * await app.register(whatsAppFlow, { privateKey, onRequest: () => ({ screen: 'WELCOME', data: {} }) })
 */
export const whatsAppFlow: FastifyPluginAsync<WhatsAppFlowOptions> = fp(flowPlugin, {
  name: '@pair/whatsapp/flows',
  fastify: '5.x',
})
export default whatsAppFlow
