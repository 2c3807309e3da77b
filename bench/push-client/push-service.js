// A push service that accepts everything, over TLS on loopback, in a process of its own.
import '../../packages/push-client/test/support/loopback-only.js'
import { fork } from 'node:child_process'
import { once } from 'node:events'
import { createServer } from 'node:https'
import { generateVapidKeys } from '@pair/push-client'
import { createLoopbackCertificate } from '../../packages/push-client/dist/testing/certificate.js'

/** 200 bytes as JSON. */
export const NOTIFICATION = { title: 'Your order is on its way', body: 'x'.repeat(144), data: {} }

export async function startAcceptingService() {
  const child = fork(import.meta.filename, { execArgv: [] })
  const [{ host, ca }] = await once(child, 'message')
  return {
    origin: `https://${host}`,
    senderOptions: { allowedHosts: [host], ca, vapid: { ...generateVapidKeys(), subject: 'mailto:ops@example.com' } },
    /** How many messages it has accepted since the last call. */
    async takeCount() {
      child.send('count')
      return (await once(child, 'message'))[0]
    },
    stop: () => child.disconnect(),
  }
}

if (process.argv[1] === import.meta.filename) {
  const certificate = createLoopbackCertificate()
  let accepted = 0
  const server = createServer({ ...certificate, keepAliveTimeout: 120_000 }, (request, response) => {
    request.resume().on('end', () => {
      accepted++
      response.writeHead(201, { 'content-length': 0 }).end()
    })
  })
  server.listen(0, '127.0.0.1', () =>
    process.send({ host: `127.0.0.1:${server.address().port}`, ca: certificate.cert }),
  )
  process.on('disconnect', () => process.exit())
  process.on('message', () => {
    process.send(accepted)
    accepted = 0
  })
}
