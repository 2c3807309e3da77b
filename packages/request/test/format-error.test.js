import pairRequest, { ApiError } from '@pair/request'
import { captureLogs, createApp } from '@pair/test-support'
import t from 'tap'

const refuse = async ({ pair }) => pair.requireAuth()

t.test('formatError serves its own scope, and the status and headers stay', async (t) => {
  const app = createApp(t).register(pairRequest).get('/outside', refuse)
  app.register(async (scope) => {
    function formatError(error, request, reply) {
      reply.code(200).type('text/plain')
      return `${error.code} at ${request.url}`
    }
    scope.register(pairRequest, { formatError }).get('/inside', refuse)
  })
  const { statusCode, body, headers } = await app.inject('/inside')
  t.strictSame(
    [statusCode, body, headers['content-type'], headers['www-authenticate']],
    [401, 'UNAUTHORIZED at /inside', 'text/plain', 'Bearer'],
  )
  t.equal((await app.inject('/outside')).json().code, 'UNAUTHORIZED')
})

t.test('a formatter that fails, or gives nothing, leaves the envelope', async (t) => {
  const formatters = [
    [() => undefined, 0],
    [() => JSON.parse('{'), 1],
    [async () => ({}), 1],
    [() => ({ big: 1n }), 1],
  ]
  for (const [formatError, errorCount] of formatters) {
    const { logger, lines } = captureLogs()
    const app = createApp(t, { logger }).register(pairRequest, { formatError }).get('/', refuse)
    const response = await app.inject('/')
    t.strictSame([response.statusCode, response.json()], [401, new ApiError('UNAUTHORIZED').toJSON()])
    t.equal(lines.filter(({ level }) => level === 50).length, errorCount)
  }
})
