import { invalid } from './error.js'

const KB = 1024
const MB = 1024 * KB
const MIME_TYPE = /^[\w.+-]+\/[\w.+-]+$/

/** An animated WebP has the extended header, with its animation flag set. */
async function isAnimated(file: Blob): Promise<boolean> {
  const header = Buffer.from(await file.slice(0, 21).arrayBuffer())
  return header.toString('latin1', 12, 16) === 'VP8X' && ((header[20] ?? 0) & 0b10) !== 0
}

async function limitOf(file: Blob, type: string): Promise<number> {
  if (type === 'image/webp') return (await isAnimated(file)) ? 500 * KB : 100 * KB
  if (type === 'image/jpeg' || type === 'image/png') return 5 * MB
  return /^(?:audio|video)\//.test(type) ? 16 * MB : 100 * MB
}

/** Throws for a file that is empty, has no type, or is over Meta's limit for its type. */
export async function checkUpload(file: Blob): Promise<void> {
  const type = file.type.split(';', 1)[0]?.trim() ?? ''
  if (!MIME_TYPE.test(type)) throw invalid('mimeType', 'must be a MIME type, such as image/png')
  if (file.size === 0) throw invalid('file', 'must not be empty')
  const limit = await limitOf(file, type)
  if (file.size > limit) {
    const size = limit < MB ? `${limit / KB} KB` : `${limit / MB} MB`
    throw invalid('file', `must be at most ${size} for this ${type}; it has ${file.size} bytes`)
  }
}
