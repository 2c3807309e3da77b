import { WhatsAppErrorCode } from '../client/error-codes.js'
import { essenceOf } from '../client/media-limits.js'
import { INVALID_PARAMETER, refusal } from './graph-errors.js'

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

export function checkUploadType(mimeType: string): void {
  if (!UPLOADABLE.includes(essenceOf(mimeType))) {
    throw refusal(INVALID_PARAMETER, `file must have one of the types ${UPLOADABLE.join(', ')}; it has ${mimeType}`)
  }
}

/** Throws if a stored file cannot be sent as this type of message. Any file can be a document. */
export function checkSentType(type: string, voice: boolean, mimeType: string): void {
  const accepted = voice ? VOICE : TYPES[type]
  if (accepted && !accepted.includes(essenceOf(mimeType))) {
    const details = `A file of the type ${mimeType} cannot be sent as ${voice ? 'a voice note' : type}; use ${accepted.join(', ')}`
    throw refusal(WhatsAppErrorCode.UNUSABLE_MEDIA, details)
  }
}
