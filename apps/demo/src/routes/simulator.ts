import { ApiError } from '@pair/request'
import { WhatsAppError } from '@pair/whatsapp'
import type { FastifyInstance } from 'fastify'
import type { MetaSimulator } from '../whatsapp/meta-simulator.js'
import { exactly, noContent } from './schemas.js'

export function addSimulatorRoute(api: FastifyInstance, simulator: MetaSimulator): void {
  const text = (maxLength: number): object => ({ type: 'string', minLength: 1, maxLength })
  const schema = {
    tags: ['Service'],
    summary: 'Simulate an incoming message (only without Meta credentials)',
    body: { ...exactly({ from: text(140), name: text(100), text: text(4096) }), required: ['from', 'text'] },
    response: { 204: noContent },
  }

  api.post<{ Body: Parameters<MetaSimulator['receive']>[0] }>(
    '/simulated-messages',
    { schema },
    async ({ body }, reply) => {
      try {
        await simulator.receive(body)
        reply.code(204)
      } catch (error) {
        if (!(error instanceof WhatsAppError && error.field)) throw error
        throw new ApiError('INVALID_FIELDS', { errors: { [error.field]: `The field ${error.message}` } })
      }
    },
  )
}
