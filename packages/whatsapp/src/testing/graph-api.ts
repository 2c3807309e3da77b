import { randomUUID } from 'node:crypto'
import { Settings } from '@pair/request/internal'
import Fastify from 'fastify'
import { parseGraphId, parseToken } from '../client/options.js'
import { addPlannedFailures, refusal, sendGraphError, unknownObject } from './graph-errors.js'
import { addMediaRoutes, MediaStore } from './graph-media.js'
import { addMessagesRoute } from './graph-messages.js'
import type { GraphApi, GraphApiOptions } from './graph-types.js'
import { PHONE_NUMBER_ID } from './ids.js'

const OPTIONS = ['accessToken', 'phoneNumberId', 'port', 'onSend', 'isWindowOpen', 'maxRecords'] as const

/** Starts a stand-in for Meta's Graph API on loopback, which keeps everything in memory. */
export async function startGraphApi(options: GraphApiOptions = {}): Promise<GraphApi> {
  const settings = new Settings('startGraphApi', options, OPTIONS)
  const accessToken =
    settings.read('accessToken', 'a token without spaces', parseToken, { secret: true }) ?? randomUUID()
  const phoneNumberId = settings.read('phoneNumberId', 'digits', parseGraphId) ?? PHONE_NUMBER_ID
  const maxRecords = settings.integer('maxRecords', { min: 1 }) ?? 1000
  const port = settings.integer('port', { max: 65_535 }) ?? 0
  const media = new MediaStore(maxRecords)

  const app = Fastify({ forceCloseConnections: true })
  app.setErrorHandler((error: Error, _request, reply) => sendGraphError(reply, error))
  app.setNotFoundHandler((_request, reply) => sendGraphError(reply, unknownObject()))
  app.addHook('onRequest', async function requireToken({ headers }) {
    if (headers.authorization !== `Bearer ${accessToken}`) throw refusal(190, 'The token is missing or wrong', 401)
  })
  const failNext = addPlannedFailures(app)
  addMediaRoutes(app, phoneNumberId, media)
  const records = addMessagesRoute(app, {
    phoneNumberId,
    maxRecords,
    media,
    onSend: settings.function('onSend'),
    isWindowOpen: settings.function('isWindowOpen'),
  })

  const baseUrl = await app.listen({ host: '127.0.0.1', port })
  return {
    clientOptions: { baseUrl, accessToken, phoneNumberId },
    ...records,
    failNext,
    addMedia: (bytes, mimeType) => media.add(bytes, mimeType),
    close: () => app.close(),
  }
}
