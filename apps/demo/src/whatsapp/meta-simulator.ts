import { setTimeout as sleep } from 'node:timers/promises'
import { createWhatsAppClient, type WebhookPayload, type WhatsAppClient } from '@pair/whatsapp'
import { type RecordedSend, signedRequest, startGraphApi, statusPayload, textPayload } from '@pair/whatsapp/testing'
import type { FastifyInstance } from 'fastify'
import type { Config } from '../config/config.js'
import { SAMPLE_TEMPLATES } from '../samples/templates.js'

export interface MetaSimulator {
  client: WhatsAppClient
  /** Makes a customer write. */
  receive(message: { from: string; name?: string | undefined; text: string }): Promise<void>
}

/** Plays Meta: takes replies on a local Graph API, and sends signed requests to the real webhook. */
export async function startMetaSimulator(app: FastifyInstance, { env }: Config): Promise<MetaSimulator> {
  async function deliver(payload: WebhookPayload): Promise<void> {
    const { statusCode } = await app.inject(signedRequest(payload, { env }))
    if (statusCode !== 200) throw new Error(`The webhook answered ${statusCode}`)
  }

  async function reportDelivery({ messageId, recipient, body }: RecordedSend): Promise<void> {
    for (const status of ['sent', 'delivered']) {
      await sleep(400, undefined, { ref: false })
      await deliver(
        statusPayload({ messageId, recipient, status, callbackData: String(body.biz_opaque_callback_data) }),
      )
    }
  }

  const graph = await startGraphApi({ onSend: reportDelivery, templates: SAMPLE_TEMPLATES })
  app.addHook('onClose', () => graph.close())
  return { client: createWhatsAppClient(graph.clientOptions), receive: (message) => deliver(textPayload(message)) }
}
