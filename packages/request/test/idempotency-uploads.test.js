import { Readable } from 'node:stream'
import { text } from 'node:stream/consumers'
import multipart from '@fastify/multipart'
import { idempotency } from '@pair/request'
import { createApp, listen } from '@pair/test-support'
import fc from 'fast-check'
import t from 'tap'

const READERS = {
  'a file that the handler reads': [{}, async (request) => (await (await request.file()).toBuffer()).length],
  'files that are attached to the body': [{ attachFieldsToBody: 'keyValues' }, async ({ body }) => body.file.length],
}

async function serve(t, options, read) {
  const app = createApp(t)
  await app.register(multipart, { limits: { fileSize: 1e7 }, ...options })
  await app.register(idempotency, { memory: true, caller: () => 1 })
  app.addContentTypeParser('application/octet-stream', (_request, payload, done) => done(null, payload))
  let runs = 0
  app.post('/', { config: { idempotent: true } }, async (request) => ({ run: ++runs, read: await read(request) }))
  return app
}

const outcomeOf = (status, replayed) => (replayed ? 'replayed' : status)

for (const [name, [options, read]] of Object.entries(READERS)) {
  t.test(name, async (t) => {
    const app = await serve(t, options, read)
    const origin = await listen(app)
    // Each call has a new boundary.
    async function upload(key, contents, fileName = 'a.bin') {
      const body = new FormData()
      body.set('file', new Blob([contents]), fileName)
      const response = await fetch(origin, { method: 'POST', body, headers: { 'idempotency-key': key } })
      await response.text()
      return outcomeOf(response.status, response.headers.get('idempotent-replayed'))
    }
    for (const file of ['small', 'x'.repeat(500_000)]) {
      const key = String(file.length)
      const outcomes = []
      for (const contents of [file, file, `${file.slice(0, -1)}y`, `${file}x`, file.slice(1), file]) {
        outcomes.push(await upload(key, contents))
      }
      outcomes.push(await upload(key, file, 'b.bin'))
      t.strictSame(outcomes, [200, 'replayed', 422, 422, 422, 'replayed', 422])
    }
  })
}

t.test('however a body is cut into chunks, and whatever its boundary, only its contents count', async (t) => {
  const app = await serve(t, ...READERS['a file that the handler reads'])
  const contents = fc.string({ unit: fc.constantFrom('-', 'a', '\r\n'), maxLength: 12 })
  const sending = fc.record({
    boundary: fc.stringMatching(/^-{0,3}[B-Z]{1,20}$/),
    size: fc.integer({ min: 1, max: 30 }),
  })
  async function upload(key, file, { boundary, size }) {
    const head = 'Content-Disposition: form-data; name="file"; filename="a"'
    const chunks = `--${boundary}\r\n${head}\r\n\r\n${file}\r\n--${boundary}--\r\n`.match(
      new RegExp(`.{1,${size}}`, 'gs'),
    )
    const headers = { 'idempotency-key': key, 'content-type': `multipart/form-data; boundary=${boundary}` }
    const response = await app.inject({ method: 'POST', url: '/', headers, payload: Readable.from(chunks) })
    return outcomeOf(response.statusCode, response.headers['idempotent-replayed'])
  }
  let keys = 0
  const holds = fc.asyncProperty(contents, contents, sending, sending, async (file, other, first, second) => {
    const key = String(++keys)
    const outcomes = [await upload(key, file, first), await upload(key, file, second), await upload(key, other, second)]
    return outcomes.join() === [200, 'replayed', file === other ? 'replayed' : 422].join()
  })
  await t.resolves(fc.assert(holds, { seed: 20, numRuns: 100 }))
})

t.test('a body that its parser passes on as a stream', async (t) => {
  const app = await serve(t, {}, ({ body }) => text(body))
  const headers = { 'idempotency-key': 'k', 'content-type': 'application/octet-stream' }
  const outcomes = []
  for (const payload of ['abc', 'abc', 'abd', 'abcd', 'ab']) {
    const response = await app.inject({ method: 'POST', url: '/', headers, payload })
    outcomes.push(outcomeOf(response.statusCode, response.headers['idempotent-replayed']))
  }
  t.strictSame(outcomes, [200, 'replayed', 422, 422, 422])
})
