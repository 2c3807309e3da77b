import { createHash, randomBytes } from 'node:crypto'
import { once } from 'node:events'
import { openAsBlob, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { Readable } from 'node:stream'
import { buffer, text } from 'node:stream/consumers'
import { setTimeout as sleep } from 'node:timers/promises'
import { tempDirectory, waitFor } from '@pair/test-support'
import t from 'tap'
import { clientAt, json, startGraph, startMediaServer, startServer, TOKEN } from './support/client.js'

const KB = 1024
const MB = 1024 * KB

t.test('a file is uploaded, described, downloaded and deleted', async (t) => {
  const { client } = await startGraph(t)
  const bytes = randomBytes(300 * KB)
  const path = join(tempDirectory('media'), 'photo.png')
  writeFileSync(path, bytes)
  const sources = [
    [bytes, { mimeType: ' Image/PNG', filename: 'a"\r\nb é.png' }],
    [await openAsBlob(path, { type: 'image/png' })],
  ]
  for (const source of sources) {
    const { id } = await client.uploadMedia(...source)
    const metadata = await client.getMediaMetadata(id)
    const sha256 = createHash('sha256').update(bytes).digest('hex')
    t.hasStrict(metadata, { id, mime_type: 'image/png', sha256, file_size: bytes.length })
    const download = await client.downloadMedia(id)
    t.strictSame(download.metadata, metadata)
    t.ok(bytes.equals(await buffer(download)))
    await client.deleteMedia(id)
    await t.rejects(client.downloadMedia(id), { code: 100, subcode: 33 })
  }
})

t.test('an upload over the limit for its type fails before the network', async (t) => {
  const server = await startServer(t, (request, response) =>
    request.resume().on('end', () => response.end('{"id":"1"}')),
  )
  const client = clientAt(server.origin)
  const animated = Buffer.from('RIFF\0\0\0\0WEBPVP8X\n\0\0\0\x02', 'latin1')
  const limits = [
    ['image/jpeg', 5 * MB],
    ['audio/ogg; codecs=opus', 16 * MB],
    ['video/mp4', 16 * MB],
    ['application/pdf', 100 * MB],
    ['image/webp', 100 * KB],
    ['image/webp', 500 * KB, animated],
  ]
  const upload = (mimeType, size, header = Buffer.alloc(0)) =>
    client.uploadMedia(Buffer.concat([header], size), { mimeType })
  for (const [type, limit, header] of limits) await t.rejects(upload(type, limit + 1, header), { field: 'file' }, type)
  await t.rejects(upload('image/png', 0), { field: 'file' })
  await t.rejects(upload(undefined, 1), { field: 'mimeType' })
  await t.rejects(upload('png', 1), { field: 'mimeType' })
  await t.rejects(client.uploadMedia('photo.png', { mimeType: 'image/png' }), { field: 'file' })
  t.equal(server.sockets.length, 0)
  for (const [type, limit, header] of limits) t.strictSame(await upload(type, limit, header), { id: '1' }, type)
})

t.test('a download goes only as fast as it is read, and a slow reader does not time out', async (t) => {
  const chunk = randomBytes(64 * KB)
  const sent = createHash('sha256')
  let written = 0
  function* file() {
    for (; written < 100 * MB; written += chunk.length) {
      sent.update(chunk)
      yield chunk
    }
  }
  const { client } = await startMediaServer(t, (_, response) => Readable.from(file()).pipe(response), {
    timeoutSeconds: 2,
  })
  const download = await client.downloadMedia('7')
  await once(download, 'readable')
  await sleep(2500)
  t.ok(written < 50 * MB, `no more than the sockets hold has left the server: ${written} bytes`)

  const received = createHash('sha256')
  for await (const piece of download) received.update(piece)
  t.equal(written, 100 * MB)
  t.equal(received.digest('hex'), sent.digest('hex'))
})

t.test('a download that stalls or is cut short fails, and never just ends', async (t) => {
  for (const kind of ['timeout', 'network']) {
    let socket
    const { client } = await startMediaServer(
      t,
      (request, response) => {
        socket = request.socket
        response.writeHead(200, { 'content-length': 100 }).write('half')
      },
      { timeoutSeconds: kind === 'timeout' ? 1 : 60 },
    )
    const download = await client.downloadMedia('7')
    if (kind === 'network') socket.end()
    await t.rejects(buffer(download), { name: 'WhatsAppError', kind, retryable: true })
  }
})

t.test('destroying a download, or aborting its signal, closes its connection', async (t) => {
  const answers = []
  const { client } = await startMediaServer(t, (_, response) => {
    answers.push(response)
    response.write('more to come')
  })
  const first = await client.downloadMedia('7')
  first.destroy()
  const controller = new AbortController()
  const second = await client.downloadMedia('7', { signal: controller.signal })
  const reading = buffer(second)
  controller.abort()
  await t.rejects(reading, { name: 'AbortError' })
  t.ok(await waitFor('both connections to close', () => answers.every((response) => response.destroyed)))
})

t.test('a lapsed URL is asked for again, once; a failing host is retried', async (t) => {
  const statuses = [404, 503, 200, 404, 404]
  const { client, requests } = await startMediaServer(t, (...exchange) => json('bytes', statuses.shift())(...exchange))
  t.equal(await text(await client.downloadMedia('7')), '"bytes"')
  t.strictSame(
    requests.map(({ url }) => url),
    ['/v25.0/7', '/file', '/v25.0/7', '/file', '/file'],
  )
  await t.rejects(client.downloadMedia('7'), { kind: 'unexpected', httpStatus: 404 })
  t.equal(requests.length, 9)
})

t.test('a download can be uploaded, with its own type, also when the upload is retried', async (t) => {
  const { graph, client } = await startGraph(t)
  const bytes = Buffer.alloc(300_000, 'abc')
  const download = await client.downloadMedia(graph.addMedia(bytes, 'audio/ogg; codecs=opus'))
  graph.failNext({ httpStatus: 502 })
  const copy = await client.downloadMedia((await client.uploadMedia(download)).id)
  t.equal(copy.metadata.mime_type, 'audio/ogg; codecs=opus')
  t.ok(Buffer.concat(await copy.toArray()).equals(bytes))
})

t.test('a stream that cannot be uploaded is not read to its end, and is closed', async (t) => {
  const { client } = await startGraph(t)
  for (const [options, failure] of [
    [{ mimeType: 'image/png' }, { kind: 'invalid', field: 'file', message: /at most 5 MB/ }],
    [{}, { kind: 'invalid', field: 'mimeType' }],
    [{ mimeType: 'image/png', signal: AbortSignal.abort(new Error('enough')) }, { message: 'enough' }],
  ]) {
    const endless = new Readable({ read: () => endless.push(Buffer.alloc(65_536)) })
    await t.rejects(client.uploadMedia(endless, options), failure)
    t.ok(endless.destroyed)
  }
})

t.test('a media download carries the token and an explicit User-Agent', async (t) => {
  const { client, requests } = await startMediaServer(t, (_request, response) => response.end('bytes'))
  t.equal(await text(await client.downloadMedia('7')), 'bytes')
  t.hasStrict(requests[1], {
    url: '/file',
    headers: { authorization: `Bearer ${TOKEN}`, 'user-agent': 'pair-whatsapp/1' },
  })
})
