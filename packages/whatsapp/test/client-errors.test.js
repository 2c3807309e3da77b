import { inspect } from 'node:util'
import { createApp, freePort, waitFor } from '@pair/test-support'
import { WhatsAppError } from '@pair/whatsapp'
import t from 'tap'
import { retryDelays } from '../dist/client/call-graph.js'
import { clientAt, failureOf, json, startGraph, startServer, TO, TOKEN } from './support/client.js'

async function sendAgainst(t, answer, options) {
  const server = await startServer(t, answer)
  const error = await failureOf(clientAt(server.origin, options).sendText(TO, 'Hi'))
  return { error, attempts: server.requests.length }
}

t.test("a refusal carries Meta's code and details", async (t) => {
  const body = {
    message: 'Re-engagement',
    code: 131047,
    error_subcode: 7,
    error_data: { details: 'Use a template' },
    fbtrace_id: 'T',
  }
  const { error } = await sendAgainst(t, json({ error: body }, 400))
  t.ok(error instanceof WhatsAppError)
  t.hasStrict(error, {
    kind: 'refused',
    code: 131047,
    subcode: 7,
    details: 'Use a template',
    traceId: 'T',
    httpStatus: 400,
  })
  t.equal(error.message, 'Meta refused the request with code 131047: Re-engagement: Use a template')
})

t.test('throttling and temporary codes are retried, and others not, whatever the HTTP status', async (t) => {
  const retried = [4, 17, 613, 80007, 80008, 130429, 131056, 2, 131000, 131016, 133004, 131057, 2494100]
  const final = [0, 1, 10, 100, 190, 368, 131026, 131047, 131048, 131049, 131064, 132000, 133016]
  for (const code of [...retried, ...final]) {
    const retryable = retried.includes(code)
    const { error, attempts } = await sendAgainst(t, json({ error: { code } }, retryable ? 400 : 503))
    t.strictSame([error.code, error.retryable, attempts], [code, retryable, retryable ? 4 : 1])
  }
  t.equal((await sendAgainst(t, json({ error: { code: 4 } }, 400), { maxRetries: 0 })).attempts, 1)
  t.equal((await sendAgainst(t, json({}, 429))).attempts, 4)
})

t.test('a retried send is delivered once', async (t) => {
  const { graph, client } = await startGraph(t)
  graph.failNext({ code: 130429 }, 2)
  graph.failNext({ code: 131000, httpStatus: 500 })
  await client.sendText(TO, 'Hi')
  t.equal(graph.sends.length, 1)
})

t.test('a send that may have been delivered is not retried', async (t) => {
  const { graph } = await startGraph(t)
  for (const [failure, kind, sent] of [
    ['timeout', 'timeout', 1],
    ['disconnect', 'network', 2],
    [{ httpStatus: 502 }, 'unexpected', 2],
  ]) {
    const timeoutSeconds = kind === 'timeout' ? 2 : 60
    const client = clientAt(graph.clientOptions.baseUrl, { ...graph.clientOptions, timeoutSeconds })
    graph.failNext(failure)
    t.hasStrict(await failureOf(client.sendText(TO, 'Hi')), {
      kind,
      code: `PAIR_ERR_WHATSAPP_${kind.toUpperCase()}`,
      retryable: false,
      mayHaveSucceeded: true,
    })
    await waitFor('the record', () => graph.sends.length >= sent)
    t.equal(graph.sends.length, sent)
  }
})

t.test('a call that does no harm twice is retried after those same failures', async (t) => {
  const { graph, client } = await startGraph(t, {}, { timeoutSeconds: 2, maxRetries: 6 })
  for (const failure of ['timeout', 'disconnect', { httpStatus: 502 }, { code: 1 }]) graph.failNext(failure)
  await client.markRead('wamid.1')
  t.ok(graph.reads.length >= 3, 'the two that went unanswered, and the last')
})

t.test('a send that never connected is retryable', async (t) => {
  const error = await failureOf(clientAt(`http://127.0.0.1:${await freePort()}`).sendText(TO, 'Hi'))
  t.hasStrict(error, { kind: 'network', retryable: true, mayHaveSucceeded: false, cause: { code: 'ECONNREFUSED' } })
})

