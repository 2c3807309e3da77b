import type { Server } from 'node:net'
import type { FastifyInstance, FastifyRequest } from 'fastify'
import { type Address, networkKey, parseAddress } from './address.js'

/** The other end of a connection. */
export interface Peer {
  text: string | undefined
  address: Address | null
  key: string
  isUnixSocket: boolean
}

/** For a Unix socket, or a connection that was reset before it was accepted. */
export const NO_ADDRESS = 'unknown'

const PEER = Symbol('pair.request.peer')

interface Remembering {
  [PEER]?: Peer
}

type Connection = Remembering & { remoteAddress?: string | undefined }

/** A closed TCP socket has no address either, and must never pass for the trusted Unix peer. */
function listensOnUnixSocket(server: Server | undefined): boolean {
  const address = server?.address()
  // A socket that was inherited as a file descriptor has no name.
  return typeof address === 'string' || (address === null && server?.listening === true)
}

function peerOfConnection(socket: Connection, server: Server | undefined): Peer {
  if (socket[PEER] === undefined) {
    const text = socket.remoteAddress
    const address = parseAddress(text ?? '')
    const isUnixSocket = text === undefined && listensOnUnixSocket(server)
    socket[PEER] = { text, address, key: address ? networkKey(address) : NO_ADDRESS, isUnixSocket }
  }
  return socket[PEER]
}

/** Parsed once for each connection. */
export function peerOf(request: FastifyRequest): Peer {
  const remembered = (request.raw as Remembering | undefined)?.[PEER]
  return remembered ?? peerOfConnection(request.socket ?? {}, request.server?.server)
}

const watched = new WeakSet<Server>()

/** Reads each peer's address when it connects. Once a client has closed its socket, Node can no longer tell. */
export function watchPeers({ server, initialConfig }: FastifyInstance): void {
  if (watched.has(server)) return
  watched.add(server)
  const remember = (socket: Connection): Peer => peerOfConnection(socket, server)
  server.prependListener(initialConfig.https ? 'secureConnection' : 'connection', remember)
  if (!initialConfig.http2) return
  // An HTTP/2 request loses its way to the socket when its stream closes.
  server.prependListener('request', (raw) => {
    ;(raw as Remembering)[PEER] = remember(raw.socket)
  })
}
