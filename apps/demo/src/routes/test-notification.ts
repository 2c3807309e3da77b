import type { FastifyInstance } from 'fastify'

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
  const response = { 200: { type: 'array', items: deviceResult } }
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
