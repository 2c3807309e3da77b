import { text } from 'node:stream/consumers'
import t from 'tap'
import { isTrustedMediaUrl, mayCarryToken } from '../dist/client/download.js'
import { clientAt, failureOf, json, startMediaServer, startServer, TO, TOKEN } from './support/client.js'

const redirect = (status, location) => json({}, status, { location })
const REDIRECTS = [301, 302, 303, 307, 308]

t.test('a media URL at another host is not contacted', async (t) => {
  const other = await startServer(t, json({}))
  const { client } = await startMediaServer(t, json({}), { mediaUrl: `${other.origin}/file?key=private` })
  const error = await failureOf(client.downloadMedia('7'))
  t.equal(error.message, `The media is at ${other.origin}, which is neither baseUrl nor one of Meta's media hosts`)
  t.equal(other.sockets.length, 0)
})

t.test("a download's redirect to another host is not followed", async (t) => {
  const other = await startServer(t, json({}))
  for (const status of REDIRECTS) {
    for (const location of [`${other.origin}/file`, `${other.origin.slice('http:'.length)}/file`]) {
      const { client } = await startMediaServer(t, redirect(status, location))
      await t.rejects(client.downloadMedia('7'), { kind: 'unexpected', message: other.origin })
    }
  }
  t.equal(other.sockets.length, 0)
})

t.test('no redirect of the API itself is followed', async (t) => {
  const other = await startServer(t, json({}))
  for (const httpStatus of REDIRECTS) {
    const client = clientAt((await startServer(t, redirect(httpStatus, other.origin))).origin)
    const calls = [
      () => client.sendText(TO, 'Hi'),
      () => client.uploadMedia(Buffer.from('x'), { mimeType: 'text/plain' }),
      () => client.downloadMedia('7'),
      () => client.deleteMedia('7'),
    ]
    for (const call of calls) await t.rejects(call(), { kind: 'unexpected', httpStatus })
  }
  t.equal(other.sockets.length, 0)
})

t.test('a download follows a few redirects within its host', async (t) => {
  const moved = await startMediaServer(t, (request, response) => {
    if (request.url === '/file') redirect(302, '/moved')(request, response)
    else response.end(request.headers.authorization)
  })
  t.equal(await text(await moved.client.downloadMedia('7')), `Bearer ${TOKEN}`)
  const looping = await startMediaServer(t, redirect(302, '/file'))
  await t.rejects(looping.client.downloadMedia('7'), /redirects more than 3 times/)
})

t.test("an id cannot change the request's path", async (t) => {
  const server = await startServer(t, json({}))
  const client = clientAt(server.origin)
  for (const id of [
    '',
    '..',
    '../7',
    '7/messages',
    '7?fields=a',
    '7#',
    '%2e%2e',
    '7\n7',
    'me',
    server.origin,
    null,
    ['7'],
    2 ** 60,
  ]) {
    for (const method of ['getMediaMetadata', 'downloadMedia', 'deleteMedia']) {
      await t.rejects(client[method](id), { kind: 'invalid', field: 'mediaId' })
    }
  }
  t.equal(server.sockets.length, 0)
})

// The two functions below only compare URLs: nothing connects to these hosts.
t.test("media comes only from the API's origin and from Meta's hosts over HTTPS", async (t) => {
  const trusts = (url) => isTrustedMediaUrl(new URL(url), new URL('https://api.example/v25.0/'))
  for (const url of [
    'https://api.example/f',
    'https://lookaside.fbsbx.com/f',
    'https://LOOKASIDE.fbsbx.com:443/f',
    'https://a.xx.fbcdn.net/f',
  ]) {
    t.ok(trusts(url), url)
  }
  const others = [
    'http://api.example/f',
    'https://api.example:8443/f',
    'https://sub.api.example/f',
    'blob:https://api.example/f',
    'http://lookaside.fbsbx.com/f',
    'https://lookaside.fbsbx.com:8443/f',
    'https://user@lookaside.fbsbx.com/f',
    'https://lookaside.fbsbx.com.example/f',
    'https://lookaside.fbsbx.com@other.example/f',
    'https://other.example/lookaside.fbsbx.com',
    'https://notfbsbx.com/f',
    'data:text/plain,.fbsbx.com',
  ]
  for (const url of others) t.notOk(trusts(url), url)
})

t.test('once a redirect has left the first host, even for a trusted one, the token stays behind', async (t) => {
  const carries = (...hosts) => mayCarryToken(hosts.map((host) => new URL(`https://${host}.example/f`)))
  t.strictSame([carries('a'), carries('a', 'a'), carries('a', 'b'), carries('a', 'b', 'a')], [true, true, false, false])
})