t.test('an answer that is not the documented one is an error that says so', async (t) => {
  const answers = [
    json({}),
    json({ messages: [null] }),
    json([]),
    (_, response) => response.end('<html>'),
    (_, response) => response.end(' '.repeat(2e6)),
  ]
  for (const answer of answers) {
    const { error, attempts } = await sendAgainst(t, answer)
    t.strictSame([error.kind, error.mayHaveSucceeded, attempts], ['unexpected', true, 1])
  }
  const stalled = await sendAgainst(t, (_, response) => response.write('{'), { timeoutSeconds: 0.2 })
  t.equal(stalled.error.kind, 'timeout')
})

t.test('the waits grow, follow Retry-After, and never pass a minute', async (t) => {
  const policy = { maxRetries: 10, retryDelayMs: 1000 }
  const wait = (fields, retry) =>
    retryDelays(policy)(new WhatsAppError('', { kind: 'refused', retryable: true, ...fields }), retry) / 1000
  for (const [code, waits] of [
    [130429, [1, 2, 4]],
    [131056, [1, 4, 16]],
  ]) {
    for (const [retry, least] of waits.entries())
      t.ok(wait({ code }, retry) >= least && wait({ code }, retry) <= least * 1.25)
  }
  t.ok(wait({}, 9) >= 48 && wait({}, 9) <= 60)
  t.equal(wait({ retryAfterSeconds: 30 }, 0), 30)
  const { error, attempts } = await sendAgainst(t, json({}, 429, { 'retry-after': '3600' }))
  t.strictSame([error.retryable, error.retryAfterSeconds, attempts], [true, 3600, 1])
})

t.test('an aborted call rejects with the reason, unless it is a send that may have gone out', async (t) => {
  const reason = new Error('enough')
  const server = await startServer(t, () => {})
  const client = clientAt(server.origin)
  async function abortOnArrival(call, why = reason) {
    const before = server.requests.length
    const controller = new AbortController()
    const failure = failureOf(call({ signal: controller.signal }))
    await waitFor('the request', () => server.requests.length > before)
    controller.abort(why)
    return failure
  }
  const send = (options) => client.sendText(TO, 'Hi', options)
  t.equal(await failureOf(send({ signal: AbortSignal.abort(reason) })), reason)
  t.equal(server.requests.length, 0)
  t.equal(await abortOnArrival((options) => client.markRead('wamid.1', options)), reason)
  for (const call of [send, (options) => client.request('POST', '42/register', options)]) {
    const { name, kind, mayHaveSucceeded, retryable, cause } = await abortOnArrival(call)
    t.strictSame([name, kind, mayHaveSucceeded, retryable], ['WhatsAppError', 'network', true, false])
    t.equal(cause, reason)
  }
  t.equal((await abortOnArrival(send, new DOMException('late', 'TimeoutError'))).kind, 'timeout')
})

t.test('a signal ends the wait for a retry with its reason, as nothing has gone out', async (t) => {
  const reason = new Error('enough')
  const server = await startServer(t, json({ error: { code: 4 } }, 400))
  const client = clientAt(server.origin, { retryDelaySeconds: 60 })
  const controller = new AbortController()
  const failure = failureOf(client.sendText(TO, 'Hi', { signal: controller.signal }))
  await waitFor('the request', () => server.requests.length > 0)
  await new Promise((resolve) => setTimeout(resolve, 500))
  controller.abort(reason)
  t.equal(await failure, reason)
  t.equal(server.requests.length, 1)
})

t.test('the token is in no error, even when the server repeats it', async (t) => {
  const answers = [
    json({ error: { code: 190, message: `Malformed access token ${TOKEN}`, error_data: { details: TOKEN } } }, 401),
    (request, response) => response.writeHead(500).end(request.headers.authorization),
    (request) => request.socket.end(`not HTTP ${request.headers.authorization}`),
  ]
  for (const answer of answers) {
    const { error } = await sendAgainst(t, answer)
    t.notMatch(inspect(error, { depth: 9, showHidden: true }), TOKEN)
  }
  t.notMatch(inspect(clientAt('http://127.0.0.1'), { depth: 9, showHidden: true }), TOKEN)
})

t.test("Meta's status does not become that of the app's own route", async (t) => {
  const { client } = await startGraph(t, {}, { accessToken: 'expired' })
  const app = createApp(t).get('/', () => client.sendText(TO, 'Hi'))
  t.equal((await app.inject('/')).statusCode, 500)
})
