import jwt from '@fastify/jwt'
import { createApp, freePort, startProcess } from '@pair/test-support'
import t from 'tap'
import { extractGuide } from '../support/guides.js'

const JWT_SECRET = 'a secret for this test'

t.test('the API guide', async (t) => {
  const port = await freePort()
  const server = startProcess(process.execPath, ['server.js'], {
    cwd: await extractGuide('api'),
    env: { JWT_SECRET, PORT: String(port) },
  })
  t.teardown(() => server.stop())
  const [, token] = await server.waitForOutput(/TOKEN=(\S+)\n/)

  const bearer = (value) => ({ authorization: `Bearer ${value}` })
  const post = (path, headers, body) => fetch(`http://localhost:${port}/api${path}`, { method: 'POST', headers, body })
  async function uploadThrice(headers) {
    const form = new FormData()
    form.set('file', new Blob(['12345']), 'a.txt')
    const replies = [
      await post('/files', headers, form),
      await post('/files', headers, form),
      await post('/files', headers, form),
    ]
    t.strictSame(await replies[0].json(), { name: 'a.txt', bytes: 5 })
    return replies.map(({ status }) => status)
  }

  t.equal((await fetch(`http://localhost:${port}/api/health`)).status, 200)
  t.equal((await post('/keys')).status, 401)
  t.strictSame(await uploadThrice(bearer(token)), [200, 200, 429], 'the free plan')

  const signer = await createApp(t).register(jwt, { secret: JWT_SECRET })
  const paid = bearer(signer.jwt.sign({ id: 2, plan: 'paid' }))
  const withKey = { 'x-api-key': (await (await post('/keys', paid)).json()).key }
  t.strictSame(await uploadThrice(withKey), [200, 200, 200], 'the paid plan, by API key')

  const pay = async () => (await post('/payments?cents=500', { ...withKey, 'idempotency-key': 'k' })).json()
  const payment = await pay()
  t.strictSame([payment.cents, await pay()], [500, payment])

  const { paths } = await (await fetch(`http://localhost:${port}/openapi.json`)).json()
  t.strictSame(paths['/api/payments'].post.security, [{ jwt: [] }, { apiKey: [] }])

  const guesses = await Promise.all(
    Array.from({ length: 25 }, (_, index) => post('/keys', { 'x-api-key': `guess-${index}` })),
  )
  t.equal(guesses.filter(({ status }) => status === 401).length, 20)
})
