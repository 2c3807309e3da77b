import { text } from 'node:stream/consumers'
import { inspect } from 'node:util'
import t from 'tap'
import { clientAt, failureOf, json, startServer, TOKEN } from './support/client.js'

t.test('request makes any call below the version, with the token in its header', async (t) => {
  const server = await startServer(t, async (request, response) => {
    const { method, url, headers } = request
    json({ method, url, authorization: headers.authorization, body: await text(request) })(request, response)
  })
  const client = clientAt(server.origin, { accountId: '7' })
  const authorization = `Bearer ${TOKEN}`
  const query = { filtering: [{ a: 1 }], limit: 5, after: undefined }
  t.strictSame(await client.request('get', `/${client.accountId}/phone_numbers?fields=id`, { query }), {
    method: 'GET',
    url: '/v25.0/7/phone_numbers?fields=id&filtering=%5B%7B%22a%22%3A1%7D%5D&limit=5',
    authorization,
    body: '',
  })
  t.strictSame(await client.request('POST', `${client.phoneNumberId}/register`, { body: { pin: '1' } }), {
    method: 'POST',
    url: '/v25.0/42/register',
    authorization,
    body: '{"pin":"1"}',
  })
  const body = new FormData()
  body.set('name', 'flow.json')
  t.match((await client.request('POST', '9/assets', { body })).body, /name="name"\r\n\r\nflow\.json/)
})

t.test('no path leads the token to another host, or above the version', async (t) => {
  const other = await startServer(t, json({}))
  const server = await startServer(t, json({}))
  const client = clientAt(`${server.origin}/proxy`)
  const host = new URL(other.origin).host
  const paths = [
    other.origin,
    ` ${other.origin}`,
    `//${host}`,
    `/\\${host}`,
    `/\t/${host}`,
    '../a',
    '1/%2E./.%2e/a',
    '1/..',
    '1#a',
    'v25.0/1',
    '',
    7,
  ]
  for (const path of paths)
    await t.rejects(client.request('GET', path), { kind: 'invalid', field: 'path' }, String(path))
  await t.rejects(client.request('TRACE', '1'), { kind: 'invalid', field: 'method' })
  await t.rejects(client.request('GET', '1', { body: {} }), { kind: 'invalid', field: 'options.body' })
  await t.rejects(client.request('GET', '1', { params: {} }), { kind: 'invalid', field: 'options.params' })
  t.strictSame(server.sockets, [])
  await client.request('GET', `/${other.origin}`)
  t.equal(server.requests[0].url, `/proxy/v25.0/${other.origin}`)

  const redirecting = await startServer(t, json({}, 307, { location: other.origin }))
  await t.rejects(clientAt(redirecting.origin).request('GET', '1'), { kind: 'unexpected', httpStatus: 307 })
  t.strictSame(other.sockets, [])
})

t.test('its errors and retries are those of the other calls', async (t) => {
  const refusing = await startServer(t, json({ error: { code: 190, message: `Malformed token ${TOKEN}` } }, 401))
  const error = await failureOf(clientAt(refusing.origin).request('GET', 'me'))
  t.strictSame([error.name, error.kind, error.code], ['WhatsAppError', 'refused', 190])
  t.notMatch(inspect(error, { depth: null }), TOKEN)

  for (const [method, options, attempts] of [
    ['GET', {}, 4],
    ['POST', {}, 1],
    ['POST', { repeatable: true }, 4],
  ]) {
    const server = await startServer(t, json({}, 502))
    await t.rejects(clientAt(server.origin).request(method, '1', options), { kind: 'unexpected', httpStatus: 502 })
    t.equal(server.requests.length, attempts)
  }
})
