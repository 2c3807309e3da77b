import { errorResponse } from '@pair/api/openapi'
import { ApiError } from '@pair/request'
import { WhatsAppError } from '@pair/whatsapp'
import type { FastifyInstance } from 'fastify'
import { sql } from 'kysely'
import type { Database } from '../database/tables.js'
import type { MetaSimulator } from '../whatsapp/meta-simulator.js'
import { exactly, noContent } from './common.js'

export function addHealthRoute(api: FastifyInstance, db: Database): void {
  const response = {
    200: { description: 'It does', ...exactly({ status: { type: 'string', enum: ['ok'] } }) },
    503: errorResponse('It does not'),
  }
  const schema = { tags: ['Service'], summary: 'Whether the database answers', response }

  api.get('/health', { config: { public: true }, schema }, async () => {
    try {
      await sql`select 1`.execute(db)
      return { status: 'ok' }
    } catch (cause) {
      throw new ApiError('SERVICE_UNAVAILABLE', {}, { cause })
    }
  })
}

const deviceResult = {
  type: 'object',
  required: ['service', 'status'],
  properties: {
    service: { type: 'string', description: "The host of the browser's push service" },
    status: { type: 'string', enum: ['sent', 'gone', 'failed'] },
    reason: { type: 'string' },
  },
}

export function addTestNotificationRoute(api: FastifyInstance): void {
  const response = { 200: { description: 'What each push service answered', type: 'array', items: deviceResult } }
  const schema = { tags: ['Service'], summary: 'Send a test notification to each subscribed browser', response }

  api.post('/test-notification', { schema }, async (request) => {
    const notification = {
      title: 'Test notification',
      body: 'Notifications work on this device.',
      url: '/',
      icon: '/icon.svg',
    }
    const results = await api.push.sendToUser(request.pair.requireAuth().id, notification)
    // Whoever knows a whole endpoint can unsubscribe it.
    return results.map(({ endpoint, status, reason }) => ({ service: new URL(endpoint).host, status, reason }))
  })
}

export function addSimulatorRoute(api: FastifyInstance, simulator: MetaSimulator): void {
  const text = (maxLength: number): object => ({ type: 'string', minLength: 1, maxLength })
  const schema = {
    tags: ['Service'],
    summary: 'Simulate an incoming message (only without Meta credentials)',
    body: {
      ...exactly({ from: text(140), name: text(100), text: text(4096) }),
      required: ['from', 'text'],
      examples: [{ from: '+1 646 555 0142', name: 'Sample Customer', text: 'Hello! When are you open?' }],
    },
    response: { 204: noContent },
  }

  api.post<{ Body: Parameters<MetaSimulator['receive']>[0] }>(
    '/simulated-messages',
    { config: { idempotent: true }, schema },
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
