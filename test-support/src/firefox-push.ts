import { randomUUID } from 'node:crypto'
import { once } from 'node:events'
import { writeFileSync } from 'node:fs'
import type { IncomingMessage } from 'node:http'
import { createServer } from 'node:https'
import type { AddressInfo } from 'node:net'
import { join } from 'node:path'
import { buffer } from 'node:stream/consumers'
import type { Browser } from 'puppeteer-core'
import type { WebSocket } from 'ws'
import { launchFirefox } from './browsers.js'
import { tempDirectory } from './processes.js'

/** Stands in for Mozilla's push service: Firefox connects by WebSocket, and a server POSTs to https on loopback. */
export interface FirefoxPush {
  /** `127.0.0.1:<port>`, for `allowedHosts`. */
  host: string
  /** The endpoints' certificate, and a file that holds it, for `NODE_EXTRA_CA_CERTS`. */
  ca: string
  caFile: string
  /** A Firefox that uses this service and allows notifications. */
  browser: Browser
  /** Firefox's answer to each push: 100 when it decrypted it, 101 when it could not. */
  acks: number[]
  /** The endpoints that Firefox is subscribed at now. */
  endpoints(): string[]
  /** Forgets every subscription, which makes Firefox fire `pushsubscriptionchange`. */
  expireSubscriptions(): void
  /** Closes the browser too. */
  close(): Promise<void>
}

const PREFERENCES = {
  'dom.push.testing.allowInsecureServerURL': true,
  'dom.push.connection.enabled': true,
  'dom.push.retryBaseInterval': 200,
  'permissions.default.desktop-notification': 1,
  'alerts.useSystemBackend': false,
}

async function makeCertificate(): Promise<{ key: string; cert: string }> {
  const { generate } = await import('selfsigned')
  const { private: key, cert } = await generate([{ name: 'commonName', value: 'Firefox push stand-in' }], {
    keyType: 'ec',
    algorithm: 'sha256',
    extensions: [{ name: 'subjectAltName', altNames: [{ type: 7, ip: '127.0.0.1' }] }],
  })
  return { key, cert }
}

export async function startFirefoxPush(): Promise<FirefoxPush> {
  const { WebSocketServer } = await import('ws')
  const certificate = await makeCertificate()
  const caFile = join(tempDirectory('firefox-push'), 'ca.pem')
  writeFileSync(caFile, certificate.cert)

  const vapidKeyByChannel = new Map<string, string>()
  const acks: number[] = []
  let uaid = randomUUID()
  let firefox: WebSocket | undefined
  const tell = (message: object): void => firefox?.send(JSON.stringify(message))

  async function forward(request: IncomingMessage): Promise<number> {
    const data = (await buffer(request)).toString('base64url')
    const channelID = request.url?.slice(1) ?? ''
    const vapidKey = vapidKeyByChannel.get(channelID)
    if (vapidKey === undefined) return 410
    if (!request.headers.authorization?.endsWith(`k=${vapidKey}`)) return 401
    if (!firefox) return 503
    tell({ messageType: 'notification', channelID, version: randomUUID(), data, headers: { encoding: 'aes128gcm' } })
    return 201
  }

  function answer(text: string): void {
    const { messageType, channelID, key = '', updates = [] } = JSON.parse(text)
    const reply = { messageType, channelID, status: 200 }
    if (messageType === 'hello') tell({ ...reply, uaid, use_webpush: true })
    if (messageType === 'ack') acks.push(...updates.map((update: { code: number }) => update.code))
    if (messageType === 'register') {
      vapidKeyByChannel.set(channelID, key.replaceAll('=', ''))
      tell({ ...reply, pushEndpoint: `https://${host}/${channelID}` })
    }
    if (messageType === 'unregister') {
      vapidKeyByChannel.delete(channelID)
      tell(reply)
    }
  }

  const endpoints = createServer(certificate, (request, response) => {
    forward(request).then(
      (status) => response.writeHead(status).end(status === 401 ? 'VAPID public key mismatch' : undefined),
      () => response.destroy(),
    )
  }).listen(0, '127.0.0.1')
  const sockets = new WebSocketServer({ host: '127.0.0.1', port: 0 }).on('connection', (socket) => {
    firefox = socket.on('message', (text) => answer(String(text))).on('error', () => {})
  })
  await Promise.all([once(endpoints, 'listening'), once(sockets, 'listening')])
  const host = `127.0.0.1:${(endpoints.address() as AddressInfo).port}`
  const serverUrl = `ws://127.0.0.1:${(sockets.address() as AddressInfo).port}/`

  function closeServers(): void {
    firefox?.terminate()
    sockets.close()
    endpoints.close().closeAllConnections()
  }

  const browser = await launchFirefox({ ...PREFERENCES, 'dom.push.serverURL': serverUrl }).catch((error: unknown) => {
    closeServers()
    throw error
  })

  return {
    host,
    ca: certificate.cert,
    caFile,
    browser,
    acks,
    endpoints: () => [...vapidKeyByChannel.keys()].map((channelID) => `https://${host}/${channelID}`),
    expireSubscriptions() {
      vapidKeyByChannel.clear()
      uaid = randomUUID()
      firefox?.terminate()
      firefox = undefined
    },
    close: () => browser.close().finally(closeServers),
  }
}
