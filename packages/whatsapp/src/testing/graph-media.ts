import { createHash } from 'node:crypto'
import type { FastifyInstance, FastifyRequest } from 'fastify'
import { WhatsAppErrorCode } from '../client/error-codes.js'
import type { Accounts, ObjectRequest } from './graph-accounts.js'
import { badParameter, refusal, unknownObject } from './graph-errors.js'
import { newMediaId, VERSION } from './ids.js'

interface StoredMedia {
  bytes: Buffer
  mimeType: string
}

type MediaRequest = FastifyRequest<{ Params: { mediaId: string } }>

const MB = 1024 * 1024
const MAX_STORED_BYTES = 256 * MB
const OFFICE = 'application/vnd.openxmlformats-officedocument'
const VOICE = ['audio/ogg', 'audio/opus']
const TYPES: Record<string, string[]> = {
  image: ['image/jpeg', 'image/png'],
  video: ['video/mp4', 'video/3gpp'],
  audio: ['audio/aac', 'audio/amr', 'audio/mpeg', 'audio/mp4', ...VOICE],
  sticker: ['image/webp'],
}
const UPLOADABLE = [
  ...Object.values(TYPES).flat(),
  'text/plain',
  'application/pdf',
  'application/msword',
  'application/vnd.ms-excel',
  'application/vnd.ms-powerpoint',
  `${OFFICE}.wordprocessingml.document`,
  `${OFFICE}.spreadsheetml.sheet`,
  `${OFFICE}.presentationml.presentation`,
]

function essenceOf(mimeType: string): string {
  return mimeType.replace(/;.*/, '').trim().toLowerCase()
}

function maxKilobytes(bytes: Buffer, type: string): number {
  if (type === 'image/webp') return bytes.includes('ANIM') ? 500 : 100
  if (type.startsWith('image/')) return 5 * 1024
  return /^(?:audio|video)\//.test(type) ? 16 * 1024 : 100 * 1024
}

function checkUpload(bytes: Buffer, type: string): void {
  if (!UPLOADABLE.includes(type)) {
    throw badParameter('file', `must have one of the types ${UPLOADABLE.join(', ')}; it has ${type}`)
  }
  const max = maxKilobytes(bytes, type)
  if (bytes.length === 0) throw badParameter('file', 'is empty')
  if (bytes.length > max * 1024)
    throw badParameter('file', `must be at most ${max < 1024 ? `${max} KB` : `${max / 1024} MB`}`)
}

/** Throws if a stored file cannot be sent as this type of message. Any file can be a document. */
export function checkSentType(type: string, voice: boolean, mimeType: string): void {
  const accepted = voice ? VOICE : TYPES[type]
  if (accepted && !accepted.includes(essenceOf(mimeType))) {
    const details = `A file of the type ${mimeType} cannot be sent as ${voice ? 'a voice note' : type}; use ${accepted.join(', ')}`
    throw refusal(WhatsAppErrorCode.UNUSABLE_MEDIA, details)
  }
}

/** Drops the oldest files when there are too many, or they are too large together. */
export class MediaStore {
  readonly files = new Map<string, StoredMedia>()
  readonly #maxFiles: number

  constructor(maxFiles: number) {
    this.#maxFiles = maxFiles
  }

  add(bytes: Uint8Array, mimeType: string): string {
    let total = [...this.files.values()].reduce((sum, file) => sum + file.bytes.length, bytes.length)
    for (const [id, file] of this.files) {
      if (this.files.size < this.#maxFiles && total <= MAX_STORED_BYTES) break
      this.files.delete(id)
      total -= file.bytes.length
    }
    const id = newMediaId()
    this.files.set(id, { bytes: Buffer.from(bytes), mimeType })
    return id
  }
}

export function addMediaRoutes(app: FastifyInstance, accounts: Accounts, store: MediaStore): void {
  app.addContentTypeParser(
    'multipart/form-data',
    { parseAs: 'buffer' },
    ({ headers }: FastifyRequest, bytes: Buffer): Promise<FormData> =>
      new Response(bytes, { headers: { 'content-type': String(headers['content-type']) } }).formData(),
  )

  app.post(`${VERSION}/:id/media`, { bodyLimit: 101 * MB }, async (request: ObjectRequest) => {
    accounts.numberOf(request)
    const { body } = request
    if (!(body instanceof FormData)) throw badParameter('The body', 'must be multipart/form-data')
    if (body.get('messaging_product') !== 'whatsapp') throw badParameter('messaging_product', 'must be whatsapp')
    const file = body.get('file')
    if (!(file instanceof Blob)) throw badParameter('file', 'must be a file')
    const bytes = Buffer.from(await file.arrayBuffer())
    checkUpload(bytes, essenceOf(file.type))
    return { id: store.add(bytes, file.type) }
  })

  app.get(`${VERSION}/:mediaId`, async ({ params: { mediaId } }: MediaRequest) => {
    const file = store.files.get(mediaId)
    if (!file) throw unknownObject()
    return {
      messaging_product: 'whatsapp',
      id: mediaId,
      url: `${app.listeningOrigin}/attachments/${mediaId}`,
      mime_type: file.mimeType,
      sha256: createHash('sha256').update(file.bytes).digest('hex'),
      file_size: String(file.bytes.length),
    }
  })

  app.delete(`${VERSION}/:mediaId`, async ({ params }: MediaRequest) => {
    if (!store.files.delete(params.mediaId)) throw unknownObject()
    return { success: true }
  })

  app.get('/attachments/:mediaId', ({ params }: MediaRequest, reply) => {
    const file = store.files.get(params.mediaId)
    if (file) reply.type(file.mimeType).send(file.bytes)
    else reply.code(404).send()
  })
}
